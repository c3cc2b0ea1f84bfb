package marker.engine.launcher;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marker.engine.result.CheckResult;
import marker.engine.result.Difference;
import marker.engine.result.Outcome;
import marker.engine.result.Turn;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.reporting.ReportEntry;

/** A check's result as the Launcher carries it: an entry with the details, and then a success or a {@link Failure}. */
final class CheckEvents {
    /** An entry cannot hold a blank value. */
    private static final String PREFIX = "=";

    /** How a check failed. */
    static final class Failure extends AssertionError {
        private final Outcome outcome;

        Failure(Outcome outcome) {
            super(outcome);
            this.outcome = outcome;
        }

        Outcome outcome() {
            return outcome;
        }
    }

    private CheckEvents() {}

    static ReportEntry of(CheckResult result) {
        Map<String, String> fields = new LinkedHashMap<>();
        put(fields, "call", result.call());
        put(fields, "hidden", result.hidden());
        put(fields, "expected", result.expected());
        put(fields, "actual", result.actual());
        put(fields, "message", result.message());
        put(fields, "hint", result.hint());
        put(fields, "file", result.file());
        put(fields, "line", result.line());
        put(fields, "cases", result.cases());
        for (int turn = 0; turn < result.dialogue().size(); turn++) {
            put(fields, "printed " + turn, result.dialogue().get(turn).printed());
            put(fields, "typed " + turn, result.dialogue().get(turn).typed());
        }
        Difference difference = result.difference();
        if (difference != null) {
            put(fields, "difference", difference.description());
            put(fields, "expected there", difference.expected());
            put(fields, "actual there", difference.actual());
        }
        return ReportEntry.from(fields);
    }

    static CheckResult resultOf(ReportEntry entry, Outcome outcome) {
        String description = get(entry, "difference");
        String line = get(entry, "line");
        List<Turn> dialogue = new ArrayList<>();
        for (int turn = 0; get(entry, "printed " + turn) != null; turn++) {
            dialogue.add(new Turn(
                    requireNonNull(get(entry, "printed " + turn)), requireNonNull(get(entry, "typed " + turn))));
        }
        return new CheckResult(
                requireNonNull(get(entry, "call")),
                outcome,
                Boolean.parseBoolean(get(entry, "hidden")),
                requireNonNull(get(entry, "expected")),
                get(entry, "actual"),
                description == null
                        ? null
                        : new Difference(description, get(entry, "expected there"), get(entry, "actual there")),
                get(entry, "message"),
                get(entry, "hint"),
                get(entry, "file"),
                line == null ? null : Integer.valueOf(line),
                Integer.parseInt(requireNonNull(get(entry, "cases"))),
                dialogue,
                null);
    }

    private static void put(Map<String, String> fields, String name, @Nullable Object value) {
        if (value != null) {
            fields.put(name, PREFIX + value);
        }
    }

    private static @Nullable String get(ReportEntry entry, String name) {
        String value = entry.getKeyValuePairs().get(name);
        return value == null ? null : value.substring(PREFIX.length());
    }
}
