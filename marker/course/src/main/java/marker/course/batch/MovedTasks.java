package marker.course.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.action.Action;
import marker.course.action.Kind;
import marker.course.action.Standing;
import marker.course.hand.Appeal;
import marker.course.hand.BankComment;
import marker.course.hand.GroupComment;
import marker.course.hand.Marking;
import marker.course.hand.RubricValue;
import marker.course.hand.TaskOverride;
import marker.course.ledger.Ledger;
import marker.course.ledger.Results;
import marker.course.report.Report;
import marker.course.text.VisibleText;
import marker.engine.result.Mode;
import marker.engine.result.SchemeSummary;

/**
 * Refuses a scheme in which a task that staff have decided on has another id. The ledger knows a task by its id, which
 * by default is its number, so adding or removing a task would hand its marks to a neighbour.
 */
final class MovedTasks {
    /** Two parts may each have a task of one title. */
    private record Name(String title, int occurrence) {}

    private MovedTasks() {}

    static void requireNone(Ledger ledger, SchemeSummary scheme) {
        Set<String> decided =
                scheme.mode() == Mode.FINAL ? decidedTasks(ledger.actions().standing(), scheme.assignment()) : Set.of();
        Optional<SchemeSummary> last = decided.isEmpty() ? Optional.empty() : lastScheme(ledger, scheme.assignment());
        if (last.isEmpty()) {
            return;
        }
        Map<Name, String> before = idsOf(last.get());
        List<String> moves = new ArrayList<>();
        idsOf(scheme).forEach((name, id) -> {
            String old = before.getOrDefault(name, id);
            if (!old.equals(id)
                    && !keptItsId(name.title(), old, scheme)
                    && (decided.contains(old) || decided.contains(id))) {
                moves.add("`" + VisibleText.oneLine(name.title()) + "` was task " + old + ", and is now task " + id);
            }
        });
        if (!moves.isEmpty()) {
            throw new BadInputException("Staff's marks and comments go by a task's id, and the scheme has changed ids: "
                    + String.join("; ", moves)
                    + ". Nothing was marked. Give each of these tasks its old id with `id:`, and any new task an `id` of its own."
                    + " If a test suite numbers the task, first withdraw its overrides and group comments.");
        }
    }

    /** A new task of the same title may have been put in front of it. */
    private static boolean keptItsId(String title, String id, SchemeSummary scheme) {
        return scheme.tasks().stream()
                .anyMatch(task -> task.id().equals(id) && task.title().equals(title));
    }

    private static Optional<SchemeSummary> lastScheme(Ledger ledger, String assignment) {
        return ledger.runs().latest(assignment, Mode.FINAL).stream()
                .flatMap(run -> run.students().stream())
                .map(student -> ledger.results().latest(assignment, student, Mode.FINAL))
                .flatMap(Optional::stream)
                .map(Results.Entry::report)
                // One that outlived an error may be from an older scheme.
                .filter(report -> report.latestError() == null)
                .findFirst()
                .map(Report::scheme);
    }

    private static Map<Name, String> idsOf(SchemeSummary scheme) {
        Map<String, Integer> seen = new HashMap<>();
        Map<Name, String> ids = new LinkedHashMap<>();
        scheme.tasks()
                .forEach(task -> ids.put(new Name(task.title(), seen.merge(task.title(), 1, Integer::sum)), task.id()));
        return ids;
    }

    private static Set<String> decidedTasks(Standing standing, String assignment) {
        return Stream.of(
                        contents(standing, Marking.KIND, assignment).flatMap(each -> each.tasks().keySet().stream()),
                        contents(standing, TaskOverride.KIND, assignment)
                                .filter(each -> each.mark() != null)
                                .map(TaskOverride::task),
                        GroupComment.allIn(standing, assignment).stream().map(GroupComment::task),
                        contents(standing, BankComment.KIND, assignment)
                                .filter(each -> !each.retired() && !each.task().isEmpty())
                                .map(BankComment::task),
                        contents(standing, RubricValue.KIND, assignment).map(RubricValue::task),
                        contents(standing, Appeal.KIND, assignment).map(Appeal::task))
                .flatMap(ids -> ids)
                .collect(Collectors.toSet());
    }

    private static <T extends Record> Stream<T> contents(Standing standing, Kind<T> kind, String assignment) {
        return standing.all(kind, assignment).stream().map(Action::content);
    }
}
