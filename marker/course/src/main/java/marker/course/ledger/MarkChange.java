package marker.course.ledger;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportTask;
import marker.course.text.Wording;
import marker.engine.result.Status;
import org.jspecify.annotations.Nullable;

/** A change in what marking gave one student, with its causes. */
public record MarkChange(String student, String from, String to, String why) {

    /** Empty if the status, the mark and the maximum are as they were. */
    public static Optional<MarkChange> between(Results.Entry before, Results.Entry after) {
        String from = outcome(before.report());
        String to = outcome(after.report());
        return from.equals(to)
                ? Optional.empty()
                : Optional.of(
                        new MarkChange(after.report().student(), from, to, String.join("; ", causes(before, after))));
    }

    /** Such as "3/4", "no submission" or "error". */
    public static String outcome(Report report) {
        return switch (report.status()) {
            case MARKED -> Marks.text(report.mark()) + "/" + Marks.text(report.outOf());
            case NO_SUBMISSION -> "no submission";
            case ERROR -> "error";
            case AWAITING_MARKING -> "awaiting marking (" + Marks.text(report.earned()) + " so far)";
        };
    }

    private static List<String> causes(Results.Entry before, Results.Entry after) {
        Report old = before.report();
        Report now = after.report();
        if (ResultInputs.differ(before.basis().repository(), after.basis().repository())) {
            return List.of("the roster now names another repository");
        }
        if (old.status() == Status.ERROR || now.status() == Status.ERROR) {
            return List.of(now.status() == Status.ERROR ? "marking failed" : "marking no longer fails");
        }
        List<String> causes = new ArrayList<>();
        for (int i = 0; i < Math.min(old.deadlines().size(), now.deadlines().size()); i++) {
            causes.addAll(causes(old.deadlines().get(i), now.deadlines().get(i)));
        }
        if (old.deadlines().size() != now.deadlines().size()) {
            causes.add("the deadlines changed");
        }
        if (before.basis().equals(ResultInputs.UNKNOWN)) {
            causes.add(
                    old.override() == null
                            ? "the earlier mark is older than the ledger"
                            : "staff had set the earlier mark, and this ledger has no record of that");
            if (!Objects.equals(old.commit(), now.commit())) {
                causes.add(otherWork(old.commit(), now.commit()));
            }
        } else {
            if (!before.basis().work().equals(after.basis().work())) {
                causes.add(otherWork(old.commit(), now.commit()));
            }
            if (!before.basis().checks().equals(after.basis().checks())) {
                causes.add("the scheme, its options or the marker changed");
            } else if (!before.basis().scheme().equals(after.basis().scheme())) {
                causes.add(old.manualTasks().isEmpty() ? "the weights changed" : "the weights or the rubric changed");
            }
        }
        if (old.deducted().compareTo(now.deducted()) != 0) {
            causes.add("the deduction for broken rules went from " + orZero(old.deducted()) + " to "
                    + orZero(now.deducted()));
        }
        if (!orZero(old.penalty()).equals(orZero(now.penalty()))) {
            causes.add("the late penalty went from " + orZero(old.penalty()) + " to " + orZero(now.penalty()));
        }
        if (causes.isEmpty()) {
            causes.add("the same submission gave different answers when it was run again");
        }
        return Stream.concat(causes.stream().distinct(), movedTasks(old, now)).toList();
    }

    private static List<String> causes(ReportDeadline old, ReportDeadline now) {
        List<String> causes = new ArrayList<>();
        if (!OffsetDateTime.parse(old.due()).isEqual(OffsetDateTime.parse(now.due()))) {
            causes.add((now.extended() ? "an extension to " : "the deadline is now ")
                    + now.due().substring(0, "2027-01-19T17:00".length()).replace('T', ' '));
        }
        if (now.source() == ReportDeadline.Source.STAFF && old.source() != now.source()) {
            causes.add("staff chose the commit");
        } else if (old.flagged() && !now.flagged() && causes.isEmpty()) {
            causes.add("the time of " + (now.commit() == null ? "handing in" : "the push") + " is now known");
        }
        return causes;
    }

    private static String otherWork(@Nullable String old, @Nullable String now) {
        if (Objects.equals(old, now)) {
            return "the files that count changed";
        }
        if (now == null) {
            return "no commit counts now";
        }
        return "commit " + Wording.shortCommit(now) + " counts"
                + (old == null ? "" : " in place of " + Wording.shortCommit(old));
    }

    private static Stream<String> movedTasks(Report old, Report now) {
        Map<String, String> earlier = new HashMap<>();
        old.tasks().forEach(task -> earlier.put(task.id(), markOf(task)));
        return now.tasks().stream()
                .filter(task -> !markOf(task).equals(earlier.get(task.id())))
                .map(task ->
                        "task " + task.id() + ": " + earlier.getOrDefault(task.id(), "new") + " -> " + markOf(task));
    }

    private static String markOf(ReportTask task) {
        return task.mark() == null ? "none" : Marks.text(task.mark());
    }

    private static String orZero(@Nullable BigDecimal mark) {
        return Marks.text(requireNonNullElse(mark, BigDecimal.ZERO));
    }
}
