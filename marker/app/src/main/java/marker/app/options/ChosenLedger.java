package marker.app.options;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.common.Spelling;
import marker.course.batch.LostOverrides;
import marker.course.batch.WrittenReports;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.StaleMarks;
import marker.course.download.DownloadedWork;
import marker.course.hand.Hold;
import marker.course.ledger.Ledger;
import marker.course.review.MarkedAssignment;
import marker.course.roster.Roster;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/**
 * The ledger that a command was pointed at, by a course file or by a folder of reports.
 *
 * @param course null if a folder was given
 * @param out the folder that holds the ledger
 * @param only the assignment, if the folder given was that of one of a course's
 */
public record ChosenLedger(
        @Nullable Course course, Path out, @Nullable String only) {
    public static final String LABEL = "<course.yaml or report folder>";
    public static final String DESCRIPTION = "The course file, or a folder that `marker mark` wrote.";

    /** Refuses a ledger that is not there, or has lost an override. */
    public static ChosenLedger of(Path given, @Nullable Path out) {
        ChosenLedger chosen = unchecked(given, out);
        LostOverrides.requireNone(chosen.out);
        if (!Files.isRegularFile(Ledger.fileIn(chosen.out))) {
            throw new BadInputException("There is no ledger in " + chosen.out
                    + ". Run `marker mark` first, or give the output folder that you gave to `marker mark`.");
        }
        return chosen;
    }

    /**
     * For a command that reads a folder of reports and not its ledger. It refuses a lost override and a stale mark, and
     * writes what staff have decided since the reports were written. Returns the students who are held back.
     */
    public static List<String> requireSound(Path reports) {
        if (!Files.isDirectory(reports)) {
            return List.of();
        }
        ChosenLedger chosen = unchecked(reports, null);
        LostOverrides.requireNone(chosen.out, chosen.only == null ? chosen.out : chosen.out.resolve(chosen.only));
        if (!Files.isRegularFile(Ledger.fileIn(chosen.out))) {
            return List.of();
        }
        try (Ledger ledger = Ledger.open(chosen.out)) {
            List<String> held = new ArrayList<>();
            for (String id : chosen.only == null ? ledger.results().assignments() : List.of(chosen.only)) {
                MarkedAssignment assignment = chosen.marked(ledger, id);
                if (chosen.only != null || assignment.reports().equals(ledger.folder())) {
                    assignment.staleMarks().ifPresent(StaleMarks::requireNone);
                    assignment.catchUp(() -> {});
                    assignment.standing().all(Hold.KIND, id).stream()
                            .filter(hold -> hold.content().held())
                            .forEach(hold -> held.add(hold.scope().student()));
                }
            }
            return held;
        } catch (IOException e) {
            throw new BadInputException(
                    "The reports in " + reports + " are behind the ledger, and cannot be written again ("
                            + Reasons.of(e) + "). Fix that first.",
                    e);
        }
    }

    /** For the reports of a download: who is who, with Moodle's and Canvas's numbers. */
    public static Optional<Roster> downloadRoster(Path reports) {
        ChosenLedger chosen = unchecked(reports, null);
        if (chosen.only == null || !Files.isRegularFile(Ledger.fileIn(chosen.out))) {
            return Optional.empty();
        }
        try (Ledger ledger = Ledger.open(chosen.out)) {
            return chosen.marked(ledger, chosen.only)
                    .staleMarks()
                    .flatMap(stale -> stale.members().downloads())
                    .map(DownloadedWork::roster);
        }
    }

    public static ChosenLedger unchecked(Path given, @Nullable Path out) {
        ChosenLedger chosen;
        if (!Files.isDirectory(given)) {
            Course course = Course.read(given);
            chosen = new ChosenLedger(course, requireNonNullElse(out, course.out()), null);
        } else if (out != null) {
            throw new BadInputException("--out can only be used with a course.yaml. Remove it.");
        } else if (WrittenReports.areOfACourse(given)) {
            Path whole = given.toAbsolutePath().normalize();
            chosen = new ChosenLedger(null, requireNonNull(whole.getParent()), String.valueOf(whole.getFileName()));
        } else {
            chosen = new ChosenLedger(null, given, null);
        }
        return chosen;
    }

    public MarkedAssignment marked(Ledger ledger, String assignment) {
        return MarkedAssignment.of(ledger, assignment, course == null ? null : course.file());
    }

    public ZoneId zone() {
        return course == null ? ZoneId.systemDefault() : course.zone();
    }

    /** The assignment's id. No name is needed where there is just one. */
    public String assignment(Ledger ledger, @Nullable String name) {
        List<String> ids = course == null
                ? ledger.results().assignments()
                : course.select(name).stream().map(CourseAssignment::id).toList();
        String wanted = course != null ? null : name == null ? only : name;
        List<String> meant = ids.stream()
                .filter(id -> wanted == null || id.equalsIgnoreCase(wanted))
                .toList();
        if (meant.size() == 1) {
            return meant.get(0);
        }
        throw new BadInputException(
                ids.isEmpty()
                        ? "Nothing has been marked into " + out + " yet. Run `marker mark` first."
                        : "Say which assignment with --assignment; "
                                + Spelling.advice(requireNonNullElse(wanted, ""), ids));
    }

    /** The id as it is on record, whatever letter case it was typed in. */
    public static String student(String typed, Collection<String> known) {
        String key = new StudentId(typed).collisionKey();
        return known.stream()
                .filter(id -> new StudentId(id).collisionKey().equals(key))
                .min(Comparator.comparing(id -> !id.equals(typed)))
                .orElseThrow(() -> new BadInputException("The ledger has no student `" + typed + "`; "
                        + Spelling.nearest(typed, known)
                                .map(near -> "did you mean `" + near + "`?")
                                .orElse("give the id as it is in marks.csv.")));
    }
}
