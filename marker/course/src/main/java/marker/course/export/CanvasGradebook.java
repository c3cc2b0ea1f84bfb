package marker.course.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.export.Matching.Clue;
import marker.course.export.Matching.Trust;
import marker.course.roster.Detail;
import marker.course.sheet.Column;
import marker.course.sheet.Row;
import marker.course.sheet.Sheet;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Fills in one assignment's column of a gradebook that Canvas exported. Other columns, and rows that get no grade, are
 * left out, or the import would put back grades that have changed since the export.
 */
public final class CanvasGradebook {
    private static final Column ID = Column.of("ID");
    private static final Column SECTION = Column.of("Section");
    private static final Column NUMBER = Column.of("SIS User ID");
    private static final Column LOGIN = Column.of("SIS Login ID");
    private static final Column STUDENT = Column.of("Student");
    private static final Column FIRST_NAME = Column.of("FirstName");
    private static final Column LAST_NAME = Column.of("LastName");
    private static final Pattern ASSIGNMENT_ID = Pattern.compile("\\s*\\(\\d+\\)$");
    private static final Pattern SPOILT_ID = Pattern.compile("\\d+[.,]\\d+(E\\+\\d+)?");
    private static final Pattern ANONYMOUS = Pattern.compile("anon_[A-Za-z0-9]+");
    private static final Pattern FROM_A_DOWNLOAD = Pattern.compile("(?sU)^(?:(?!anon_)\\w*_(\\d+)|.*)$");

    private final Sheet sheet;
    private final int column;

    private CanvasGradebook(Sheet sheet, int column) {
        this.sheet = sheet;
        this.column = column;
    }

    /** Without a {@code heading}, the column is the one that has the assignment's title or id. */
    public static Exported fill(
            MarkedFolder folder, Path gradebook, @Nullable String heading, Path out, GradebookSettings settings)
            throws IOException {
        folder.requireFinalMarks();
        Sheet sheet = Sheet.read(gradebook, "Canvas gradebook", List.of(ID, SECTION), List.of(STUDENT, NUMBER, LOGIN));
        return new CanvasGradebook(sheet, columnFor(sheet, heading, folder.summary())).write(folder, out, settings);
    }

    private Exported write(MarkedFolder folder, Path out, GradebookSettings settings) throws IOException {
        ExportNotes tally = new ExportNotes(folder);
        List<GradebookStudent> students = sheet.rows().stream()
                .filter(row -> !sheet.cell(row, ID).isEmpty())
                .map(this::enrolled)
                .toList();
        requireNotAnonymous(folder, settings, students);
        Matching matching = match(folder, settings, students, tally);
        Grading grading = new Grading(sheet, settings, tally);
        Optional<Row> points = sheet.rows().stream()
                .filter(row -> sheet.cell(row, ID).isEmpty() && !row.cell(0).isEmpty())
                .findFirst();
        List<List<String>> rows = new ArrayList<>();
        Stream.concat(Stream.of(sheet.header()), points.stream())
                .forEach(row -> rows.add(cells(row, row.cell(column))));
        for (GradebookStudent enrolled : students) {
            String old = enrolled.row().cell(column);
            StudentRow student = matching.resultFor(enrolled).orElse(null);
            if (student != null && (old.equalsIgnoreCase("EX") || isUnavailable(enrolled))) {
                tally.remark(
                        "Excused or not assigned in Canvas, so not changed",
                        student.id().text());
            } else if (student != null) {
                grading.grade(student, points.map(row -> row.cell(column)).orElse(""), points.orElse(sheet.header()))
                        .ifPresent(grade -> {
                            grading.noteReplacing(old, grade, student);
                            tally.wrote(student);
                            rows.add(cells(enrolled.row(), grade));
                        });
            }
        }
        tally.remark("The column is `" + sheet.header().cell(column) + "`.");
        sheet.warnings().forEach(tally::remark);
        Destination.writeCsv(out, sheet, rows);
        return tally.done();
    }

    private void requireNotAnonymous(MarkedFolder folder, GradebookSettings settings, List<GradebookStudent> rows) {
        if (!rows.isEmpty() && rows.stream().allMatch(this::isUnavailable)) {
            throw sheet.fault(
                    sheet.header(),
                    "every grade under `" + sheet.header().cell(column)
                            + "` is N/A. Canvas does that when an assignment is graded anonymously or is assigned to"
                            + " nobody, and then it imports no grades."
                            + " Turn off anonymous grading, and export the gradebook again"
                            + (isAnonymous(folder) ? ". Download the submissions again too, and mark those" : ""));
        }
        if (isAnonymous(folder) && settings.roster() == null) {
            throw new BadInputException(
                    "the reports come from an anonymous download, and the gradebook has no ids such as `"
                            + folder.students().get(0).id()
                            + "`. Turn off anonymous grading in Canvas, download the submissions again and mark those."
                            + " Or add --roster with each student's Canvas id.");
        }
    }

    private static boolean isAnonymous(MarkedFolder folder) {
        return folder.students().stream()
                .allMatch(student -> ANONYMOUS.matcher(student.id().text()).matches());
    }

    private boolean isUnavailable(GradebookStudent enrolled) {
        return enrolled.row().cell(column).equalsIgnoreCase("N/A");
    }

    private Matching match(
            MarkedFolder folder, GradebookSettings settings, List<GradebookStudent> rows, ExportNotes tally) {
        Matching matching = new Matching(folder, settings.roster(), rows, tally);
        matching.by(new Clue(
                "Canvas id", Trust.CERTAIN, person -> person.detail(Detail.CANVAS_ID), GradebookStudent::ownId));
        int before = matching.unplaced().size();
        matching.by(new Clue(
                "Canvas id",
                Trust.CERTAIN,
                person -> person.result().id().text(),
                row -> row.name().toLowerCase(Locale.ROOT).replaceAll("(?U)\\W", "") + "_" + row.ownId()));
        int after = matching.unplaced().size();
        matching.bySharedClues();
        // A bare number is more likely the university's than Canvas's, so this is a last resort.
        if (matching.unplaced().size() == before) {
            matching.by(new Clue("Canvas id", Trust.LIKELY, Person::id, GradebookStudent::ownId));
        }
        // An id such as cs_501 is a download's only if others were, or if nothing else explains the ids.
        if (after < before || matching.unplaced().size() == before) {
            matching.by(new Clue(
                    "the Canvas id, but the name differs."
                            + " If this is a group's submission, the other members got no mark; add --roster with a group"
                            + " column",
                    Trust.DOUBTFUL,
                    person -> FROM_A_DOWNLOAD.matcher(person.id()).replaceFirst("$1"),
                    GradebookStudent::ownId));
        }
        matching.finish(sheet.file().toString());
        return matching;
    }

    private GradebookStudent enrolled(Row row) {
        if (SPOILT_ID.matcher(sheet.cell(row, ID)).matches()) {
            throw sheet.fault(
                    row,
                    "the ID `" + sheet.cell(row, ID)
                            + "` has been changed by another program; export the gradebook again, and give the file"
                            + " unchanged");
        }
        String login = sheet.cell(row, LOGIN);
        String name = sheet.has(STUDENT)
                ? sheet.cell(row, STUDENT)
                : sheet.cell(row, LAST_NAME) + ", " + sheet.cell(row, FIRST_NAME);
        return new GradebookStudent(
                row, sheet.cell(row, ID), sheet.cell(row, NUMBER), login.contains("@") ? login : "", login, name, "");
    }

    /** Canvas reads the columns up to the section by their places. */
    private List<String> cells(Row row, String grade) {
        return Stream.concat(
                        IntStream.rangeClosed(0, sheet.placeOf(SECTION))
                                .mapToObj(place -> place < row.written().size()
                                        ? row.written().get(place)
                                        : ""),
                        Stream.of(grade))
                .toList();
    }

    private static int columnFor(Sheet sheet, @Nullable String heading, Summary summary) {
        List<String> headings = sheet.header().cells();
        Column wanted = heading == null ? Column.of(summary.title(), summary.assignment()) : Column.of(heading);
        if (headings.stream().limit(sheet.placeOf(SECTION)).anyMatch(ASSIGNMENT_ID.asPredicate())) {
            throw sheet.fault(
                    sheet.header(),
                    "an assignment's column comes before `Section`, but Canvas needs the first columns in their"
                            + " original order; export the gradebook again, and do not move its columns");
        }
        List<Integer> places = IntStream.range(sheet.placeOf(SECTION) + 1, headings.size())
                .filter(place -> wanted.isHeaded(headings.get(place))
                        || wanted.isHeaded(
                                ASSIGNMENT_ID.matcher(headings.get(place)).replaceFirst("")))
                .boxed()
                .toList();
        if (places.size() == 1) {
            return places.get(0);
        }
        List<String> choices = places.isEmpty()
                ? headings.stream().filter(ASSIGNMENT_ID.asPredicate()).toList()
                : places.stream().map(headings::get).toList();
        throw sheet.fault(
                sheet.header(),
                (places.isEmpty() ? "no assignment is" : "several assignments are") + " called `" + wanted.heading()
                        + "`; "
                        + (choices.isEmpty()
                                ? "create it in Canvas, and export the gradebook again"
                                : "choose with --column from " + Reasons.some(choices)));
    }
}
