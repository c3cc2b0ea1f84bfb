package marker.course.hand;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import marker.course.action.Action;
import marker.course.action.Kind;
import marker.course.action.Standing;
import marker.course.report.Report;
import marker.course.report.ReportComment;
import marker.course.report.ReportStaffMark;
import marker.course.report.ReportTask;
import marker.course.summary.Mistake;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Rubric;
import marker.engine.result.Status;

/** Puts what staff decided for each task into a report. The override of the total comes after it. */
public final class StaffMarks {
    /** The actions that can change a report. */
    public static final List<Kind<?>> KINDS = List.of(
            Marking.KIND,
            BankComment.KIND,
            RubricValue.KIND,
            Allocation.KIND,
            MarkingSettings.KIND,
            Settlement.KIND,
            TaskOverride.KIND,
            GroupComment.KIND);

    public static final String OTHER_WORK =
            "The work that counts has changed since it was marked by hand. The hand marks stand. Staff should check them.";

    private static final String SETTLED_EARLIER =
            "A marker has changed their marking since it was settled. The settlement stands. Staff should settle it again.";

    private final Report report;
    private final ScriptMarks script;
    private final List<GroupComment> groups;
    private final Supplier<List<Report>> sameWorkEarlier;
    private final List<ReportComment> comments = new ArrayList<>();
    private final Set<String> doubts = new LinkedHashSet<>();

    private StaffMarks(Report report, Standing standing, Supplier<List<Report>> sameWorkEarlier) {
        this.report = report;
        this.script = new ScriptMarks(standing, report.assignment(), report.student());
        this.groups = GroupComment.allIn(standing, report.assignment());
        this.sameWorkEarlier = sameWorkEarlier;
    }

    /**
     * The {@code report} is what marking gave. Feedback gets only comments.
     *
     * @param sameWorkEarlier the student's final results for these same files, under earlier schemes
     */
    public static Report applyTo(Report report, Standing standing, Supplier<List<Report>> sameWorkEarlier) {
        if (report.status() == Status.ERROR) {
            return report;
        }
        StaffMarks marks = new StaffMarks(report, standing, sameWorkEarlier);
        return report.mode() == Mode.FINAL ? marks.finalReport() : marks.feedback();
    }

    /** What marking gave, as far as a report with staff's marks still tells. */
    public static Report removedFrom(Report report) {
        if (report.status() == Status.ERROR
                || report.tasks().stream().noneMatch(task -> task.manual() || task.staff() != null)) {
            return report.withComments(List.of());
        }
        List<ReportTask> tasks = report.tasks().stream()
                .map(task -> task.manual() || task.staff() != null
                        ? task.with(
                                Optional.ofNullable(task.staff())
                                        .map(ReportStaffMark::replacedMark)
                                        .orElse(BigDecimal.ZERO),
                                task.rubric(),
                                null)
                        : task)
                .toList();
        Status status = report.status().wasChecked() ? Status.MARKED : report.status();
        return report.withTasks(status, tasks, LatePenalties.on(tasks, report)).withComments(List.of());
    }

    private Report feedback() {
        for (ReportTask task : groups.isEmpty() ? List.<ReportTask>of() : report.tasks()) {
            List<String> signatures = Mistake.in(task).map(Mistake::inFeedback).orElse(List.of());
            List<String> texts = groups.stream()
                    .filter(group ->
                            group.task().equals(task.id()) && !Collections.disjoint(group.inFeedback(), signatures))
                    .map(GroupComment::text)
                    .distinct()
                    .toList();
            // Two mistakes that only hidden checks tell apart: either comment could mislead.
            if (texts.size() == 1) {
                comments.add(ReportComment.on(task.id(), texts.get(0)));
            }
        }
        return comments.isEmpty() ? report : report.withComments(comments);
    }

    private Report finalReport() {
        List<ReportTask> tasks = report.tasks().stream().map(this::decided).toList();
        boolean awaiting = tasks.stream().anyMatch(task -> task.mark() == null);
        if (!awaiting) {
            comments.addAll(HandComments.of(script, report.manualTasks()));
        }
        doubtLostTasks();
        Report decided = comments.isEmpty() ? report : report.withComments(comments);
        if (!tasks.equals(report.tasks())) {
            boolean byStaff = tasks.stream().anyMatch(task -> task.staff() != null);
            Status status = awaiting ? Status.AWAITING_MARKING : byStaff ? Status.MARKED : report.status();
            decided = decided.withTasks(status, tasks, LatePenalties.on(tasks, report));
            LatePenalties.doubt(report).ifPresent(doubts::add);
        }
        for (String doubt : doubts) {
            decided = decided.withNote(Note.of(Note.Kind.INFO, doubt).forStaff());
        }
        return decided;
    }

    private ReportTask decided(ReportTask task) {
        ReportTask marked = task.manual() ? byHand(task) : byGroup(task);
        return script.override(task.id())
                .map(action -> {
                    action.content().doubt(task, Marking.workOf(report)).ifPresent(doubts::add);
                    return marked.with(
                            requireNonNull(action.content().mark()).min(task.outOf()),
                            marked.rubric(),
                            new ReportStaffMark(
                                    ReportStaffMark.Source.OVERRIDE,
                                    task.manual() ? null : task.mark(),
                                    List.of(),
                                    action.author().reason()));
                })
                .orElse(marked);
    }

    private ReportTask byHand(ReportTask task) {
        List<Rubric.Item> rubric = RubricValue.rubricOf(task, report.assignment(), script.standing())
                .items();
        ScriptMarks.Decided decided = script.decided(task).orElse(null);
        if (decided == null) {
            // With no work there is nothing for a person to read.
            return task.with(report.status() == Status.NO_SUBMISSION ? BigDecimal.ZERO : null, rubric, null);
        }
        if (script.override(task.id()).isEmpty()) {
            Optional.of(decided.mark().doubt())
                    .filter(doubt -> !doubt.isEmpty())
                    .ifPresent(doubts::add);
            if (Stream.of(Round.FIRST, decided.round())
                    .flatMap(round -> script.marking(round).stream())
                    .noneMatch(marking -> marking.content().work().equals(Marking.workOf(report)))) {
                doubts.add(OTHER_WORK);
            }
            if (decided.settled() && script.isSettlementOutdated()) {
                doubts.add(SETTLED_EARLIER);
            }
        }
        return task.with(
                decided.mark().mark(),
                rubric,
                new ReportStaffMark(
                        decided.settled() ? ReportStaffMark.Source.AGREED : ReportStaffMark.Source.HAND,
                        null,
                        decided.mark().chosen(),
                        null));
    }

    private ReportTask byGroup(ReportTask task) {
        if (task.failedChecks().isEmpty()
                || groups.stream().noneMatch(group -> group.task().equals(task.id()))) {
            return task;
        }
        Optional<GroupComment> own = groupOf(task);
        // Withdrawing the comment of the group that it is now in is how staff end an earlier one's reach.
        if (own.isEmpty()
                && Mistake.in(task)
                        .flatMap(mistake -> script.standing()
                                .find(
                                        GroupComment.KIND,
                                        GroupComment.scope(report.assignment(), task.id(), mistake.signature())))
                        .isPresent()) {
            return task;
        }
        // A check that was added or corrected changes how the same code fails, and must not take its mark away.
        GroupComment group = own.or(() -> sameWorkEarlier.get().stream()
                        .flatMap(earlier -> earlier.task(task.id()).flatMap(this::groupOf).stream())
                        .findFirst())
                .orElse(null);
        if (group == null) {
            return task;
        }
        comments.add(ReportComment.on(task.id(), group.text()));
        return group.markFor(task)
                .map(mark -> {
                    if (own.isEmpty()) {
                        doubts.add(
                                "The mark of task " + task.id()
                                        + " is from a comment on how it failed under an earlier scheme. Staff should check that it still applies.");
                    }
                    return task.with(
                            mark,
                            List.of(),
                            new ReportStaffMark(ReportStaffMark.Source.GROUP, task.mark(), List.of(), null));
                })
                .orElse(task);
    }

    private Optional<GroupComment> groupOf(ReportTask task) {
        return Mistake.in(task)
                .flatMap(mistake -> groups.stream()
                        .filter(group -> group.task().equals(task.id())
                                && group.signature().equals(mistake.signature()))
                        .findFirst());
    }

    /** A task that is added before another changes that one's number, and its marks would go in silence. */
    private void doubtLostTasks() {
        script.standing().of(TaskOverride.KIND, report.assignment(), report.student()).stream()
                .map(Action::content)
                .filter(override ->
                        override.mark() != null && report.task(override.task()).isEmpty())
                .forEach(override -> doubts.add(
                        "Staff set the mark of task " + override.task() + ", which the scheme no longer has."));
        script.marking(Round.FIRST).map(Action::content).filter(Marking::done).stream()
                .flatMap(marking -> marking.tasks().keySet().stream())
                .filter(id -> report.task(id).filter(ReportTask::manual).isEmpty())
                .forEach(
                        id -> doubts.add(
                                "Task " + id
                                        + " was marked by hand, but the scheme no longer has a manual task with that id. Staff should give the task that `id` again, or confirm the marking."));
    }
}
