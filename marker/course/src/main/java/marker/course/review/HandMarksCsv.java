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

    /** The version lets an import notice that the marking, its values or the work has changed since. */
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
                row.add(markIn(marks, task));
                row.add(Optional.ofNullable(marking.tasks().get(task.id()))
                        .map(Marking.Entry::comment)
                        .orElse(""));
            }
            row.add(marking.comment());
            row.add(RowVersion.of(idOf(marks), script.work(), marksIn(marks)).toString());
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
        Marking before = marks.marking(Round.FIRST).map(Action::content).orElse(Marking.EMPTY);
        Optional<RowVersion> version = RowVersion.parse(sheet.cell(row, VERSION));
        List<String> now = marksIn(marks);
        List<String> typed = typedMarks(sheet, row, version, now);
        String comment = textOr(before.comment(), sheet.cell(row, COMMENT));
        boolean changesAMark = false;
        boolean changesWords = !comment.equals(before.comment());
        boolean isWhole = true;
        Map<String, HandMarking.Entered> tasks = new LinkedHashMap<>();
        for (int i = 0; i < now.size(); i++) {
            ReportTask task = scripts.manualTasks().get(i);
            Marking.Entry old =
                    before.tasks().getOrDefault(task.id(), new Marking.Entry(List.of(), null, "", task.outOf()));
            boolean isNew = !typed.get(i).isEmpty() && !typed.get(i).equals(now.get(i));
            String text = textOr(
                    old.comment(), sheet.cell(row, Column.of(headingOf(task) + OF_A_TASK, task.id() + OF_A_TASK)));
            changesAMark |= isNew;
            changesWords |= !text.equals(old.comment());
            // A mark that is in doubt is not confirmed by a change to another task.
            boolean stands = !now.get(i).isEmpty()
                    && marks.markOf(Round.FIRST, task)
                            .map(HandMark::doubt)
                            .orElse("")
                            .isEmpty();
            isWhole &= isNew || stands || marks.override(task.id()).isPresent();
            // A task that has only deductions would get full marks for an empty cell.
            if (isNew || !text.isEmpty() || before.tasks().containsKey(task.id())) {
                tasks.put(
                        task.id(),
                        new HandMarking.Entered(
                                old.chosen().stream().map(Rubric.Item::id).toList(),
                                isNew ? typed.get(i) : Marks.text(old.mark()),
                                text));
            }
        }
        if (!changesAMark && !changesWords) {
            return false;
        }
        beforeChange.accept(script);
        requireCurrent(version, marks, changesAMark, author);
        Report report = scripts.assignment().result(script.student());
        String work = Marking.workOf(report);
        // Marks for work that has been replaced since the export stand, and are flagged like any others.
        String seen = version.map(RowVersion::work)
                .filter(start -> !work.startsWith(start))
                .orElse(work);
        new HandMarking(scripts, script, Round.FIRST)
                .save(
                        new HandMarking.Draft(
                                idOf(marks), seen, tasks, before.comments(), comment, isWhole && changesAMark),
                        report,
                        author);
        return true;
    }

    /** A row whose marks are as they were exported gives none, or it would undo a later change to the rubric. */
    private List<String> typedMarks(Sheet sheet, Row row, Optional<RowVersion> version, List<String> now) {
        List<String> cells = scripts.manualTasks().stream()
                .map(task -> sheet.cell(row, columnOf(task)))
                .toList();
        if (version.filter(exported -> exported.hasMarks(cells)).isPresent()) {
            return now;
        }
        List<String> typed = scripts.manualTasks().stream()
                .map(task -> {
                    String cell = sheet.cell(row, columnOf(task));
                    return cell.isEmpty()
                            ? ""
                            : Marks.text(Marks.parse(cell, task.outOf(), "The mark of task " + task.id()));
                })
                .toList();
        return version.filter(exported -> exported.hasMarks(typed)).isPresent() ? now : typed;
    }

    private void requireCurrent(Optional<RowVersion> version, ScriptMarks marks, boolean changesAMark, Author author) {
        // The same table may come again, with another column filled in.
        if (marks.marking(Round.FIRST)
                .filter(own -> !own.content().done() && own.author().name().equals(author.name()))
                .isPresent()) {
            return;
        }
        marks.marking(Round.FIRST).ifPresent(current -> {
            if (!version.map(exported -> exported.marking() == current.id())
                    .orElse(current.author().name().equals(author.name()))) {
                throw new ChangedMeanwhile(
                        current.author().name()
                                + " has marked this script, and this row is not based on that marking. Export the table again, or remove the row.");
            }
        });
        if (changesAMark
                && version.filter(exported -> !exported.hasMarks(marksIn(marks)))
                        .isPresent()) {
            throw new ChangedMeanwhile(
                    "The rubric or the bank has changed this script's marks since the export. Export the table again, or remove the row.");
        }
    }

    /** In the order of the manual tasks, and empty where there is none. */
    private List<String> marksIn(ScriptMarks marks) {
        return scripts.manualTasks().stream().map(task -> markIn(marks, task)).toList();
    }

    /** A mark that is typed in a draft counts here, so that a table can be filled in a column at a time. */
    private static String markIn(ScriptMarks marks, ReportTask task) {
        return marks.markOf(Round.FIRST, task)
                .map(HandMark::mark)
                .or(() -> marks.marking(Round.FIRST)
                        .map(action -> action.content().tasks().get(task.id()))
                        .map(Marking.Entry::mark))
                .map(Marks::text)
                .orElse("");
    }

    private static long idOf(ScriptMarks marks) {
        return marks.marking(Round.FIRST).map(Action::id).orElse(0L);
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
