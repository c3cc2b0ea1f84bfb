package marker.course.summary;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import marker.common.Digest;
import marker.course.report.Report;
import marker.course.report.ReportCheck;
import marker.course.report.ReportDifference;
import marker.course.report.ReportTask;
import marker.engine.result.Outcome;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A failed check, in little memory, since a whole cohort's are held at once.
 *
 * @param check its place in the task, from 0
 * @param behaviour equal for two students whose code did the same on the same input
 * @param example null beyond a task's first few failures
 */
public record Failure(
        String task,
        int check,
        Outcome outcome,
        long behaviour,
        @Nullable Example example) {
    private static final int EXAMPLES_A_TASK = 3;
    private static final int MAX_CHARACTERS = 240;

    /**
     * Untrusted texts.
     *
     * @param definitions the scheme's code for the names in the call; empty if it has none
     * @param actual a value, or else what was thrown, or else empty
     */
    public record Example(
            String call, String definitions, String expected, String actual, String difference, boolean hidden) {}

    static List<Failure> allOf(Report report) {
        List<Failure> failures = new ArrayList<>();
        Definitions definitions = new Definitions(report);
        for (ReportTask task : report.status().wasChecked() ? report.tasks() : List.<ReportTask>of()) {
            int first = failures.size();
            for (int place = 0; place < task.checks().size(); place++) {
                ReportCheck check = task.checks().get(place);
                if (!check.passed() && check.outcome() != Outcome.NOT_RUN) {
                    failures.add(
                            of(report.student(), definitions, task, place, failures.size() - first < EXAMPLES_A_TASK));
                }
            }
        }
        return failures;
    }

    private static Failure of(
            String student, Definitions definitions, ReportTask task, int place, boolean withExample) {
        ReportCheck check = task.checks().get(place);
        FailureSignature signature = FailureSignature.of(check, task.output());
        ReportDifference difference = check.difference();
        String digest = new Digest()
                .add(place + " " + signature.outcome())
                .add(check.call())
                .add(requireNonNullElse(signature.identity(), "only " + student))
                .hex();
        Example example = withExample
                ? new Example(
                        shared(check.call()),
                        definitions.neededBy(check.call()).intern(),
                        shared(check.expected()),
                        shared(signature.shown()),
                        shared(difference == null ? "" : inWords(difference)),
                        check.hidden())
                : null;
        return new Failure(
                task.id().intern(), place, signature.outcome(), HexFormat.fromHexDigitsToLong(digest, 0, 16), example);
    }

    private static String inWords(ReportDifference difference) {
        return difference.description()
                + (difference.expected() == null ? "" : " Expected `" + brief(difference.expected()) + "`.")
                + (difference.actual() == null ? "" : " Got `" + brief(difference.actual()) + "`.");
    }

    private static String brief(String part) {
        return StringUtils.abbreviate(part, MAX_CHARACTERS / 4);
    }

    private static String shared(String text) {
        return StringUtils.abbreviate(text, MAX_CHARACTERS).intern();
    }
}
