package marker.engine.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marker.engine.assignment.Check;
import marker.engine.assignment.Comparison;
import marker.engine.language.Notation;
import marker.engine.result.Difference;
import marker.protocol.value.Value;
import marker.protocol.wire.Argument;

/** Compares and shows what a call does besides giving a value. */
public record Observations(Check check, Notation notation) {

    public Optional<Difference> difference(Observation expected, Observation actual) {
        if (expected.thrown() != null && actual.thrown() == null) {
            return Optional.of(new Difference(
                    "The call should throw " + nameOf(expected.thrown().wanted()) + ", but it did not.", null, null));
        } else if (expected.thrown() == null && actual.thrown() != null) {
            return Optional.of(new Difference("The call should not throw an exception.", null, null));
        }
        Optional<Difference> inOutput = check.behaviour().watch().output()
                ? Observation.asOutput(expected.output())
                        .differenceTo(Observation.asOutput(actual.output()), check.comparison())
                : Optional.empty();
        return inOutput.or(() -> expected.arguments().stream()
                .flatMap(wanted -> inArgument(wanted, actual).stream())
                .findFirst());
    }

    /** Completes "It ...", with a line for each thing that it did. */
    String show(Observation seen) {
        List<String> lines = new ArrayList<>();
        Observation.Thrown thrown = seen.thrown();
        if (thrown != null) {
            lines.add("throws " + nameOf(thrown.wanted()));
        } else if (!seen.value().equals(Value.UNIT)) {
            lines.add("returns " + ValueText.brief(seen.value(), notation));
        }
        if (check.behaviour().watch().arguments()) {
            List<Argument> changed = seen.changed();
            changed.forEach(each -> lines.add(
                    "changes argument " + each.position() + " to " + ValueText.brief(each.after(), notation)));
            if (changed.isEmpty()) {
                lines.add("changes no argument");
            }
        }
        if (check.behaviour().watch().output()) {
            lines.add(
                    seen.output().isBlank()
                            ? "prints nothing"
                            : "prints:\n" + Observation.asOutput(seen.output()).brief());
        }
        return lines.isEmpty() ? "throws nothing" : String.join("\n", lines);
    }

    /** An exception class as a message names it, or "an exception" for none. */
    public static String nameOf(String exceptionClass) {
        return exceptionClass.isEmpty()
                ? "an exception"
                : exceptionClass.substring(exceptionClass.lastIndexOf('.') + 1);
    }

    /** What `compare` leaves open is for answers. It does not permit a change where the scheme forbids one. */
    private Optional<Difference> inArgument(Argument wanted, Observation actual) {
        Value after = actual.argument(wanted.position()).map(Argument::after).orElse(new Value.Opaque("no value"));
        Comparison comparison = check.behaviour().keepsArguments() ? Comparison.DEFAULT : check.comparison();
        return Comparer.difference(
                wanted.after(), after, comparison, notation, "argument " + wanted.position() + " after the call");
    }
}
