package marker.course.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.course.gradebook.Gradebook;
import marker.course.gradebook.Identities;
import marker.course.report.Marks;
import marker.course.student.StudentId;
import marker.course.summary.MarksCsv;
import marker.course.summary.StudentRow;
import org.jspecify.annotations.Nullable;

/** A course's marks and totals, for the import of Moodle's gradebook. A mark that is not final, or is held back, is left blank. */
public final class MoodleGradebook {
    /** A column by which Moodle can find a user. */
    private record Key(String heading, Function<Identities.Identity, String> value) {}

    private static final List<Key> KEYS = List.of(
            new Key("Email address", Identities.Identity::email),
            new Key("ID number", Identities.Identity::number),
            new Key("Username", Identities.Identity::login));

    private final Gradebook gradebook;

    /** The one that most students have. Null if none has any, so that only their ids are left. */
    private final @Nullable Key key;

    private MoodleGradebook(Gradebook gradebook) {
        this.gradebook = gradebook;
        this.key = KEYS.stream()
                .filter(each -> holdersOf(each) > 0)
                .min(Comparator.comparingLong(each -> -holdersOf(each)))
                .orElse(null);
    }

    /** The file's text. */
    public static String csv(Gradebook gradebook) {
        return new MoodleGradebook(gradebook).text(gradebook.rows());
    }

    /** Writes the students of {@code totals}, which are that gradebook's. */
    public static Exported write(Gradebook gradebook, MarkedFolder totals, Path out) throws IOException {
        MoodleGradebook file = new MoodleGradebook(gradebook);
        ExportNotes tally = new ExportNotes(totals);
        Map<StudentId, Gradebook.Row> rows =
                gradebook.rows().stream().collect(toMap(Gradebook.Row::student, row -> row));
        List<Gradebook.Row> chosen = new ArrayList<>();
        for (StudentRow student : totals.students()) {
            Gradebook.Row row = requireNonNull(rows.get(student.id()));
            chosen.add(row);
            if (!file.canBeFound(row)) {
                tally.problem(
                        "Left out, because the roster has no `"
                                + requireNonNull(file.key).heading() + "` for them",
                        student);
            } else if (student.mark() == null) {
                tally.hasNoMark(student);
            } else {
                tally.wrote(student);
            }
        }
        tally.remark(
                file.key == null
                        ? "The roster has no addresses, ID numbers or logins. In Moodle, map `Student` to whichever of those the ids are."
                        : "In Moodle, identify users by `" + file.key.heading() + "`.");
        Destination.write(out, stream -> stream.write(file.text(chosen).getBytes(UTF_8)));
        return tally.done();
    }

    private String text(List<Gradebook.Row> rows) {
        Stream<String> headings = Stream.of(
                        Stream.ofNullable(key).map(Key::heading),
                        Stream.of("Student"),
                        gradebook.columns().stream().map(Gradebook.Column::title),
                        Stream.of(CourseTotals.TITLE))
                .flatMap(cells -> cells);
        return Stream.concat(
                        Stream.of(headings),
                        rows.stream().filter(this::canBeFound).map(this::cellsOf))
                .map(cells -> cells.map(MarksCsv::text).collect(joining(",", "", "\n")))
                .collect(joining("", "\uFEFF", ""));
    }

    private Stream<String> cellsOf(Gradebook.Row row) {
        return Stream.of(
                        Stream.ofNullable(key).map(each -> each.value().apply(row.identity())),
                        Stream.of(row.student().text()),
                        row.cells().stream()
                                .map(cell -> cell.held() || !cell.problem().isEmpty() ? "" : Marks.text(cell.mark())),
                        Stream.of(gradebook.isHeld(row) ? "" : Marks.text(row.total())))
                .flatMap(cells -> cells);
    }

    /** One row whose user is not found fails the whole import. */
    private boolean canBeFound(Gradebook.Row row) {
        return key == null || !key.value().apply(row.identity()).isEmpty();
    }

    private long holdersOf(Key each) {
        return gradebook.rows().stream()
                .filter(row -> !each.value().apply(row.identity()).isEmpty())
                .count();
    }
}
