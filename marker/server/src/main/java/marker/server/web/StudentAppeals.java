package marker.server.web;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.hand.Appeal;
import marker.course.ledger.Ledger;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportTask;
import marker.course.review.Appeals;
import marker.course.review.MarkedAssignment;
import marker.course.student.StudentId;
import marker.server.access.ChangedMarks;
import marker.server.watch.ServedAssignment;

/** The appeals of one reader who can see their final report. */
public final class StudentAppeals {
    private final Reader reader;
    private final Ledger ledger;
    private final ServedAssignment assignment;
    private final StudentId student;
    private final Appeals appeals;

    private StudentAppeals(Reader reader, Ledger ledger) {
        this.reader = reader;
        this.ledger = ledger;
        this.assignment = reader.assigned().assignment();
        this.student = reader.students().get(0);
        this.appeals = new Appeals(new MarkedAssignment(
                ledger, assignment.id(), reader.course().course().file()));
    }

    /** Empty unless the link opens the final report now. */
    public static Optional<StudentAppeals> of(Reader reader, Ledger ledger) {
        return reader.seesFinal() ? Optional.of(new StudentAppeals(reader, ledger)) : Optional.empty();
    }

    /** A sentence for each request, and then one on the time that is left to ask. */
    public List<String> inBrief() {
        return Stream.concat(
                        appeals.of(student.text()).stream()
                                .map(each -> "Your request about task "
                                        + each.request().content().task()
                                        + (each.answer().isPresent()
                                                ? " has an answer."
                                                : " is waiting for an answer.")),
                        closes()
                                .filter(this::isOpen)
                                .map(end ->
                                        "You can ask until " + reader.course().show(end) + ".")
                                .stream())
                .toList();
    }

    /** A refusal is a {@link BadInputException}, in words for the student. */
    void ask(String task, String text) {
        Instant closes = closes().orElseThrow(
                        () -> new BadInputException("Requests are not taken on this page. Contact staff."));
        if (task.isEmpty()) {
            throw new BadInputException("Choose the task that you are asking about.");
        }
        appeals.ask(student.text(), task, text, closes);
    }

    /** Empty if there is nothing to say. */
    Optional<AppealsView> view(Report report, AppealsView.Typed typed) {
        List<Appeals.Case> cases = appeals.of(student.text());
        Optional<Instant> closes = closes();
        if (closes.isEmpty() && cases.isEmpty() && typed.refusal().isEmpty()) {
            return Optional.empty();
        }
        List<String> asked =
                cases.stream().map(each -> each.request().content().task()).toList();
        String terms = closes.map(end -> isOpen(end)
                        ? "Until " + reader.course().show(end)
                                + ", you can ask for a task to be looked at again. You can ask about each task once."
                        : "The time for asking ended at " + reader.course().show(end) + ".")
                .orElse("");
        List<AppealsView.Task> tasks = closes.filter(this::isOpen).stream()
                .flatMap(end -> report.tasks().stream())
                .filter(task -> !asked.contains(task.id()))
                .map(task -> new AppealsView.Task(
                        task.id(),
                        nameOf(report, task.id()) + " (" + Marks.text(task.mark()) + " / " + Marks.text(task.outOf())
                                + ")"))
                .toList();
        return Optional.of(new AppealsView(
                terms,
                tasks,
                cases.stream().map(each -> requestOf(each, report)).toList(),
                typed));
    }

    private AppealsView.Request requestOf(Appeals.Case each, Report report) {
        Appeal appeal = each.request().content();
        return new AppealsView.Request(
                nameOf(report, appeal.task()),
                reader.course().show(each.request().at()),
                appeal.text(),
                each.answer()
                        .map(answer -> new AppealsView.Answer(
                                reader.course().show(answer.at()),
                                answer.content().mark() == null
                                        ? ""
                                        : "The task's mark was set to "
                                                + Marks.text(answer.content().mark()) + ".",
                                answer.content().text()))
                        .orElse(null));
    }

    private Optional<Instant> closes() {
        Duration window = assignment.setting().appeals();
        return window.isZero() ? Optional.empty() : new ChangedMarks(ledger, assignment, student).whenShownFor(window);
    }

    private boolean isOpen(Instant end) {
        return !ledger.clock().instant().isAfter(end);
    }

    private static String nameOf(Report report, String task) {
        return "Task " + task
                + report.task(task)
                        .map(ReportTask::title)
                        .filter(title -> !title.equals(task))
                        .map(title -> ": " + title)
                        .orElse("");
    }
}
