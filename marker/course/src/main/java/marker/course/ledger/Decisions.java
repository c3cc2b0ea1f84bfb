package marker.course.ledger;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import marker.course.action.Actions;
import marker.course.action.Standing;
import marker.course.hand.StaffMarks;
import marker.course.report.Report;
import marker.course.sqlite.Database;
import marker.engine.result.Mode;

/** The ledger's overrides and releases. The latest stands, and those before it stay on record. */
public final class Decisions {
    private final Database database;
    private final Results results;
    private final Actions actions;

    /** Final reports were opened to students, or closed again. */
    public record Release(String assignment, boolean released, String by, Instant at, String reason) {
        public Release(String assignment, boolean released, String by, Instant at) {
            this(assignment, released, by, at, "");
        }
    }

    Decisions(Database database, Results results, Actions actions) {
        this.actions = actions;
        this.results = results;
        this.database = database;
    }

    public void record(StaffDecision ruling) {
        database.update(
                """
                INSERT INTO overrides (assignment, student, mark, commit_id, task, replaced_mark, out_of, reason, author, at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                ruling.assignment(),
                ruling.student(),
                ruling.mark(),
                ruling.commit(),
                ruling.task(),
                ruling.replacedMark(),
                ruling.outOf(),
                ruling.reason(),
                ruling.by(),
                ruling.at());
    }

    public void record(Release release) {
        database.update(
                "INSERT INTO releases (assignment, released, author, at, reason) VALUES (?, ?, ?, ?, ?)",
                release.assignment(),
                release.released(),
                release.by(),
                release.at(),
                release.reason());
    }

    /** Oldest first. */
    public List<StaffDecision> rulings(String assignment, String student) {
        return database.query(
                "SELECT * FROM overrides WHERE assignment = ? AND student = ? ORDER BY id",
                row -> new StaffDecision(
                        assignment,
                        student,
                        Database.decimal(row, "mark"),
                        row.getString("commit_id"),
                        row.getString("task"),
                        Database.decimal(row, "replaced_mark"),
                        new BigDecimal(row.getString("out_of")),
                        row.getString("reason"),
                        row.getString("author"),
                        Database.instant(row, "at")),
                assignment,
                student);
    }

    /** The ruling that names the commit to mark for these tasks. Setting a mark afterwards leaves it standing. */
    public Optional<StaffDecision> chosenCommit(String assignment, String student, List<String> tasks) {
        return rulings(assignment, student).stream()
                .filter(ruling -> ruling.mark() == null && (ruling.task() == null || tasks.contains(ruling.task())))
                .reduce((earlier, later) -> later)
                .filter(ruling -> ruling.commit() != null);
    }

    /** What marking gave, with all that staff have decided. Feedback gets their comments, and is never overridden. */
    public Report applyTo(Report report) {
        return applyTo(
                report,
                report.mode() == Mode.FINAL ? rulings(report.assignment(), report.student()) : List.of(),
                actions.standing());
    }

    /** With the marks of the tasks that stand, and no override of the total. */
    public Report applyToTasks(Report report) {
        return applyTo(report, List.of(), actions.standing());
    }

    /** The final report as it stood when only these rulings and actions had been made. */
    public Report applyTo(Report report, List<StaffDecision> rulings, Standing standing) {
        Report marked = StaffMarks.applyTo(report, standing, () -> results.earlierOfSameWork(report));
        if (rulings.isEmpty()) {
            return marked;
        }
        StaffDecision last = rulings.get(rulings.size() - 1);
        return last.applyTo(marked, wasOnAnotherRepository(last));
    }

    private boolean wasOnAnotherRepository(StaffDecision ruling) {
        List<Results.Outline> outlines = results.outlines(ruling.assignment(), ruling.student(), Mode.FINAL);
        return outlines.stream()
                .filter(result -> !result.at().isAfter(ruling.at()))
                .findFirst()
                .filter(then ->
                        ResultInputs.differ(then.repository(), outlines.get(0).repository()))
                .isPresent();
    }

    /** All of them or none. */
    public void record(List<StaffDecision> rulings) {
        database.atomically(() -> {
            rulings.forEach(this::record);
            return true;
        });
    }

    /** Oldest first. */
    public List<Release> releases(String assignment) {
        return database.query(
                "SELECT * FROM releases WHERE assignment = ? ORDER BY id",
                row -> new Release(
                        assignment,
                        row.getBoolean("released"),
                        row.getString("author"),
                        Database.instant(row, "at"),
                        row.getString("reason")),
                assignment);
    }

    public boolean isReleased(String assignment) {
        return releasedAt(assignment).isPresent();
    }

    /** The time of the release that stands. */
    public Optional<Instant> releasedAt(String assignment) {
        return releases(assignment).stream()
                .reduce((earlier, later) -> later)
                .filter(Release::released)
                .map(Release::at);
    }
}
