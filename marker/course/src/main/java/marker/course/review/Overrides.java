package marker.course.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.common.Spelling;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.Member;
import marker.course.deadline.Timetable;
import marker.course.git.KeptCommits;
import marker.course.git.Mirrors;
import marker.course.hand.ChosenFile;
import marker.course.hand.Marking;
import marker.course.hand.TaskOverride;
import marker.course.hand.TotalChanged;
import marker.course.ledger.Ledger;
import marker.course.ledger.StaffDecision;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportTask;
import org.jspecify.annotations.Nullable;

/** Sets and withdraws one student's overrides. What cannot be done is a {@link BadInputException}. */
public record Overrides(MarkedAssignment assignment, String student) {
    public void setTotal(String typed, Author author) {
        Report marked = assignment.resultToDecideOn(student);
        record(Marks.parse(typed, marked.outOf(), "The mark"), null, null, author);
    }

    /** Withdraws the total and the commit, and leaves the tasks. */
    public void clear(Author author) {
        assignment.resultToDecideOn(student);
        if (assignment.ledger().decisions().rulings(assignment.id(), student).isEmpty()) {
            throw new BadInputException("`" + student + "` has no override in `" + assignment.id() + "`. Check the id."
                    + (tasks().isEmpty() ? "" : " To withdraw a task's mark, add --task."));
        }
        record(null, null, null, author);
    }

    public BigDecimal setTask(String taskId, String typed, Author author) {
        Report marked = assignment.resultToDecideOn(student);
        ReportTask task = taskOf(marked, taskId);
        BigDecimal mark = Marks.parse(typed, task.outOf(), "The mark of task " + task.id());
        assignment
                .ledger()
                .actions()
                .record(
                        TaskOverride.KIND,
                        new Scope(assignment.id(), student, task.id()),
                        new TaskOverride(
                                task.id(),
                                mark,
                                task.manual() ? null : task.mark(),
                                task.outOf(),
                                Marking.workOf(marked)),
                        author);
        return mark;
    }

    public void clearTask(String taskId, Author author) {
        TaskOverride old = tasks().stream()
                .map(Action::content)
                .filter(each -> each.task().equals(taskId))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "`" + student + "` has no override of task `" + taskId + "`. Check the ids."));
        assignment
                .ledger()
                .actions()
                .record(
                        TaskOverride.KIND,
                        new Scope(assignment.id(), student, taskId),
                        new TaskOverride(taskId, null, null, old.outOf(), ""),
                        author);
    }

    /** Those that stand. */
    public List<Action<TaskOverride>> tasks() {
        return assignment.standing().of(TaskOverride.KIND, assignment.id(), student).stream()
                .filter(action -> action.content().mark() != null)
                .toList();
    }

    /** Returns the commit's full id, once it is safe in the mirror. {@code task} names the deadline, if there are several. */
    public String chooseCommit(String start, @Nullable String task, Timetable timetable, Mirrors mirrors, Author author)
            throws IOException {
        Report marked = assignment.resultToDecideOn(student);
        CourseAssignment setting = Course.read(requireNonNull(assignment.courseFile()))
                .select(assignment.id())
                .get(0);
        List<String> tasks = marked.scheme().taskIds();
        if (task == null ? setting.deadlines().size() > 1 : !tasks.contains(task)) {
            throw new BadInputException(
                    "The tasks have different deadlines. Choose the deadline by naming one of its tasks with --task; "
                            + Spelling.advice(requireNonNullElse(task, "no task"), tasks));
        }
        Member member = timetable
                .members()
                .find(student)
                .orElseThrow(() -> new BadInputException(
                        "`" + student + "` is no longer in the roster. Add them to the roster first."));
        if (member.isDownloaded()) {
            throw new BadInputException(
                    "This work is from a download, and has no commits. Say when it was handed in with --handed-in.");
        }
        String whole;
        try {
            KeptCommits commits = mirrors.of(member.address());
            String id = start.toLowerCase(Locale.ROOT);
            if (id.length() < 40 && commits.expand(id).isEmpty()) {
                commits.tip(setting.branch());
            }
            whole = commits.expand(id).orElse(id);
            commits.read(whole, "", path -> false);
        } catch (MarkingException e) {
            throw new BadInputException(
                    "Commit `" + start + "` is not available. Check its id, and give all 40 characters. "
                            + Reasons.of(e),
                    e);
        }
        record(null, whole, task, author);
        return whole;
    }

    /** With an empty {@code path}, the marker finds the file itself again. */
    public void chooseFile(String path, String as, Author author) {
        assignment.resultToDecideOn(student);
        List<String> paths = assignment.ledger().results().paths(assignment.id(), student);
        if (!path.isEmpty() && !paths.isEmpty() && !paths.contains(path)) {
            throw new BadInputException(
                    "The work has no file `" + path + "` that could be marked; " + Spelling.advice(path, paths));
        }
        assignment
                .ledger()
                .actions()
                .record(ChosenFile.KIND, new Scope(assignment.id(), student, as), new ChosenFile(path, as), author);
    }

    static ReportTask taskOf(Report report, String id) {
        return report.task(id)
                .orElseThrow(() -> new BadInputException("`" + report.assignment() + "` has no task `" + id + "`; "
                        + Spelling.advice(id, report.scheme().taskIds())));
    }

    private void record(@Nullable BigDecimal mark, @Nullable String commit, @Nullable String task, Author author) {
        Ledger ledger = assignment.ledger();
        Report marked = ledger.decisions().applyToTasks(assignment.result(student));
        ledger.actions().atomically(() -> {
            ledger.decisions()
                    .record(new StaffDecision(
                            assignment.id(),
                            student,
                            mark,
                            commit,
                            task,
                            marked.mark(),
                            marked.outOf(),
                            author.reason(),
                            author.name(),
                            ledger.clock().instant()));
            return ledger.actions()
                    .record(
                            TotalChanged.KIND,
                            Scope.of(assignment.id(), student),
                            new TotalChanged(mark == null),
                            author);
        });
    }
}
