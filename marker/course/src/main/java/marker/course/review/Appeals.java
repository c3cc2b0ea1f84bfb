package marker.course.review;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import marker.common.BadInputException;
import marker.course.action.Action;
import marker.course.action.Actions;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.hand.Appeal;

/** The requests of one assignment's students to have a task looked at again, and staff's answers. */
public record Appeals(MarkedAssignment assignment) {
    public record Case(Action<Appeal> request, Optional<Action<Appeal.Answer>> answer) {
        public String student() {
            return request.scope().student();
        }
    }

    /** Those without an answer first, and then oldest first. */
    public List<Case> all() {
        Standing standing = assignment.standing();
        return standing.all(Appeal.KIND, assignment.id()).stream()
                .map(request -> caseOf(request, standing))
                .sorted(Comparator.comparing(each -> each.answer().isPresent()))
                .toList();
    }

    public List<Case> of(String student) {
        Standing standing = assignment.standing();
        return standing.of(Appeal.KIND, assignment.id(), student).stream()
                .map(request -> caseOf(request, standing))
                .toList();
    }

    /** A student can ask about each task once, until {@code closes}. The caller has checked that they can see their report. */
    public void ask(String student, String taskId, String text, Instant closes) {
        if (assignment.ledger().clock().instant().isAfter(closes)) {
            throw new BadInputException("The time for asking has ended. Contact staff.");
        }
        Appeal appeal = new Appeal(
                Overrides.taskOf(assignment.result(student), taskId).id(), Writing.required(text, "Your reason"));
        Actions actions = assignment.ledger().actions();
        Scope scope = new Scope(assignment.id(), student, taskId);
        actions.atomically(() -> {
            if (actions.standing()
                    .content(Appeal.KIND, scope)
                    .filter(earlier -> !earlier.equals(appeal))
                    .isPresent()) {
                throw new BadInputException(
                        "You have already asked about task " + taskId + ". Contact staff if you have more to say.");
            }
            actions.recordIfChanged(Appeal.KIND, scope, appeal, new Author(student, ""));
            return true;
        });
    }

    /** With an empty {@code mark} the task's mark stays. {@code base} is the id of the answer that this replaces, or 0. */
    public void answer(long requestId, long base, String text, String mark, Author author) {
        Actions actions = assignment.ledger().actions();
        String written = Writing.required(text, "The answer");
        actions.atomically(() -> {
            Case open = all().stream()
                    .filter(each -> each.request().id() == requestId)
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("There is no such appeal. Load the page again."));
            open.answer().filter(earlier -> earlier.id() != base).ifPresent(earlier -> {
                throw new ChangedMeanwhile(earlier.author().name() + " has answered this appeal since you opened it.");
            });
            if (!mark.isEmpty() && assignment.finalReport(open.student()).override() != null) {
                throw new BadInputException(
                        "This student's total is overridden, so a task's mark would not change it. Change or withdraw that override first.");
            }
            String task = open.request().content().task();
            // A reworded answer must not tell the student that a mark which it changed is unchanged.
            BigDecimal set = mark.isEmpty()
                    ? open.answer().map(earlier -> earlier.content().mark()).orElse(null)
                    : new Overrides(assignment, open.student())
                            .setTask(task, mark, author.because("On appeal: " + written));
            return actions.record(
                    Appeal.Answer.KIND, open.request().scope(), new Appeal.Answer(task, written, set), author);
        });
    }

    private static Case caseOf(Action<Appeal> request, Standing standing) {
        return new Case(request, standing.find(Appeal.Answer.KIND, request.scope()));
    }
}
