package marker.engine.key;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marker.protocol.code.BinaryFile;
import marker.protocol.value.Value;

/**
 * One part's share of the key. It holds only what the checks in use need.
 *
 * @param object the name of the reference's object or class
 * @param names what a submission must define besides functions, such as types, as the language names them
 * @param setup the set-up's statements
 * @param checks in the order of the part's checks
 * @param judges the compiled judges; empty if no check has one
 * @param reference the compiled reference; empty unless the judges need it
 */
public record PartKey(
        String object,
        List<Signature> functions,
        List<String> names,
        List<String> setup,
        List<InputKey> inputs,
        List<CheckKey> checks,
        List<BinaryFile> judges,
        List<BinaryFile> reference,
        SuiteKey suite) {

    /**
     * A function that checks call.
     *
     * @param declaration as in the reference, with its result type: {@code def clean(s: String): List[String]}
     * @param task the first task of the part that calls it, counted from 0
     */
    public record Signature(
            String name, String declaration, List<String> parameterTypes, String resultType, int task) {}

    /**
     * A value that the reference computed for the checks.
     *
     * @param ownType whether the type is written with the course's own types
     */
    public record InputKey(String name, String code, String type, boolean ownType, Value value) {}

    /**
     * One check's answers.
     *
     * @param functions the student's functions that it calls
     * @param inputs the inputs that it needs
     * @param cases the smallest first
     */
    public record CheckKey(
            long seed, List<String> functions, List<String> inputs, List<String> judgeInputs, List<CaseKey> cases) {
        public static CheckKey callingNothing(long seed, List<CaseKey> cases) {
            return new CheckKey(seed, List.of(), List.of(), List.of(), cases);
        }

        /** A test has no expected value, so its weight is kept in that place. */
        public static CheckKey ofATest(String name, BigDecimal weight) {
            Value kept = weight.compareTo(BigDecimal.ONE) == 0 ? Value.UNIT : new Value.Decimal(weight);
            return callingNothing(0, List.of(new CaseKey(0, name, kept, List.of())));
        }

        public BigDecimal weightOfATest() {
            return cases.get(0).expected() instanceof Value.Decimal weight ? weight.value() : BigDecimal.ONE;
        }
    }

    /** One call, with the reference's value and any others that are right too. */
    public record CaseKey(int index, String call, Value expected, List<Value> accepted) {}

    /** For a part whose checks are programs or tests. */
    public static PartKey callingNothing(List<String> names, List<CheckKey> checks, SuiteKey suite) {
        return new PartKey("", List.of(), names, List.of(), List.of(), checks, List.of(), List.of(), suite);
    }

    public Optional<Signature> function(String name) {
        return functions.stream()
                .filter(function -> function.name().equals(name))
                .findFirst();
    }

    public Set<String> functionNames() {
        return functions.stream().map(Signature::name).collect(toSet());
    }

    public Value input(String name) {
        return inputs.stream()
                .filter(input -> input.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
