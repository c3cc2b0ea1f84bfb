package marker.engine.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marker.engine.language.Calls;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;

/** The code that a part's checks share. */
public record SharedCode(Optional<Code> setup, List<Binding> inputs, Optional<Code> judges) {
    public static final SharedCode NONE = new SharedCode(Optional.empty(), List.of(), Optional.empty());

    /** With an empty text for each part of a program's input that those judges name. Each case puts its own text there. */
    SharedCode withInputsFor(List<Code> judgesOfOutput, Calls calls) {
        List<Binding> all = new ArrayList<>(inputs);
        for (String name : List.of(Command.STDIN, Command.ARGUMENTS)) {
            judgesOfOutput.stream()
                    .filter(judge -> judge.text().contains(name))
                    .filter(judge ->
                            inputs.stream().noneMatch(input -> input.name().equals(name)))
                    .findFirst()
                    .ifPresent(judge ->
                            all.add(new Binding(name, new Code(calls.literalOf(""), judge.file(), judge.line()))));
        }
        return new SharedCode(setup, all, judges);
    }
}
