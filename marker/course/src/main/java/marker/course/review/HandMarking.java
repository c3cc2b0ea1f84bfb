package marker.course.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.hand.BankComment;
import marker.course.hand.HandMark;
import marker.course.hand.Marking;
import marker.course.hand.Round;
import marker.course.hand.RubricValue;
import marker.course.hand.ScriptMarks;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.course.report.ReportTask;
import marker.engine.result.Rubric;

/** Saves one round's marking of one script. What is not valid is a {@link BadInputException}, and saves nothing. */
public record HandMarking(Scripts scripts, Script script, Round round) {
    private static final int MOST_COMMENTS = 500;

    /** What a marker has entered for one task. An empty {@code mark} leaves it to the rubric. */
    public record Entered(List<String> chosen, String mark, String comment) {}

    /**
     * All that is on a marker's page.
     *
     * @param base the id of the marking that the page started from, or last saved; 0 if there was none
     * @param work the digest of the work that the page shows
     * @param finish whether the marker says that they are done. Later edits leave a finished script finished
     */
    public record Draft(
            long base,
            String work,
            Map<String, Entered> tasks,
            List<Marking.Comment> comments,
            String comment,
            boolean finish) {}

    /** The {@code lacking} tasks keep it from being done. */
    public record Saved(long id, Marking marking, List<String> lacking) {}

    public Optional<Action<Marking>> current() {
        return scripts.marksOf(script, scripts.assignment().standing()).marking(round);
    }

    /** The {@code report} is the script's result. */
    public Saved save(Draft draft, Report report, Author author) {
        return scripts.assignment().ledger().actions().atomically(() -> {
            Standing standing = scripts.assignment().standing();
            Optional<Action<Marking>> current = current();
            Marking before = current.map(Action::content).orElse(Marking.EMPTY);
            Marking entered = new Marking(
                    entriesOf(draft, report, before, standing),
                    commentsOf(draft, standing),
                    Writing.optional(draft.comment(), "The comment"),
                    false,
                    "");
            ScriptMarks marks = scripts.marksOf(script, standing);
            List<String> lacking = report.manualTasks().stream()
                    .filter(task -> marks.override(task.id()).isEmpty()
                            && HandMark.of(entered, task, report.assignment(), standing)
                                    .isEmpty())
                    .map(ReportTask::id)
                    .toList();
            // A task or a criterion that the scheme has gained since has not been marked, whatever the page sends for
            // it.
            List<String> unmarked = report.manualTasks().stream()
                    .filter(task -> marks.override(task.id()).isEmpty()
                            && marks.markOf(round, task).isEmpty())
                    .map(ReportTask::id)
                    .toList();
            boolean wasDone = before.done() && unmarked.isEmpty();
            if (!lacking.isEmpty() && wasDone && scripts.assignment().isReleased()) {
                throw new BadInputException("The student has seen a mark for task " + lacking.get(0)
                        + ", so it cannot be left without one. Give it a mark.");
            }
            Marking marking = new Marking(
                    entered.tasks(),
                    entered.comments(),
                    entered.comment(),
                    lacking.isEmpty() && (draft.finish() || wasDone),
                    draft.finish() || !before.done() ? draft.work() : before.work());
            // This also lets a page repeat a save whose answer was lost.
            if (current.isPresent() && marking.equals(before)) {
                scripts.shareAmongMembers(script);
                return new Saved(current().orElseThrow().id(), marking, lacking);
            }
            if (current.isPresent() && current.get().id() != draft.base()) {
                throw new ChangedMeanwhile(
                        current.get().author().name() + " has saved this script since you opened it.");
            }
            scripts.shareAmongMembers(script);
            return new Saved(
                    scripts.record(script, Marking.KIND, ReportJson.word(round), marking, author), marking, lacking);
        });
    }

    /** Finishing confirms the entries under today's scheme. Until then, what the scheme has dropped or changed is kept. */
    private static Map<String, Marking.Entry> entriesOf(Draft draft, Report report, Marking before, Standing standing) {
        Map<String, Marking.Entry> entries = new LinkedHashMap<>(draft.finish() ? Map.of() : before.tasks());
        draft.tasks().forEach((id, entered) -> {
            ReportTask task = report.task(id)
                    .filter(ReportTask::manual)
                    .orElseThrow(() ->
                            new BadInputException("The scheme has no manual task `" + id + "`. Load the page again."));
            Optional<Marking.Entry> old = Optional.ofNullable(before.tasks().get(id));
            Rubric rubric = RubricValue.rubricOf(task, report.assignment(), standing);
            List<Rubric.Item> chosen = chosenIn(
                    task,
                    rubric,
                    entered.chosen(),
                    old.map(Marking.Entry::chosen).orElse(List.of()),
                    draft.finish());
            if (new Rubric(chosen).criteria().size()
                    < chosen.stream().filter(item -> !item.deduction()).count()) {
                throw new BadInputException("Task " + id + " has two levels for one criterion. Choose one of them.");
            }
            entries.put(
                    id,
                    new Marking.Entry(
                            chosen,
                            entered.mark().isBlank()
                                    ? null
                                    : Marks.parse(entered.mark().strip(), task.outOf(), "The mark of task " + id),
                            Writing.optional(entered.comment(), "The comment on task " + id),
                            old.filter(entry -> before.done() && !draft.finish())
                                    .map(Marking.Entry::outOf)
                                    .orElse(task.outOf())));
        });
        return entries;
    }

    /** An item that the rubric has dropped stays only until the marker chooses otherwise, or confirms the script. */
    private static List<Rubric.Item> chosenIn(
            ReportTask task, Rubric rubric, List<String> ids, List<Rubric.Item> before, boolean finish) {
        Rubric dropped = new Rubric(
                before.stream().filter(item -> rubric.item(item.id()).isEmpty()).toList());
        List<Rubric.Item> chosen = ids.stream()
                .distinct()
                .filter(id -> dropped.item(id).isEmpty())
                .map(id -> rubric.item(id)
                        .orElseThrow(() -> new BadInputException("The rubric of task " + task.id() + " has no item `"
                                + id + "`. Check it against the scheme.")))
                .toList();
        boolean isAsBefore = chosen.size() + dropped.items().size() == before.size()
                && chosen.stream()
                        .allMatch(item -> new Rubric(before).item(item.id()).isPresent());
        return isAsBefore && !finish
                ? Stream.concat(chosen.stream(), dropped.items().stream()).toList()
                : chosen;
    }

    private List<Marking.Comment> commentsOf(Draft draft, Standing standing) {
        if (draft.comments().size() > MOST_COMMENTS) {
            throw new BadInputException("A script can have " + MOST_COMMENTS + " comments on its lines. Remove some.");
        }
        List<Marking.Comment> comments = new ArrayList<>();
        for (Marking.Comment comment : draft.comments()) {
            if (!comment.bank().isEmpty()
                    && standing.find(
                                    BankComment.KIND,
                                    new Scope(scripts.assignment().id(), "", comment.bank()))
                            .isEmpty()) {
                throw new BadInputException("The bank has no such comment. Load the page again.");
            }
            String text = comment.bank().isEmpty() ? Writing.optional(comment.text(), "A comment") : "";
            if (!text.isEmpty() || !comment.bank().isEmpty()) {
                comments.add(new Marking.Comment(comment.file(), comment.line(), text, comment.bank()));
            }
        }
        return comments;
    }
}
