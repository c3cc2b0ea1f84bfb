package marker.course.review;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.course.action.Action;
import marker.course.action.Actions;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.hand.BankComment;
import marker.course.hand.RubricValue;
import marker.course.report.Marks;
import marker.course.report.ReportTask;
import marker.engine.result.Rubric;

/** An assignment's reusable comments, and the values of its rubrics. */
public record CommentBank(Scripts scripts) {
    private static final int MOST_COMMENTS = 1000;
    private static final int ID_DIGITS = 12;

    /** Oldest first, with the retired ones. */
    public List<Action<BankComment>> all() {
        return scripts.assignment()
                .standing()
                .all(BankComment.KIND, scripts.assignment().id());
    }

    /** The same words at the same cost have one id, here and in comments.yaml. */
    static String idOf(BankComment comment) {
        return new Digest()
                .add(comment.text())
                .add(comment.task())
                .add(Marks.text(comment.deduction()))
                .hex()
                .substring(0, ID_DIGITS);
    }

    /** Returns its id. It changes no comment that is there already, since others' scripts may have that one. */
    public String add(String text, String task, String deduction, Author author) {
        BankComment comment = parse(text, task, deduction, false);
        return actions().atomically(() -> {
            List<Action<BankComment>> all = all();
            Optional<String> same = all.stream()
                    .filter(each -> each.content().equals(comment))
                    .map(each -> each.scope().subject())
                    .findFirst();
            if (same.isEmpty() && all.size() >= MOST_COMMENTS) {
                throw new BadInputException(
                        "The bank can hold " + MOST_COMMENTS + " comments. Write this one on the script alone.");
            }
            return same.orElseGet(() -> {
                boolean isTaken = actions()
                        .standing()
                        .find(BankComment.KIND, scope(idOf(comment)))
                        .isPresent();
                String id = idOf(comment) + (isTaken ? "-" + actions().lastId() : "");
                actions().record(BankComment.KIND, scope(id), comment, author);
                return id;
            });
        });
    }

    public void change(String id, String text, String task, String deduction, boolean retired, Author author) {
        if (actions().standing().find(BankComment.KIND, scope(id)).isEmpty()) {
            throw new BadInputException("The bank has no such comment. Load the page again.");
        }
        actions().recordIfChanged(BankComment.KIND, scope(id), parse(text, task, deduction, retired), author);
    }

    public void changeRubric(String taskId, String itemId, String typed, Author author) {
        ReportTask task = manualTask(taskId);
        Rubric.Item item = new Rubric(task.rubric())
                .item(itemId)
                .orElseThrow(
                        () -> new BadInputException("The rubric has no item `" + itemId + "`. Load the page again."));
        actions()
                .recordIfChanged(
                        RubricValue.KIND,
                        RubricValue.scope(scripts.assignment().id(), taskId, itemId),
                        new RubricValue(
                                taskId,
                                itemId,
                                Marks.parse(typed, task.outOf(), "The value of `" + item.title() + "`"),
                                item.marks()),
                        author);
    }

    private BankComment parse(String text, String task, String deduction, boolean retired) {
        String typed = deduction.strip().replaceFirst("^[-−]", "");
        if (task.isEmpty() && !typed.matches("0*")) {
            throw new BadInputException("A deduction needs the task that pays for it. Choose one.");
        }
        return new BankComment(
                Writing.required(text, "The comment"),
                typed.isEmpty() ? "" : task,
                typed.isEmpty() || task.isEmpty()
                        ? BigDecimal.ZERO
                        : Marks.parse(typed, manualTask(task).outOf(), "The deduction"),
                retired);
    }

    private ReportTask manualTask(String id) {
        return scripts.manualTasks().stream()
                .filter(task -> task.id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("The scheme has no manual task `" + id + "`. Load the page again."));
    }

    private Scope scope(String id) {
        return new Scope(scripts.assignment().id(), "", id);
    }

    private Actions actions() {
        return scripts.assignment().ledger().actions();
    }
}
