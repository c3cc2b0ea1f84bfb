package marker.course.report;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import marker.engine.result.Outcome;

/** Gathers a report's failures by cause, and puts the dearest first. It needs only the report, so old ones have causes too. */
final class Causes {
    private static final Pattern USES_TASK = Pattern.compile("which fails? task (\\S+?)[,.](?: |$)");
    private static final Set<Outcome> STOPS_THE_REST = Set.of(
            Outcome.TIMED_OUT,
            Outcome.OUT_OF_MEMORY,
            Outcome.STACK_OVERFLOW,
            Outcome.EXITED,
            Outcome.TOO_MUCH_OUTPUT,
            Outcome.CRASHED);

    private static final class Group {
        final Origin origin;
        final List<ReportCause.Check> checks = new ArrayList<>();
        final Set<Integer> tasks = new LinkedHashSet<>();
        final Set<Integer> dependentTasks = new LinkedHashSet<>();
        BigDecimal own = BigDecimal.ZERO;
        BigDecimal shared = BigDecimal.ZERO;
        /** Its fair part of all that was lost, which decides the order. */
        double weight;

        Group(Origin origin) {
            this.origin = origin;
        }
    }

    private final Report report;
    private final Origins origins;
    private final Map<List<?>, Group> groups = new LinkedHashMap<>();

    private Causes(Report report) {
        this.report = report;
        this.origins = new Origins(report);
    }

    static List<ReportCause> of(Report report) {
        return report.status().wasChecked() ? new Causes(report).ranked() : List.of();
    }

    private List<ReportCause> ranked() {
        for (int task = 0; task < report.tasks().size(); task++) {
            gather(task);
        }
        for (int task = 0; task < report.tasks().size(); task++) {
            charge(task);
        }
        for (ReportDeduction deduction : report.deductions()) {
            Group group = groupOf(origins.of(deduction));
            group.own = group.own.add(deduction.marks());
            group.weight += deduction.marks().doubleValue();
        }
        return groups.values().stream()
                .sorted(Comparator.comparingDouble((Group group) -> -group.weight)
                        .thenComparing(group -> -group.dependentTasks.size()))
                .map(this::written)
                .toList();
    }

    private void gather(int number) {
        ReportTask task = report.tasks().get(number);
        if (task.checks().isEmpty() && task.lost().signum() > 0) {
            origins.ofUnchecked(task).ifPresent(origin -> groupOf(origin).tasks.add(number));
        }
        for (int i = 0; i < task.checks().size(); i++) {
            ReportCheck check = task.checks().get(i);
            if (!check.passed()) {
                Group group = check.outcome() == Outcome.NOT_RUN
                        ? behindNotRun(task, check)
                        : groupOf(origins.of(task, check));
                group.checks.add(new ReportCause.Check(number, i));
                group.tasks.add(number);
            }
        }
    }

    /** The latest failure that stopped the checks after it, if this check says that it was stopped. */
    private Group behindNotRun(ReportTask task, ReportCheck check) {
        Comparator<ReportCause.Check> inOrder =
                Comparator.comparingInt(ReportCause.Check::task).thenComparingInt(ReportCause.Check::check);
        boolean stopped = requireNonNullElse(check.message(), "").startsWith("Not run:");
        return groups.values().stream()
                .flatMap(group -> group.checks.stream().map(each -> Map.entry(each, group)))
                .filter(each -> stopped
                        && STOPS_THE_REST.contains(each.getKey().in(report).outcome()))
                .max(Map.Entry.comparingByKey(inOrder))
                .map(Map.Entry::getValue)
                .orElseGet(() -> groupOf(origins.of(task, check)));
    }

    private void charge(int number) {
        ReportTask task = report.tasks().get(number);
        List<Group> causes = causesOf(number);
        double lost = task.lost().doubleValue();
        int failed = task.failedChecks().size();
        for (Group group : causes) {
            long its =
                    group.checks.stream().filter(each -> each.task() == number).count();
            group.weight += failed == 0 ? lost : lost * (double) its / failed;
            if (causes.size() == 1) {
                group.own = group.own.add(task.lost());
            } else {
                group.shared = group.shared.add(task.lost());
            }
        }
        // Wrong answers that come by way of another task's code count towards that code's faults.
        if (task.checks().stream().anyMatch(check -> check.outcome() == Outcome.WRONG_ANSWER)) {
            List<String> used = USES_TASK
                    .matcher(requireNonNullElse(task.explanation(), ""))
                    .results()
                    .map(match -> match.group(1))
                    .toList();
            for (Group group : groups.values()) {
                if (!causes.contains(group) && idsOf(group).stream().anyMatch(used::contains)) {
                    group.dependentTasks.add(number);
                    group.shared = group.shared.add(task.lost());
                    group.weight += lost;
                }
            }
        }
    }

    private List<Group> causesOf(int task) {
        return groups.values().stream()
                .filter(group -> group.tasks.contains(task))
                .toList();
    }

    private List<String> idsOf(Group group) {
        return group.tasks.stream().map(task -> report.tasks().get(task).id()).toList();
    }

    private Group groupOf(Origin origin) {
        return groups.computeIfAbsent(origin.key(), key -> new Group(origin));
    }

    private ReportCause written(Group group) {
        return new ReportCause(
                group.origin.title(),
                Marks.plain(group.own),
                Marks.plain(group.shared),
                group.origin.file(),
                group.origin.line(),
                idsOf(group),
                group.origin.notes(),
                List.copyOf(group.checks));
    }
}
