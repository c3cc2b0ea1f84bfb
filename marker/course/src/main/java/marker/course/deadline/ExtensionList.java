package marker.course.deadline;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.Spelling;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.coursefile.WrittenTime;
import marker.course.roster.Detail;
import marker.course.roster.RosterColumns;
import marker.course.sheet.Column;
import marker.course.sheet.Row;
import marker.course.sheet.Sheet;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/** The rows of an extension list that bear on one assignment. */
final class ExtensionList {
    private static final Column ASSIGNMENT = Column.of(
            "assignment",
            "assignment id",
            "assignment name",
            "coursework",
            "cw",
            "assessment",
            "assessment name",
            "homework",
            "exercise",
            "lab");
    private static final Column TASK = Column.of("task", "task id");
    private static final Column DATE = Column.of(
            "new deadline",
            "extended deadline",
            "revised deadline",
            "revised due date",
            "new date",
            "new due date",
            "extended due date",
            "extended to",
            "extended until",
            "extension until",
            "extension date",
            "until",
            "deadline",
            "due date",
            "due");
    private static final Column DAYS = Column.of("days", "extra days", "extension days", "days granted", "extension");
    private static final Column HOURS = Column.of("hours", "extra hours", "extension hours", "hours granted");
    private static final Column STATUS = Column.of("status", "decision", "outcome", "approved", "granted");

    private static final Pattern GRANTED = Pattern.compile(
            "(?i)y|yes|true|ok|approved?|granted|accepted|agreed|confirmed|upheld|authori[sz]ed|[1x✓✔]");
    private static final Pattern NOT_GRANTED = Pattern.compile(
            "(?i)no?|false|0|not .*|pending.*|awaiting.*|(in|under) review|requested|rejected|refused|declined|denied"
                    + "|withdrawn|revoked|cancell?ed");

    private final Course course;
    private final CourseAssignment assignment;
    private final Sheet sheet;
    private final WrittenTime.@Nullable Order order;
    private final List<Extension> extensions = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private ExtensionList(Course course, CourseAssignment assignment, Path file) {
        this.course = course;
        this.assignment = assignment;
        this.sheet = Sheet.read(
                file, "extension list", List.of(RosterColumns.STUDENT), List.of(ASSIGNMENT, TASK, DATE, DAYS, HOURS));
        if (!sheet.has(DATE) && !sheet.has(DAYS) && !sheet.has(HOURS)) {
            throw sheet.fault(
                    sheet.header(),
                    "no column is headed `deadline` or `days`; add one, or rename the column that holds them");
        }
        this.order = WrittenTime.orderShownBy(
                sheet.rows().stream().flatMap(row -> Stream.of(sheet.cell(row, DATE), sheet.cell(row, DAYS))));
        warnings.addAll(sheet.warnings(RosterColumns.STUDENT));
    }

    /** {@code usual} is what is due from a student with no extension. */
    static ExtensionList read(Path file, Course course, CourseAssignment assignment, Members members, List<Due> usual) {
        ExtensionList list = new ExtensionList(course, assignment, file);
        for (Row row : list.sheet.rows()) {
            if (list.isGranted(row) && list.bearsOnAssignment(row)) {
                list.student(row, members).ifPresent(student -> list.add(row, student, usual));
            }
        }
        return list;
    }

    List<Extension> extensions() {
        return extensions;
    }

    List<String> warnings() {
        return warnings;
    }

    /** A word that is not known is refused, since either guess could change a mark. */
    private boolean isGranted(Row row) {
        String status = sheet.cell(row, STATUS);
        if (NOT_GRANTED.matcher(status).matches()) {
            return false;
        }
        if (status.isEmpty()) {
            if (sheet.rows().stream()
                    .anyMatch(
                            other -> GRANTED.matcher(sheet.cell(other, STATUS)).matches())) {
                throw sheet.fault(
                        row,
                        "other rows say that the extension was granted, but this row does not say; write `approved`,"
                                + " `pending` or `rejected`");
            }
        } else if (!GRANTED.matcher(status).matches()) {
            throw sheet.fault(
                    row,
                    "`" + status + "` does not say whether this was granted; write `approved`, `pending` or `rejected`,"
                            + " or rename the column");
        }
        return true;
    }

    private boolean bearsOnAssignment(Row row) {
        String name = sheet.cell(row, ASSIGNMENT);
        if (name.isEmpty() || assignment.isNamed(name)) {
            return true;
        }
        if (course.assignments().stream().noneMatch(other -> other.isNamed(name))) {
            List<String> ids =
                    course.assignments().stream().map(CourseAssignment::id).toList();
            throw sheet.fault(row, "the course has no assignment `" + name + "`; " + Spelling.advice(name, ids));
        }
        return false;
    }

    /** A slip in an id would cost a student their extension, so it is refused wherever it can be told. */
    private Optional<StudentId> student(Row row, Members members) {
        String id = sheet.student(row, RosterColumns.STUDENT).text();
        Optional<StudentId> found = members.find(id)
                .or(() -> members.find(sheet.cell(row, Detail.EMAIL.column())))
                .map(Member::id);
        if (found.isPresent()) {
            return found;
        }
        boolean mayBeOnAnotherRoster = sheet.cell(row, ASSIGNMENT).isEmpty()
                && sharers().anyMatch(other -> !other.enrolment().hasTheStudentsOf(assignment.enrolment()));
        // Canvas lists only those who have handed in.
        if (mayBeOnAnotherRoster
                || members.downloads().filter(work -> !work.listsEverybody()).isPresent()) {
            warn(row, "`" + id + "` is not a student of `" + assignment.id() + "`, so this extension was not used");
            return found;
        }
        List<String> ids =
                members.all().stream().map(member -> member.id().text()).toList();
        throw sheet.fault(
                row,
                "`" + id + "` is not in the "
                        + (assignment.enrolment().download() != null
                                        && assignment.enrolment().roster() == null
                                ? "worksheet"
                                : "roster")
                        + "; "
                        + Spelling.nearest(id, ids)
                                .map(near -> "did you mean `" + near + "`?")
                                .orElse("correct the id, or remove the row"));
    }

    private void add(Row row, StudentId student, List<Due> usual) {
        String task = sheet.cell(row, TASK);
        List<Due> affected = usual.stream()
                .filter(due -> task.isEmpty() || due.tasks().contains(task))
                .toList();
        if (affected.isEmpty()) {
            throw sheet.fault(
                    row,
                    "`" + assignment.id() + "` has no task `" + task + "`; give a task's id, or leave the cell empty");
        }
        try {
            UnaryOperator<ZonedDateTime> move = move(row);
            if (affected.stream()
                    .filter(due -> move.apply(due.time()).isAfter(due.time()))
                    .toList()
                    .isEmpty()) {
                warn(row, "the extension for `" + student + "` does not end after the deadline, so it changes nothing");
            }
            extensions.add(new Extension(student, task, move));
        } catch (IllegalArgumentException e) {
            throw sheet.fault(row, String.valueOf(e.getMessage()));
        }
    }

    private UnaryOperator<ZonedDateTime> move(Row row) {
        String hours = sheet.cell(row, HOURS);
        List<String> given = Stream.of(
                        sheet.cell(row, DATE), sheet.cell(row, DAYS), hours.matches("[+\\d.,]+") ? hours + "h" : hours)
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (given.size() != 1) {
            throw sheet.fault(
                    row,
                    given.isEmpty()
                            ? "this row gives no new deadline and no days; fill in one, or remove the row"
                            : "this row gives more than one of a deadline, days and hours; keep only one");
        }
        Optional<ExtraTime> length = ExtraTime.parse(given.get(0));
        if (length.isPresent()) {
            return length.get()::addedTo;
        }
        WrittenTime until = WrittenTime.parse(given.get(0), order);
        if (sheet.cell(row, ASSIGNMENT).isEmpty() && sharers().count() > 1) {
            throw sheet.fault(
                    row,
                    "this date could be for any of the course's assignments; name one in a column headed `assignment`");
        }
        if (Duration.ZERO.equals(until.timeOfDay())) {
            // A spreadsheet adds this time to a date that had none.
            warn(
                    row,
                    "`" + until.text()
                            + "` is midnight at the start of that day; if you did not mean that, give another time, or"
                            + " only the date");
        }
        return time -> until.in(course.zone(), time.toLocalTime());
    }

    /** The assignments that this list is for. */
    private Stream<CourseAssignment> sharers() {
        return course.assignments().stream()
                .filter(other -> sheet.file().equals(other.extensions())
                        && !other.deadlines().isEmpty());
    }

    private void warn(Row row, String text) {
        warnings.add(sheet.file() + ":" + row.line() + ": " + text);
    }
}
