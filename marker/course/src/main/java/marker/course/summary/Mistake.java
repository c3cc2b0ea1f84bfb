package marker.course.summary;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.course.report.ReportCheck;
import marker.course.report.ReportTask;
import marker.engine.result.Outcome;

/**
 * The way in which a task fails. Two students have the same mistake if they fail the same checks with the same answers.
 * The ledger and comments.yaml hold these digests, so the way in which they are made must not change.
 *
 * @param signature of every failed check
 * @param inFeedback those by which feedback, which has only the visible checks, can know it; none if it fails none of them
 */
public record Mistake(String signature, List<String> inFeedback) {
    private static final int DIGITS = 24;

    /** Empty if no check failed, or the report says too little about one that did. */
    public static Optional<Mistake> in(ReportTask task) {
        return signature(task, check -> true)
                .map(signature -> new Mistake(
                        signature,
                        // Feedback may draw other inputs, and then only the fixed checks compare.
                        Stream.of(
                                        signature(task, check -> !check.hidden()),
                                        signature(task, check -> !check.hidden() && check.cases() <= 1))
                                .flatMap(Optional::stream)
                                .distinct()
                                .toList()));
    }

    /** The checks that ran and failed. */
    public static List<ReportCheck> failuresOf(ReportTask task) {
        return task.failedChecks().stream()
                .filter(check -> check.outcome() != Outcome.NOT_RUN)
                .toList();
    }

    private static Optional<String> signature(ReportTask task, Predicate<ReportCheck> counts) {
        Set<String> failures = new TreeSet<>();
        for (ReportCheck check : failuresOf(task).stream().filter(counts).toList()) {
            FailureSignature failure = FailureSignature.of(check, task.output());
            if (failure.identity() == null) {
                return Optional.empty();
            }
            failures.add(new Digest()
                    .add(failure.outcome().name())
                    .add(check.call())
                    .add(failure.identity())
                    .hex());
        }
        return failures.isEmpty()
                ? Optional.empty()
                : Optional.of(new Digest().add(String.join(" ", failures)).hex().substring(0, DIGITS));
    }
}
