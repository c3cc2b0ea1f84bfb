package marker.course.hand;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import marker.common.Digest;
import marker.course.action.Action;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.report.Marks;
import marker.course.report.ReportTask;
import marker.engine.result.Rubric;

/** How far one student's hand marking has come, and the marks that it has given. */
public record ScriptMarks(Standing standing, String assignment, String student) {
    /** In the order in which a script goes through them. */
    public enum Stage {
        NOT_STARTED,
        DRAFT,
        AWAITING_SECOND_MARKING,
        TO_SETTLE,
        MARKED
    }

    /** A task's mark once no second marker or lecturer has anything to add, and the marking whose comments go with it. */
    record Decided(HandMark mark, Round round, boolean settled) {}

    public Optional<Action<Marking>> marking(Round round) {
        return standing.find(Marking.KIND, round.scope(assignment, student));
    }

    public Allocation allocation() {
        return Allocation.of(standing, assignment, student);
    }

    public Optional<Action<Settlement>> settlement() {
        return standing.find(Settlement.KIND, Scope.of(assignment, student));
    }

    /** Empty if there is none, or it is withdrawn. */
    public Optional<Action<TaskOverride>> override(String task) {
        return standing.find(TaskOverride.KIND, new Scope(assignment, student, task))
                .filter(action -> action.content().mark() != null);
    }

    /** Empty until that round's marker is done. */
    public Optional<HandMark> markOf(Round round, ReportTask task) {
        return marking(round)
                .map(Action::content)
                .filter(Marking::done)
                .flatMap(marking -> HandMark.of(marking, task, assignment, standing));
    }

    /** Whether that round's marker has nothing left to do. */
    public boolean isDone(Round round, List<ReportTask> manualTasks) {
        List<ReportTask> open = withoutOverrides(manualTasks);
        return (open.isEmpty() && !manualTasks.isEmpty())
                || (marking(round).filter(action -> action.content().done()).isPresent()
                        && open.stream().allMatch(task -> markOf(round, task).isPresent()));
    }

    public Stage stage(List<ReportTask> manualTasks) {
        if (!isDone(Round.FIRST, manualTasks)) {
            return marking(Round.FIRST).isPresent() ? Stage.DRAFT : Stage.NOT_STARTED;
        }
        if (withoutOverrides(manualTasks).stream()
                .allMatch(task -> decided(task).isPresent())) {
            return Stage.MARKED;
        }
        return isDone(Round.SECOND, manualTasks) ? Stage.TO_SETTLE : Stage.AWAITING_SECOND_MARKING;
    }

    /** The sum of the marks that stand, overrides included. */
    public BigDecimal total(List<ReportTask> manualTasks) {
        return manualTasks.stream()
                .flatMap(task -> override(task.id())
                        .map(action -> action.content().mark())
                        .or(() -> decided(task).map(each -> each.mark().mark()))
                        .stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A digest of what the two markers entered and of the work that they saw, without their words. */
    public String basis() {
        Digest digest = new Digest();
        for (Round round : Round.values()) {
            Marking marking = marking(round).map(Action::content).orElse(Marking.EMPTY);
            digest.add(marking.work());
            new TreeMap<>(marking.tasks())
                    .forEach((id, entry) -> digest.add(id)
                            .add(Marks.text(entry.mark()))
                            .add(Marks.text(entry.outOf()))
                            .add(entry.chosen().stream()
                                    .map(Rubric.Item::id)
                                    .sorted()
                                    .collect(joining("\n"))));
            digest.add(marking.comments().stream()
                    .map(Marking.Comment::bank)
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .sorted()
                    .collect(joining("\n")));
        }
        return digest.hex();
    }

    /** Whether a marker has changed their marking, or confirmed it for other work, since a lecturer settled it. */
    public boolean isSettlementOutdated() {
        return settlement()
                .map(action -> action.content().basis())
                .filter(seen -> !seen.equals(basis()))
                .isPresent();
    }

    Optional<Decided> decided(ReportTask task) {
        Optional<HandMark> first = markOf(Round.FIRST, task);
        Settlement.Agreed agreed = settlement()
                .map(action -> action.content().tasks().get(task.id()))
                .orElse(null);
        if (agreed != null && agreed.round() != null) {
            Round round = agreed.round();
            return markOf(round, task).map(mark -> new Decided(mark, round, true));
        }
        if (agreed != null && agreed.mark() != null) {
            HandMark own = new HandMark(
                    agreed.mark().min(task.outOf()),
                    List.of(),
                    marking(Round.FIRST)
                            .map(action -> action.content().tasks().get(task.id()))
                            .map(entry -> HandMark.doubtOnMaximum(entry, task))
                            .filter(doubt -> !doubt.isEmpty())
                            .or(() -> first.map(HandMark::doubt))
                            .orElse(""));
            return Optional.of(new Decided(own, Round.FIRST, true));
        }
        BigDecimal tolerance = MarkingSettings.of(standing, assignment).tolerance();
        return first.filter(mark -> allocation().second().isEmpty()
                        || markOf(Round.SECOND, task)
                                .filter(second -> second.mark()
                                                .subtract(mark.mark())
                                                .abs()
                                                .compareTo(tolerance)
                                        <= 0)
                                .isPresent())
                .map(mark -> new Decided(mark, Round.FIRST, false));
    }

    private List<ReportTask> withoutOverrides(List<ReportTask> tasks) {
        return tasks.stream().filter(task -> override(task.id()).isEmpty()).toList();
    }
}
