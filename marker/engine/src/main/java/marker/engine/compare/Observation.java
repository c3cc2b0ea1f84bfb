package marker.engine.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import marker.engine.assignment.Check;
import marker.engine.assignment.Comparison;
import marker.engine.key.PartKey;
import marker.protocol.value.Value;
import marker.protocol.wire.Argument;
import marker.protocol.wire.CommandOutcomes;
import marker.protocol.wire.Reply;
import org.jspecify.annotations.Nullable;

/**
 * What one case of a check did. An answer key holds it as one value, so kits store the layout of {@link #asValue}.
 *
 * @param value unit for a void call, even if it threw; null for any other call that threw
 */
public record Observation(Value value, @Nullable Thrown thrown, String output, List<Argument> arguments) {
    private static final String NAME = "observed, version 1";

    /**
     * An exception that is an answer. Its classes are named as in {@link Reply.Threw}.
     *
     * @param wanted the class that it has to be or inherit from; empty if any will do
     * @param type its own class; empty where that does not matter
     */
    public record Thrown(String wanted, String type) {}

    public static Observation of(Value value, @Nullable Thrown thrown, Reply.Effects effects) {
        return new Observation(value, thrown, new String(effects.output(), UTF_8), effects.arguments());
    }

    /** Reads what {@link #asValue} gave for the same check. */
    public static Observation in(Value stored, Check check) {
        if (!check.behaviour().watch().any()) {
            return new Observation(stored, null, "", List.of());
        }
        List<Value> fields = Values.children(stored);
        List<Value> thrown = Values.children(fields.get(1));
        return new Observation(
                fields.get(0),
                thrown.isEmpty() ? null : new Thrown(textOf(thrown.get(0)), textOf(thrown.get(1))),
                textOf(fields.get(2)),
                Values.children(fields.get(3)).stream()
                        .map(Values::children)
                        .map(each ->
                                new Argument(((Value.Whole) each.get(0)).value().intValue(), each.get(1), each.get(2)))
                        .toList());
    }

    /** Whether the reference's call gives no value, so that it does not matter what a student's gives. */
    public static boolean isVoid(PartKey.CheckKey answers, Check check) {
        return answers.cases().stream()
                .allMatch(answer -> in(answer.expected(), check).value.equals(Value.UNIT));
    }

    /** Only the call's value, if the check compares nothing else. */
    public Value asValue(Check check) {
        if (!check.behaviour().watch().any()) {
            return value;
        }
        List<Value> left = arguments.stream()
                .map(each -> tuple(List.of(
                        new Value.Whole(Value.NumberKind.INT, BigInteger.valueOf(each.position())),
                        each.before(),
                        each.after())))
                .toList();
        return new Value.Product(
                NAME,
                true,
                List.of(
                        value,
                        tuple(
                                thrown == null
                                        ? List.of()
                                        : List.of(new Value.Text(thrown.wanted), new Value.Text(thrown.type))),
                        new Value.Text(output),
                        tuple(check.behaviour().watch().arguments() ? left : List.of())));
    }

    /** What a judge gets: the output if the check compares that, and otherwise the value. */
    public Value forAJudge(Check check) {
        return check.behaviour().watch().output() ? new Value.Text(output) : value;
    }

    public Observation withOutput(String other) {
        return new Observation(value, thrown, other, arguments);
    }

    public Optional<Argument> argument(int position) {
        return arguments.stream().filter(each -> each.position() == position).findFirst();
    }

    /** Those that the call changed. */
    public List<Argument> changed() {
        return arguments.stream()
                .filter(each -> !each.before().equals(each.after()))
                .filter(each -> !Comparer.agree(each.before(), each.after(), Comparison.DEFAULT))
                .toList();
    }

    /** A printed text as a program's output, so that it is compared as one. */
    public static Output asOutput(String printed) {
        return Output.of(CommandOutcomes.of(CommandOutcomes.RAN, printed, 0));
    }

    private static Value tuple(List<Value> fields) {
        return new Value.Product("", true, fields);
    }

    private static String textOf(Value text) {
        return ((Value.Text) text).value();
    }
}
