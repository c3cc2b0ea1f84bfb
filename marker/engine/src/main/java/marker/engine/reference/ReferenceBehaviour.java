package marker.engine.reference;

import java.util.List;
import java.util.Optional;
import marker.common.Quantities;
import marker.engine.assignment.Behaviour;
import marker.engine.assignment.Check;
import marker.engine.compare.Observation;
import marker.engine.compare.Observations;
import marker.engine.compare.ValueText;
import marker.engine.compare.Values;
import marker.engine.key.PartKey;
import marker.engine.language.Language;
import marker.protocol.value.Value;
import marker.protocol.wire.Argument;
import marker.protocol.wire.Reply;
import org.jspecify.annotations.Nullable;

/** Holds the reference to a check's {@code throws}, {@code prints} and {@code changes-arguments}, and gives what the key keeps. */
record ReferenceBehaviour(Check check, Language language) {

    /** One case's answer. {@code exception} is null if the call returned. */
    Value answerTo(String call, Value value, Reply.@Nullable Threw exception, Reply.Effects effects) {
        Behaviour stated = check.behaviour();
        if (!stated.watch().any()) {
            return value;
        } else if (exception == null && !stated.exception().isEmpty()) {
            throw error(
                    call,
                    "does not throw " + stated.exception() + "; fix the reference or the check"
                            + (check.draws().isEmpty()
                                    ? ""
                                    : ", or write `throws: true` if only some inputs should throw"));
        } else if (effects.output().length > Reply.MAX_WATCHED_BYTES) {
            throw error(
                    call,
                    "prints more than " + Quantities.showBytes(Reply.MAX_WATCHED_BYTES)
                            + ", which is too much to compare; use a smaller input");
        }
        Observation seen = Observation.of(
                value,
                exception == null ? null : thrown(call, exception),
                new Reply.Effects(
                        effects.output(),
                        stated.watch().arguments() ? comparable(call, effects.arguments()) : List.of()));
        requireStatedOutput(call, seen.output());
        if (stated.keepsArguments() && !seen.changed().isEmpty()) {
            Argument changed = seen.changed().get(0);
            throw error(
                    call,
                    "changes argument " + changed.position() + " to "
                            + ValueText.brief(changed.after(), language.notation())
                            + "; fix the reference, or write `changes-arguments: true`");
        }
        return seen.asValue(check);
    }

    /** Otherwise the check would test less than the scheme says. */
    void requireAnException(List<Value> answers) {
        if (check.behaviour().watch().exceptions()
                && answers.stream()
                        .allMatch(answer -> Observation.in(answer, check).thrown() == null)) {
            throw check.call()
                    .error("the check has `throws`, but the reference does not throw"
                            + (check.draws().isEmpty()
                                    ? "; fix the reference"
                                    : " for any of the generated inputs; change the generators")
                            + ", or remove `throws`");
        }
    }

    /** A call that threw did not show that it is void. */
    static PartKey.CaseKey madeVoid(PartKey.CaseKey answer, Check check) {
        Observation seen = Observation.in(answer.expected(), check);
        Value expected = new Observation(Value.UNIT, seen.thrown(), seen.output(), seen.arguments()).asValue(check);
        return new PartKey.CaseKey(answer.index(), answer.call(), expected, answer.accepted());
    }

    /** A kit gets no more of the reference's exception than marking needs. */
    private Observation.Thrown thrown(String call, Reply.Threw exception) {
        String named = check.behaviour().exception();
        String type = exception.classes().isEmpty() ? "" : exception.classes().get(0);
        String wanted = named.isEmpty()
                ? ""
                : classNamed(named, exception.classes())
                        .orElseThrow(() -> error(
                                call,
                                "throws " + type + ", which is not " + named
                                        + " or a subclass of it; correct whichever is wrong"));
        return new Observation.Thrown(wanted, language.execution().mayMeanUnfinished(type) ? type : "");
    }

    /** The course's own classes come by their simple names, since a student's may stand in another package. */
    private static Optional<String> classNamed(String name, List<String> classes) {
        return classes.stream()
                .filter(each -> ("." + each).endsWith("." + name) || each.equals(Observations.nameOf(name)))
                .findFirst();
    }

    private List<Argument> comparable(String call, List<Argument> arguments) {
        List<Argument> data = arguments.stream()
                .filter(each -> isData(each.before()) && isData(each.after()))
                .toList();
        if (data.stream().map(Argument::before).noneMatch(ReferenceBehaviour::mayChange)) {
            throw check.call()
                    .error("`changes-arguments` finds nothing to compare in " + call
                            + "; the check must end in a call that is given a collection or a "
                            + language.notation().words().dataType()
                            + ". For any other object, end the check with a call that shows its state");
        }
        return data;
    }

    private static boolean isData(Value value) {
        return Values.find(value, Value.Opaque.class::isInstance).isEmpty();
    }

    private static boolean mayChange(Value value) {
        return value instanceof Value.Labelled
                || value instanceof Value.Sequence
                || value instanceof Value.SetOf
                || value instanceof Value.MapOf
                || value instanceof Value.Product;
    }

    /** A YAML text seldom ends in the line break that the call prints. */
    private void requireStatedOutput(String call, String printed) {
        String stated = check.behaviour().output();
        if (stated != null
                && Observation.asOutput(printed.stripTrailing())
                        .differenceTo(Observation.asOutput(stated.stripTrailing()), check.comparison())
                        .isPresent()) {
            throw check.call()
                    .error("`prints` says " + Observation.asOutput(stated).brief() + ", but the reference prints "
                            + Observation.asOutput(printed).brief() + " for " + call + "; correct whichever is wrong");
        }
    }

    private RuntimeException error(String call, String what) {
        return check.call().error("with the reference, " + call + " " + what);
    }
}
