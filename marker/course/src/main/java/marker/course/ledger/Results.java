package marker.course.ledger;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import marker.course.hand.Marking;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.course.sqlite.Database;
import marker.engine.result.Mode;
import marker.engine.result.Status;
import org.jspecify.annotations.Nullable;

/** The ledger's results: what marking gave, before any override. */
public final class Results {
    private static final String OF_STUDENT = "SELECT * FROM results WHERE assignment = ? AND student = ? AND mode = ?";
    private static final String NEWEST_FIRST = " ORDER BY id DESC";

    private final Clock clock;
    private final Database database;

    /** {@code id} rises with each result that is recorded. */
    public record Entry(long id, Instant at, Report report, ResultInputs basis) {
        public Entry with(Report other) {
            return new Entry(id, at, other, basis);
        }
    }

    /** An entry without its report, which is slow to read. */
    public record Outline(
            long id, Instant at, Status status, @Nullable String repository) {}

    /** A repository that some result of the student's came from. */
    public record Source(String assignment, String student, String repository) {}

    Results(Database database, Clock clock) {
        this.clock = clock;
        this.database = database;
    }

    /** Returns false, and adds nothing, if the student's latest result is just this. */
    public boolean record(Report report, ResultInputs basis) {
        return record(report, basis, List.of());
    }

    /** With the paths of the files that were handed in. */
    public boolean record(Report report, ResultInputs basis, Collection<String> paths) {
        return database.update(
                        """
                        INSERT INTO results
                          (assignment, student, mode, status, commit_id, mark, out_of, repository, checks, work, at, report, scheme, paths, manual)
                        SELECT ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15 WHERE NOT EXISTS (
                          SELECT 1 FROM results WHERE repository IS ?8 AND scheme = ?13 AND work = ?10 AND report = ?12
                            AND id = (SELECT max(id) FROM results WHERE assignment = ?1 AND student = ?2 AND mode = ?3))""",
                        report.assignment(),
                        report.student(),
                        report.mode(),
                        report.status(),
                        report.commit(),
                        report.mark(),
                        report.outOf(),
                        basis.repository(),
                        basis.checks(),
                        basis.work(),
                        clock.instant(),
                        packed(report),
                        basis.scheme(),
                        String.join("\n", paths),
                        !report.manualTasks().isEmpty())
                > 0;
    }

    /**
     * An error never replaces a mark: this is the mark that stands, with the failure noted on it. An error does replace
     * `no-submission`, whose zero may no longer be true.
     *
     * @param earlier the student's own results, newest first
     */
    public static Optional<Entry> markKeptDespite(String failure, Stream<Entry> earlier) {
        return earlier.filter(entry -> entry.report().status() != Status.ERROR)
                .findFirst()
                .filter(entry -> entry.report().status() == Status.MARKED)
                .map(kept -> new Entry(kept.id(), kept.at(), kept.report().withLatestError(failure), kept.basis()));
    }

    public Optional<Entry> latest(String assignment, String student, Mode mode) {
        return latestUpTo(assignment, student, mode, Long.MAX_VALUE);
    }

    public Optional<Entry> latestUpTo(String assignment, String student, Mode mode, long id) {
        return database.first(OF_STUDENT + " AND id <= ?" + NEWEST_FIRST, Results::read, assignment, student, mode, id);
    }

    /** Of the student's latest final result. It reads no report. */
    public boolean hasManualTasks(String assignment, String student) {
        return database.first(
                        OF_STUDENT.replace("*", "manual") + NEWEST_FIRST,
                        row -> row.getBoolean(1),
                        assignment,
                        student,
                        Mode.FINAL)
                .orElse(false);
    }

    /** The files that the student's latest final result was chosen from; none if it is older than that record. */
    public List<String> paths(String assignment, String student) {
        return database.first(
                        OF_STUDENT.replace("*", "paths") + NEWEST_FIRST,
                        row -> row.getString(1).lines().toList(),
                        assignment,
                        student,
                        Mode.FINAL)
                .orElse(List.of());
    }

    /** The last final result under each of the student's schemes, newest first, if it is of the code that this report has. */
    List<Report> earlierOfSameWork(Report report) {
        String work = Marking.workOf(report);
        return database
                .query(
                        "SELECT * FROM results WHERE id IN (" + OF_STUDENT.replace("*", "max(id)")
                                + " GROUP BY checks, work)" + NEWEST_FIRST,
                        Results::read,
                        report.assignment(),
                        report.student(),
                        Mode.FINAL)
                .stream()
                .map(Entry::report)
                .filter(earlier -> Marking.workOf(earlier).equals(work))
                .toList();
    }

    Optional<Entry> earliest(String assignment, String student, Mode mode) {
        return database.first(OF_STUDENT + " ORDER BY id", Results::read, assignment, student, mode);
    }

    /** The commit's latest result by that time, or else its first one after it. */
    public Optional<Entry> ofCommit(String assignment, String student, Mode mode, String commit, Instant by) {
        return database.first(
                OF_STUDENT + " AND commit_id = ? ORDER BY CASE WHEN at <= ? THEN -id ELSE id END",
                Results::read,
                assignment,
                student,
                mode,
                commit,
                by);
    }

    /** In every assignment and mode, oldest first. */
    public List<Entry> of(String student) {
        return database.query("SELECT * FROM results WHERE student = ? ORDER BY id", Results::read, student);
    }

    public List<String> assignments() {
        return database.query("SELECT DISTINCT assignment FROM results ORDER BY 1", row -> row.getString(1));
    }

    public List<String> students() {
        return database.query("SELECT DISTINCT student FROM results ORDER BY 1", row -> row.getString(1));
    }

    /** Newest first. */
    public List<Outline> outlines(String assignment, String student, Mode mode) {
        return database.query(
                OF_STUDENT.replace("*", "id, at, status, repository") + NEWEST_FIRST,
                row -> new Outline(
                        row.getLong("id"),
                        Database.instant(row, "at"),
                        Database.word(row, "status", Status.class),
                        row.getString("repository")),
                assignment,
                student,
                mode);
    }

    public Entry entry(Outline outline) {
        return database.first("SELECT * FROM results WHERE id = ?", Results::read, outline.id())
                .orElseThrow();
    }

    /** Those whose work has ever been marked. */
    public List<String> studentsMarked(String assignment, Mode mode) {
        return database.query(
                "SELECT DISTINCT student FROM results WHERE (assignment, mode, status) = (?, ?, ?) ORDER BY 1",
                row -> row.getString(1),
                assignment,
                mode,
                Status.MARKED);
    }

    /** The commits that the student has a result for. */
    public List<String> commits(String assignment, String student, Mode mode) {
        return database.query(
                OF_STUDENT.replace("*", "DISTINCT commit_id") + " AND commit_id IS NOT NULL",
                row -> row.getString(1),
                assignment,
                student,
                mode);
    }

    /** The fingerprints that the assignment has been marked under. */
    public List<String> schemes(String assignment, Mode mode) {
        return database.query(
                "SELECT DISTINCT scheme FROM results WHERE assignment = ? AND mode = ?",
                row -> row.getString(1),
                assignment,
                mode);
    }

    public List<Source> sources() {
        return database.query(
                "SELECT DISTINCT assignment, student, repository FROM results WHERE repository IS NOT NULL",
                row -> new Source(row.getString(1), row.getString(2), row.getString(3)));
    }

    private static byte[] packed(Report report) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(ReportJson.write(report));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Entry read(ResultSet row) throws SQLException, IOException {
        long id = row.getLong("id");
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(row.getBytes("report")))) {
            return new Entry(
                    id,
                    Database.instant(row, "at"),
                    ReportJson.parse(in.readAllBytes())
                            .orElseThrow(() -> new IOException("result " + id + " is damaged")),
                    new ResultInputs(
                            row.getString("repository"),
                            row.getString("scheme"),
                            row.getString("checks"),
                            row.getString("work")));
        }
    }
}
