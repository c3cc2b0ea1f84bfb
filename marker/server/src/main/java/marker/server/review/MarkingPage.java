package marker.server.review;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.common.Reasons;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.hand.BankComment;
import marker.course.hand.HandMark;
import marker.course.hand.Marking;
import marker.course.hand.RubricValue;
import marker.course.hand.ScriptMarks;
import marker.course.html.CodeColours;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportTask;
import marker.course.review.ChangedMeanwhile;
import marker.course.review.CommentBank;
import marker.course.review.HandMarking;
import marker.course.review.Writing;
import marker.engine.result.MarkedFile;
import marker.engine.result.Rubric;
import marker.server.page.Form;

/** The page on which one script is marked, and its saves. */
public final class MarkingPage {
    private static final int MAX_SAVE_BYTES = 1 << 20;
    private static final int KEY_DIGITS = 12;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    /** The page knows a file by its key, since its path may name the student. A failed check links to it by its {@code number} in the report. */
    public record Source(int number, String key, String label, List<List<CodeColours.Piece>> lines, boolean isCut) {}

    /** {@code items} is its rubric, at the values that stand. */
    public record Task(ReportTask task, Rubric items, Marking.Entry entry, String mark, String overridden) {}

    public record Banked(String id, String text, String task, String deduction, boolean retired) {}

    /** What the page's script starts from. */
    record State(long base, String work, boolean done, List<Marking.Comment> comments, List<Banked> bank) {}

    /** What it sends. */
    record Save(
            long base,
            String work,
            Map<String, HandMarking.Entered> tasks,
            List<Marking.Comment> comments,
            String comment,
            boolean finish,
            String reason) {}

    /** {@code marks} has a text for each manual task, which is empty while the task has no mark. */
    record Saved(long base, boolean done, Map<String, String> marks, List<String> lacking) {}

    private MarkingPage() {}

    static void show(Visit visit) throws IOException {
        Visit.Job job = visit.job();
        Report result = visit.assignment().result(job.script().student());
        Report readable = visit.readable(job.script(), result);
        ScriptMarks marks = visit.marksOf(job.script());
        Optional<Action<Marking>> current = marks.marking(job.round());
        Marking marking = current.map(Action::content).orElse(Marking.EMPTY);
        String work = Marking.workOf(result);
        List<Task> tasks = result.manualTasks().stream()
                .map(task -> taskOf(visit, marks, marking, task))
                .toList();
        State state = new State(
                current.map(Action::id).orElse(0L),
                work,
                marking.done(),
                marking.comments().stream()
                        .map(comment -> new Marking.Comment(
                                keyOf(comment.file()), comment.line(), comment.text(), comment.bank()))
                        .toList(),
                new CommentBank(visit.scripts())
                        .all().stream().map(MarkingPage::banked).toList());
        List<String> warnings = new ArrayList<>();
        if (current.isPresent() && !marking.work().equals(work)) {
            warnings.add(
                    "The work has changed since these marks were entered. Check them, and the lines of the comments. Then choose Done to confirm them.");
        }
        result.manualTasks()
                .forEach(task -> marks.markOf(job.round(), task)
                        .map(HandMark::doubt)
                        .filter(doubt -> !doubt.isEmpty())
                        .ifPresent(doubt -> warnings.add(doubt + " Mark it as the scheme is now, and choose Done.")));
        if (visit.visitor().isLecturer() && marks.settlement().isPresent()) {
            warnings.add(
                    "This script has been settled. A change here counts only for the tasks in which this marker's mark was chosen.");
        }
        visit.send(
                "script",
                Map.of(
                        "frame",
                        ReviewPage.FOR_MARKING,
                        "job",
                        job,
                        "tasks",
                        tasks,
                        "sources",
                        sourcesOf(result, readable),
                        "report",
                        readable,
                        "comment",
                        marking.comment(),
                        "state",
                        JSON.writeValueAsString(state),
                        "warnings",
                        warnings,
                        "closed",
                        visit.isClosed(job)));
    }

    static void save(Visit visit) {
        Visit.Job job = visit.job();
        Report result = visit.assignment().result(job.script().student());
        HandMarking marking = new HandMarking(visit.scripts(), job.script(), job.round());
        Save save = read(visit);
        Map<String, String> paths = new HashMap<>(Map.of("", ""));
        Stream.concat(
                        result.files().stream().map(MarkedFile::path),
                        marking.current().stream()
                                .flatMap(action -> action.content().comments().stream())
                                .map(Marking.Comment::file))
                .forEach(path -> paths.put(keyOf(path), path));
        // A file may have gone in a run since the page was opened. The comment is kept, as one on the whole work.
        List<Marking.Comment> comments = save.comments().stream()
                .map(comment -> new Marking.Comment(
                        paths.getOrDefault(comment.file(), ""),
                        Math.max(0, comment.line()),
                        comment.text(),
                        comment.bank()))
                .toList();
        try {
            String reason = Writing.optional(save.reason(), "The reason");
            requireOpen(visit, job, reason);
            HandMarking.Saved saved = marking.save(
                    new HandMarking.Draft(
                            save.base(), save.work(), save.tasks(), comments, save.comment(), save.finish()),
                    result,
                    new Author(visit.visitor().name(), reason));
            Map<String, String> marks = new HashMap<>();
            result.manualTasks().forEach(task -> marks.put(task.id(), markOf(visit, saved.marking(), task)));
            visit.context().json(new Saved(saved.id(), saved.marking().done(), marks, saved.lacking()));
        } catch (ChangedMeanwhile e) {
            throw new HttpResponseException(409, String.valueOf(e.getMessage()));
        } catch (BadInputException e) {
            throw new HttpResponseException(422, Reasons.of(e));
        }
    }

    static void requireOpen(Visit visit, Visit.Job job, String reason) {
        if (visit.isClosed(job) && !visit.visitor().isLecturer()) {
            throw new BadInputException("This script has been settled or released. Ask a lecturer to change it.");
        }
        if (visit.isClosed(job) && reason.isEmpty()) {
            throw new BadInputException("This script has been settled or released. Give a reason for the change.");
        }
    }

    /** With several deadlines a file has several versions, and the one for the manual tasks is shown. */
    static List<Source> sourcesOf(Report result, Report readable) {
        List<String> manual = result.manualTasks().stream().map(ReportTask::id).toList();
        Map<String, Source> sources = new LinkedHashMap<>();
        IntStream.range(0, result.files().size())
                .boxed()
                .sorted(Comparator.comparing(
                        i -> !Collections.disjoint(result.files().get(i).tasks(), manual)))
                .forEach(i -> {
                    MarkedFile file = readable.files().get(i);
                    List<List<CodeColours.Piece>> lines = CodeColours.of(file.path(), file.text());
                    String key = keyOf(result.files().get(i).path());
                    sources.put(key, new Source(i + 1, key, file.path(), lines, lines.size() < file.lines()));
                });
        return List.copyOf(sources.values());
    }

    static Banked banked(Action<BankComment> action) {
        BankComment comment = action.content();
        return new Banked(
                action.scope().subject(),
                comment.text(),
                comment.task(),
                comment.task().isEmpty() ? "" : Marks.text(comment.deduction()),
                comment.retired());
    }

    private static Task taskOf(Visit visit, ScriptMarks marks, Marking marking, ReportTask task) {
        Rubric rubric = RubricValue.rubricOf(task, visit.assignment().id(), visit.standing());
        Marking.Entry entry =
                marking.tasks().getOrDefault(task.id(), new Marking.Entry(List.of(), null, "", task.outOf()));

        return new Task(
                task,
                rubric,
                entry,
                markOf(visit, marking, task),
                marks.override(task.id())
                        .map(action -> Marks.text(action.content().mark()))
                        .orElse(""));
    }

    private static String markOf(Visit visit, Marking marking, ReportTask task) {
        return HandMark.of(marking, task, visit.assignment().id(), visit.standing())
                .map(mark -> Marks.text(mark.mark()))
                .orElse("");
    }

    private static Save read(Visit visit) {
        try {
            return Optional.ofNullable(JSON.readValue(Form.body(visit.context(), MAX_SAVE_BYTES), Save.class))
                    .orElseThrow(() -> new IOException("it is empty"));
        } catch (IOException e) {
            throw new BadRequestResponse("This is not what the marking page sends. Nothing was saved.");
        }
    }

    private static String keyOf(String path) {
        return path.isEmpty() ? "" : new Digest().add(path).hex().substring(0, KEY_DIGITS);
    }
}
