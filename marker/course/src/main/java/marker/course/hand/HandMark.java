package marker.course.hand;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.report.Marks;
import marker.course.report.ReportTask;
import marker.engine.result.Rubric;

/**
 * What one marking gives one manual task, under the rubric and the bank as they are now.
 *
 * @param doubt why staff should look at it again; empty if they need not
 */
public record HandMark(BigDecimal mark, List<Rubric.Item> chosen, String doubt) {
    /** Empty while a criterion has no level, or a task with nothing to deduct from has no typed mark. */
    public static Optional<HandMark> of(Marking marking, ReportTask task, String assignment, Standing standing) {
        Marking.Entry entry = marking.tasks().get(task.id());
        if (entry == null) {
            return Optional.empty();
        }
        Rubric rubric = RubricValue.rubricOf(task, assignment, standing);
        List<Rubric.Item> chosen = entry.chosen().stream()
                .map(item -> rubric.item(item.id()).orElse(item))
                .toList();
        if (entry.mark() != null) {
            return Optional.of(new HandMark(entry.mark().min(task.outOf()), chosen, doubtOnMaximum(entry, task)));
        }
        List<Rubric.Item> levels =
                chosen.stream().filter(item -> !item.deduction()).toList();
        List<String> dropped = chosen.stream()
                .filter(item -> rubric.item(item.id()).isEmpty())
                .map(Rubric.Item::fullTitle)
                .toList();
        BigDecimal byComments = bankDeductions(marking, task.id(), assignment, standing);
        boolean lacksALevel =
                !levels.stream().map(Rubric.Item::criterion).toList().containsAll(rubric.criteria());
        // Otherwise a task with no rubric would get full marks for being overlooked.
        boolean lacksAMark =
                rubric.items().isEmpty() && chosen.isEmpty() && !usesBank(marking, task.id(), assignment, standing);
        if ((lacksALevel && dropped.isEmpty()) || lacksAMark) {
            return Optional.empty();
        }
        BigDecimal start = levels.isEmpty() ? task.outOf() : sumOf(levels.stream());
        BigDecimal mark = start.min(task.outOf())
                .subtract(sumOf(chosen.stream().filter(Rubric.Item::deduction)))
                .subtract(byComments);
        String doubt = !dropped.isEmpty()
                ? "Task " + task.id() + " was marked with `" + String.join("`, `", dropped)
                        + "`, which the rubric no longer has."
                : levels.isEmpty() ? doubtOnMaximum(entry, task) : "";
        return Optional.of(new HandMark(Marks.plain(mark.max(BigDecimal.ZERO)), chosen, doubt));
    }

    static String doubtOnMaximum(Marking.Entry entry, ReportTask task) {
        return entry.outOf().compareTo(task.outOf()) == 0
                ? ""
                : "Task " + task.id() + " was marked by hand when it was out of " + Marks.text(entry.outOf())
                        + ", and it is now out of " + Marks.text(task.outOf()) + ".";
    }

    /** A comment costs its marks once, on however many lines it is. */
    private static BigDecimal bankDeductions(Marking marking, String task, String assignment, Standing standing) {
        return fromBank(marking, task, assignment, standing)
                .map(BankComment::deduction)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static boolean usesBank(Marking marking, String task, String assignment, Standing standing) {
        return fromBank(marking, task, assignment, standing).findAny().isPresent();
    }

    private static Stream<BankComment> fromBank(Marking marking, String task, String assignment, Standing standing) {
        return marking.comments().stream()
                .map(Marking.Comment::bank)
                .distinct()
                .flatMap(id -> standing.content(BankComment.KIND, new Scope(assignment, "", id)).stream())
                .filter(comment -> comment.task().equals(task));
    }

    private static BigDecimal sumOf(Stream<Rubric.Item> items) {
        return items.map(Rubric.Item::marks).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
