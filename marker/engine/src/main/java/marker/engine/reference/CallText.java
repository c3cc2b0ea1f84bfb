package marker.engine.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import marker.common.Digest;
import marker.engine.assignment.Check;
import marker.engine.assignment.Command;
import marker.engine.assignment.ProgramInputs;
import marker.engine.compare.ValueText;
import marker.engine.language.Language;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import marker.protocol.value.Value;

/** A generated case as code that a student can paste. */
public final class CallText {
    private static final int MAX_STDIN_CHARS = 4_000;
    private static final int START_CHARS = 300;

    private CallText() {}

    /** Each name gives way to its value where that is plainly safe; otherwise the names are defined in front. */
    public static String of(Check check, List<Value> drawn, Language language) {
        Command command = check.command();
        return command == null || command.afterCall()
                ? filledIn(check, drawn, language)
                        + (command == null
                                ? ""
                                : "\n" + language.notation().words().comment() + " then " + command.line())
                : lineOf(ProgramInputs.filledIn(check, drawn), !drawn.isEmpty());
    }

    /** A long generated input would fill the report. Its digest tells the cases apart. */
    private static String lineOf(Command command, boolean generated) {
        String stdin = command.stdin();
        return generated && stdin.length() > MAX_STDIN_CHARS
                ? command.with(command.arguments(), stdin.substring(0, START_CHARS) + "…")
                                .line() + "\n# The whole input has "
                        + stdin.length() + " characters. Its SHA-256 digest starts with "
                        + Digest.sha256sum(stdin.getBytes(UTF_8)).substring(0, 8) + "."
                : command.line();
    }

    private static String filledIn(Check check, List<Value> drawn, Language language) {
        String call = check.call().text();
        List<Token> tokens = language.grammar().tokens(call);
        List<Edit> edits = new ArrayList<>();
        Map<String, String> defined = new LinkedHashMap<>();
        for (int i = 0; i < drawn.size(); i++) {
            String name = check.draws().get(i).name();
            String value = ValueText.code(drawn.get(i), language.notation());
            int[] uses = IntStream.range(0, tokens.size())
                    .filter(at -> tokens.get(at).name().equals(name)
                            && !(at > 0 && tokens.get(at - 1).is(".")))
                    .toArray();
            boolean spliced = tokens.stream()
                    .anyMatch(token -> token.kind() == Token.Kind.LITERAL
                            && language.grammar().mayHoldCode(token)
                            && token.text().contains(name));
            if (uses.length == 1
                    && !spliced
                    && !(uses[0] + 1 < tokens.size()
                            && Set.of("=", "=>", ":", "<-", "->")
                                    .contains(tokens.get(uses[0] + 1).text()))) {
                edits.add(new Edit(
                        new Span(
                                tokens.get(uses[0]).start(), tokens.get(uses[0]).end()),
                        bindsTighter(tokens, uses[0] + 1) && value.startsWith("-") ? "(" + value + ")" : value));
            } else if (uses.length > 0 || spliced) {
                defined.put(name, value);
            }
        }
        String filledIn = new EditedText(call, edits).text();
        return defined.isEmpty() ? filledIn : language.calls().orElseThrow().withValues(defined, filledIn);
    }

    /** Whether the token there would take a number without its minus sign. */
    private static boolean bindsTighter(List<Token> tokens, int index) {
        return index < tokens.size() && tokens.get(index).is("**");
    }
}
