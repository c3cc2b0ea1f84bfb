package marker.course.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.DecodedText;
import marker.common.Reasons;
import marker.course.insight.Alarms;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportJson;
import marker.course.student.StudentId;
import marker.course.summary.MarksCsv;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.course.summary.TaskMark;
import marker.engine.result.Mode;
import org.jspecify.annotations.Nullable;

/**
 * One assignment's output folder, or a course's totals in the same shape. Only a row for each student is kept in memory; reports are read when asked for.
 *
 * @param whole false if one student was picked out
 * @param withheld why some students' marks must not be exported, for a warning; their rows have none
 * @param totals for a course's totals, which have no reports: the marks that each is made of; otherwise null
 */
public record MarkedFolder(
        Path root,
        Summary summary,
        List<String> remarks,
        List<String> problems,
        boolean whole,
        Map<StudentId, String> withheld,
        @Nullable Map<StudentId, String> totals) {
    static final String HELD_BACK = "Held back from the release, so no mark was exported";

    private static final String STUDENTS = "students";
    private static final String REPORT = "report.json";

    public static MarkedFolder read(Path root) throws IOException {
        // Reports outlive their students' place in the cohort, and marks.csv says who is in it.
        Path marks = root.resolve("marks.csv");
        Optional<String> roll = Files.isRegularFile(marks)
                ? Optional.of(DecodedText.of(Files.readAllBytes(marks)).text())
                : Optional.empty();
        List<StudentRow> rows = new ArrayList<>();
        List<String> gone = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        List<String> stillDue = new ArrayList<>();
        Report sample = null;
        for (Path folder : studentFolders(root)) {
            Report report = ReportJson.read(folder.resolve(REPORT)).orElse(null);
            if (report == null || !folder.endsWith(new StudentId(report.student()).folderName())) {
                problems.add(
                        folder.resolve(REPORT) + " is missing or damaged, or belongs to another student; mark again.");
            } else if (roll.isPresent() && !roll.get().contains("\n" + MarksCsv.text(report.student()) + ",")) {
                gone.add(report.student());
            } else {
                rows.add(StudentRow.of(new StudentId(report.student()), report));
                if (report.deadlines().stream().anyMatch(MarkedFolder::isAhead)) {
                    stillDue.add(report.student());
                }
                sample = sample == null || sample.latestError() != null ? report : sample;
            }
        }
        if (sample == null) {
            throw new BadInputException(
                    gone.isEmpty()
                            ? root + " holds no reports; run `marker mark` first"
                            : marks + " lists none of the students that have reports; mark again to rewrite it");
        }
        Summary summary = summaryOf(sample, rows);
        if (roll.isPresent() && !roll.get().equals(MarksCsv.of(summary))) {
            problems.add(marks + " does not agree with the reports, so the marks in the reports were used."
                    + " Either the file was edited, or a run has not finished; mark again.");
        }
        return new MarkedFolder(root, summary, remarks(summary, gone, stillDue), problems, true, Map.of(), null);
    }

    /** The same folder with one student only. */
    public MarkedFolder only(String student) throws IOException {
        StudentRow row = students().stream()
                .filter(each -> each.id().collisionKey().equals(new StudentId(student).collisionKey()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        root + " has no report for `" + student + "`; give an id exactly as it is in marks.csv"));
        Summary own = totals == null ? summaryOf(report(row), List.of(row)) : withRows(List.of(row));
        return new MarkedFolder(root, own, List.of(), List.of(), false, withheld, totals);
    }

    /** They keep their rows, so that nobody else is taken for them in a gradebook. */
    public MarkedFolder holdingBack(Collection<String> held) {
        Map<StudentId, String> reasons = new HashMap<>(withheld);
        held.forEach(student -> reasons.put(new StudentId(student), HELD_BACK));
        List<StudentRow> rows = students().stream()
                .map(row -> reasons.containsKey(row.id())
                        ? new StudentRow(
                                row.id(),
                                row.status(),
                                null,
                                row.outOf(),
                                row.tasks(),
                                row.commit(),
                                row.error(),
                                row.staffNotes(),
                                row.failures(),
                                row.standing())
                        : row)
                .toList();
        return new MarkedFolder(root, withRows(rows), remarks, problems, whole, reasons, totals);
    }

    /** With further reasons why the marks may be out of date. */
    public MarkedFolder withProblems(List<String> more) {
        return new MarkedFolder(
                root,
                summary,
                remarks,
                Stream.concat(problems.stream(), more.stream()).toList(),
                whole,
                withheld,
                totals);
    }

    public List<StudentRow> students() {
        return summary.rows();
    }

    Report report(StudentRow student) throws IOException {
        Path file = root.resolve(STUDENTS).resolve(student.id().folderName()).resolve(REPORT);
        return ReportJson.read(file).orElseThrow(() -> new IOException(file + " changed while it was being read"));
    }

    void requireFinalMarks() {
        if (summary.mode() == Mode.FEEDBACK) {
            throw new BadInputException(root + " holds feedback from the visible checks, not final marks;"
                    + " mark again without --feedback");
        }
    }

    private Summary withRows(List<StudentRow> rows) {
        return new Summary(
                summary.assignment(),
                summary.title(),
                summary.mode(),
                summary.sandbox(),
                summary.tasks(),
                rows,
                List.of(),
                0);
    }

    private static List<Path> studentFolders(Path root) throws IOException {
        if (!Files.isDirectory(root.resolve(STUDENTS))) {
            List<String> assignments = Files.isDirectory(root)
                    ? foldersIn(root).stream()
                            .filter(folder -> Files.isDirectory(folder.resolve(STUDENTS)))
                            .map(Path::toString)
                            .toList()
                    : List.of();
            throw new BadInputException(root + " is not a folder of reports; give "
                    + (assignments.isEmpty()
                            ? "the one that `marker mark` wrote, such as reports/wordle"
                            : "the folder of one assignment: " + Reasons.some(assignments)));
        }
        return foldersIn(root.resolve(STUDENTS));
    }

    private static List<Path> foldersIn(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(Files::isDirectory).sorted().toList();
        }
    }

    private static Summary summaryOf(Report sample, List<StudentRow> rows) {
        List<TaskMark> tasks = sample.tasks().stream()
                .map(task -> new TaskMark(task.id(), task.title(), null, task.outOf(), 0, 0, task.manual()))
                .toList();
        return new Summary(
                sample.assignment(), sample.title(), sample.mode(), sample.sandbox(), tasks, rows, List.of(), 0);
    }

    private static boolean isAhead(ReportDeadline deadline) {
        try {
            return OffsetDateTime.parse(deadline.due()).toInstant().isAfter(Instant.now());
        } catch (DateTimeParseException edited) {
            return false;
        }
    }

    private static List<String> remarks(Summary summary, List<String> gone, List<String> stillDue) {
        List<String> remarks = new ArrayList<>();
        if (!gone.isEmpty()) {
            remarks.add("Not in marks.csv, so not exported: " + Reasons.some(gone) + ".");
        }
        if (!stillDue.isEmpty()) {
            remarks.add("The deadline has not passed for " + Reasons.some(stillDue)
                    + ". Their marks may change. Any student's report could show them the hidden checks.");
        }
        if (summary.sandbox().equals("none")) {
            remarks.add("Student code ran with no sandbox, so it could have changed its own mark.");
        }
        Alarms.of(summary).forEach(alarm -> remarks.add(alarm.sentence()));
        return remarks;
    }
}
