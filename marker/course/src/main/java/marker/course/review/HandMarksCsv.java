package marker.course.review;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import marker.common.BadInputException;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.action.Standing;
import marker.course.hand.HandMark;
import marker.course.hand.Marking;
import marker.course.hand.MarkingSettings;
import marker.course.hand.Round;
import marker.course.hand.ScriptMarks;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportTask;
import marker.course.sheet.Column;
import marker.course.sheet.Row;
import marker.course.sheet.Sheet;
import marker.course.student.StudentId;
import marker.course.summary.MarksCsv;
import marker.engine.result.Rubric;

/** The first markers' marks and comments as a table, with a row for each script, for marking away from the pages. */
public record HandMarksCsv(Scripts scripts) {
    private static final Column SCRIPT = Column.of("script", "student", "student id", "id");
    private static final Column VERSION = Column.of("version");
    private static final Column COMMENT = Column.of("comment");
    private static final String OF_A_TASK = " comment";

    /** The version lets an import notice that somebody has marked the script since. */
    public String write(List<Script> some) {
        Standing standing = scripts.assignment().standing();
        boolean anonymous =
                MarkingSettings.of(standing, scripts.assignment().id()).anonymous();
        List<List<String>> rows = new ArrayList<>();
        List<String> headings = new ArrayList<>(List.of(anonymous ? "script" : "student", "marker"));
        scripts.manualTasks().forEach(task -> headings.addAll(List.of(headingOf(task), headingOf(task) + OF_A_TASK)));
        headings.addAll(List.of(COMMENT.heading(), VERSION.heading()));
        rows.add(headings);
        for (Script script : some.stream()
                .sorted(Comparator.comparing(each -> anonymous ? each.code() : each.student()))
                .toList()) {
            ScriptMarks marks = scripts.marksOf(script, standing);
            Marking marking = marks.marking(Round.FIRST).map(Action::content).orElse(Marking.EMPTY);
            List<String> row = new ArrayList<>(
                    List.of(anonymous ? script.code() : script.student(), Sharing.firstMarkerOf(marks)));
            for (ReportTask task : scripts.manualTasks()) {
                row.add(marks.markOf(Round.FIRST, task)
                        .map(mark -> Marks.text(mark.mark()))
                        .orElse(""));
                row.add(Optional.ofNullable(marking.tasks().get(task.id()))
                        .map(Marking.Entry::comment)
                        .orElse(""));
            }
            row.add(marking.comment());
            row.add(String.valueOf(marks.marking(Round.FIRST).map(Action::id).orElse(0L)));
            rows.add(row);
        }
        return rows.stream()
                .map(row -> row.stream().map(HandMarksCsv::cell).collect(joining(",", "", "\r\n")))
                .collect(joining());
    }

    /**
     * Takes all of the file or none of it. An empty cell changes nothing. Returns how many scripts changed.
     *
     * @param mayChange whether the author may mark a script
     * @param beforeChange may refuse a script that the file would change
     */
    public int read(Path file, Predicate<Script> mayChange, Consumer<Script> beforeChange, Author author) {
        if (scripts.manualTasks().isEmpty()) {
            throw new BadInputException("`" + scripts.assignment().id()
                    + "` has no manual task. Add one with `manual: true`, and mark again.");
        }
        Sheet sheet = Sheet.read(
                file,
                "table of hand marks",
                List.of(SCRIPT),
                scripts.manualTasks().stream().map(HandMarksCsv::columnOf).toList());
        if (scripts.manualTasks().stream().noneMatch(task -> sheet.has(columnOf(task)))) {
            throw sheet.fault(
                    sheet.header(),
                    "no column is headed with a manual task, such as `"
                            + headingOf(scripts.manualTasks().get(0)) + "`; start from the exported table");
        }
        Map<String, Script> byId = new HashMap<>();
        scripts.all()
                .forEach(script ->
                        script.students().forEach(student -> byId.put(new StudentId(student).collisionKey(), script)));
        boolean anonymous = MarkingSettings.of(
                        scripts.assignment().standing(), scripts.assignment().id())
                .anonymous();
        return scripts.assignment().ledger().actions().atomically(() -> {
            Map<Script, Integer> lines = new HashMap<>();
            int changed = 0;
            for (Row row : sheet.rows()) {
                StudentId id = sheet.student(row, SCRIPT);
                // In anonymous marking an id would tell a marker whether that student is among their scripts.
                Script script = scripts.withCode(id.text())
                        .or(() -> anonymous ? Optional.empty() : withId(id, byId))
                        .filter(mayChange)
                        .orElseThrow(() -> sheet.fault(
                                row, "`" + id + "` is not a script that you can mark; correct it, or remove the row"));
                Integer earlier = lines.put(script, row.line());
                if (earlier != null) {
                    throw sheet.fault(row, "this script is already on line " + earlier + "; remove one row");
                }
                try {
                    changed += save(sheet, row, script, beforeChange, author) ? 1 : 0;
                } catch (BadInputException | ChangedMeanwhile e) {
                    throw sheet.fault(row, e.getMessage() + " Nothing was imported.");
                }
            }
            return changed;
        });
    }

    private boolean save(Sheet sheet, Row row, Script script, Consumer<Script> beforeChange, Author author) {
        ScriptMarks marks = scripts.marksOf(script, scripts.assignment().standing());
        Optional<Action<Marking>> current = marks.marking(Round.FIRST);
        Marking before = current.map(Action::content).orElse(Marking.EMPTY);
        String comment = textOr(before.comment(), sheet.cell(row, COMMENT));
        boolean changes = !comment.equals(before.comment());
        Map<String, HandMarking.Entered> tasks = new LinkedHashMap<>();
        for (ReportTask task : scripts.manualTasks()) {
            Marking.Entry old =
                    before.tasks().getOrDefault(task.id(), new Marking.Entry(List.of(), null, "", task.outOf()));
            String typed = sheet.cell(row, columnOf(task));
            Optional<HandMark> now = marks.markOf(Round.FIRST, task);
            boolean isNew = !typed.isEmpty()
                    && now.filter(mark -> mark.mark()
                                            .compareTo(
                                                    Marks.parse(typed, task.outOf(), "The mark of task " + task.id()))
                                    == 0)
                            .isEmpty();
            String text = textOr(
                    old.comment(), sheet.cell(row, Column.of(headingOf(task) + OF_A_TASK, task.id() + OF_A_TASK)));
            changes |= isNew || !text.equals(old.comment());
            // A task that has only deductions would get full marks for an empty cell.
            if (isNew || now.isPresent() || !text.isEmpty() || before.tasks().containsKey(task.id())) {
                tasks.put(
                        task.id(),
                        new HandMarking.Entered(
                                old.chosen().stream().map(Rubric.Item::id).toList(),
                                isNew ? typed : Marks.text(old.mark()),
                                text));
            }
        }
        if (!changes) {
            return false;
        }
        beforeChange.accept(script);
        long base = current.map(Action::id).orElse(0L);
        String version = sheet.cell(row, VERSION);
        if (current.isPresent()
                && !version.equals(String.valueOf(base))
                && (!version.isEmpty() || !current.get().author().name().equals(author.name()))) {
            throw new ChangedMeanwhile(
                    current.get().author().name()
                            + " has marked this script, and this row is not based on that marking. Export the table again, or remove the row.");
        }
        boolean finish = scripts.manualTasks().stream()
                .allMatch(task -> !sheet.cell(row, columnOf(task)).isEmpty()
                        || marks.markOf(Round.FIRST, task).isPresent()
                        || marks.override(task.id()).isPresent());
        Report report = scripts.assignment().result(script.student());
        new HandMarking(scripts, script, Round.FIRST)
                .save(
                        new HandMarking.Draft(base, Marking.workOf(report), tasks, before.comments(), comment, finish),
                        report,
                        author);
        return true;
    }

    /** A spreadsheet drops the zeros in front of a number. */
    private static Optional<Script> withId(StudentId id, Map<String, Script> byId) {
        return Optional.ofNullable(byId.get(id.collisionKey())).or(() -> {
            List<Script> alike = byId.entrySet().stream()
                    .filter(each -> id.text().matches("\\d+")
                            && each.getKey().replaceFirst("^0+", "").equals(id.text()))
                    .map(Map.Entry::getValue)
                    .toList();
            return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
        });
    }

    /** A comment that comes back as it was written out is no change, whatever was done to keep it text. */
    private static String textOr(String old, String cell) {
        String text = cell.replace("\r\n", "\n");
        return text.isEmpty() || text.replaceFirst("^'", "").equals(inert(old).replaceFirst("^'", ""))
                ? old
                : text.replaceFirst("^'(?=[-=+@])", "");
    }

    private static String inert(String text) {
        return text.lines().map(MarksCsv::inert).collect(joining("\n"));
    }

    private static String cell(String text) {
        return text.matches("[\\w .-]*") && !text.startsWith("-")
                ? text
                : '"' + inert(text).replace("\"", "\"\"") + '"';
    }

    private static String headingOf(ReportTask task) {
        return "task " + task.id();
    }

    private static Column columnOf(ReportTask task) {
        return Column.of(headingOf(task), task.id(), task.title());
    }
}
