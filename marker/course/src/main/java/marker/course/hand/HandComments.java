package marker.course.hand;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import marker.course.action.Action;
import marker.course.action.Scope;
import marker.course.report.ReportComment;
import marker.course.report.ReportTask;

/** The comments of finished hand marking, as a report gives them. */
final class HandComments {
    private final ScriptMarks script;
    private final List<ReportComment> comments = new ArrayList<>();
    private final Set<String> charged = new HashSet<>();

    private HandComments(ScriptMarks script) {
        this.script = script;
    }

    /** What goes with a task comes from the marker whose mark stands for it, and the rest from the first marker. */
    static List<ReportComment> of(ScriptMarks script, List<ReportTask> manualTasks) {
        HandComments all = new HandComments(script);
        Map<String, Round> rounds = new HashMap<>();
        Set<String> byRubric = new HashSet<>();
        for (ReportTask task : manualTasks) {
            Optional<ScriptMarks.Decided> decided = script.decided(task);
            Round round = decided.map(ScriptMarks.Decided::round).orElse(Round.FIRST);
            rounds.put(task.id(), round);
            Optional<Marking.Entry> entry =
                    all.finished(round).map(marking -> marking.tasks().get(task.id()));
            entry.map(Marking.Entry::comment)
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> all.comments.add(ReportComment.on(task.id(), text)));
            if (script.override(task.id()).isEmpty()
                    && entry.filter(each -> each.mark() == null).isPresent()
                    && decided.map(ScriptMarks.Decided::mark).equals(script.markOf(round, task))) {
                byRubric.add(task.id());
            }
        }
        Round main = !rounds.isEmpty() && !rounds.containsValue(Round.FIRST) ? Round.SECOND : Round.FIRST;
        for (Round round : Round.values()) {
            all.finished(round).ifPresent(marking -> {
                marking.comments()
                        .forEach(comment ->
                                all.add(comment, task -> rounds.getOrDefault(task, main) == round, byRubric));
                if (round == main && !marking.comment().isEmpty()) {
                    all.comments.add(ReportComment.on(null, marking.comment()));
                }
            });
        }
        return all.comments;
    }

    private Optional<Marking> finished(Round round) {
        return script.marking(round).map(Action::content).filter(Marking::done);
    }

    /** A deduction is shown once, and only where it went into the mark. */
    private void add(Marking.Comment comment, Predicate<String> standsForTask, Set<String> byRubric) {
        BankComment banked = script.standing()
                .content(BankComment.KIND, new Scope(script.assignment(), "", comment.bank()))
                .orElse(new BankComment(comment.text(), "", BigDecimal.ZERO, false));
        if (standsForTask.test(banked.task())) {
            boolean costs =
                    byRubric.contains(banked.task()) && banked.deduction().signum() > 0 && charged.add(comment.bank());
            boolean placed = !comment.file().isEmpty();
            comments.add(new ReportComment(
                    banked.text(),
                    banked.task().isEmpty() ? null : banked.task(),
                    placed ? comment.file() : null,
                    placed ? comment.line() : null,
                    costs ? banked.deduction() : null));
        }
    }
}
