package marker.course.gradebook;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.hand.Hold;
import marker.course.ledger.Ledger;
import marker.course.ledger.Runs;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportNote;
import marker.course.roster.Roster;
import marker.course.student.StudentId;
import marker.course.summary.MarksCsv;
import marker.course.text.Wording;
import marker.engine.result.Mode;
import org.jspecify.annotations.Nullable;

/** A course's marks, and each student's weighted total out of 100. */
public record Gradebook(List<Column> columns, List<Row> rows) {
    public static final BigDecimal OUT_OF = BigDecimal.valueOf(100);

    private static final int DECIMALS = 2;

    /**
     * One assignment.
     *
     * @param outOf null until it has been marked
     * @param open whether it was last marked while somebody could still hand in
     */
    public record Column(
            String id,
            String title,
            BigDecimal weight,
            @Nullable BigDecimal outOf,
            boolean open) {}

    /**
     * One student's result in one assignment.
     *
     * @param problem why it cannot go into a total yet; empty if it can
     */
    public record Cell(@Nullable BigDecimal mark, BigDecimal outOf, String problem, boolean flagged, boolean held) {}

    /** The total is null while an assignment that has a weight has a problem. */
    public record Row(
            StudentId student,
            Identities.Identity identity,
            List<Cell> cells,
            @Nullable BigDecimal total) {}

    /** Empty if no assignment has a weight. */
    public static Optional<Gradebook> of(Course course, Ledger ledger) {
        if (course.assignments().stream()
                .allMatch(assignment -> weightOf(assignment).signum() == 0)) {
            return Optional.empty();
        }
        List<Column> columns = new ArrayList<>();
        Map<String, List<String>> cohorts = new LinkedHashMap<>();
        Map<String, Map<String, Cell>> marked = new HashMap<>();
        for (CourseAssignment assignment : course.assignments()) {
            String id = assignment.id();
            Optional<Runs.Run> run = ledger.runs().latest(id, Mode.FINAL);
            List<String> cohort = run.map(Runs.Run::students).orElse(List.of());
            Instant markedAt = cohort.stream()
                    .findFirst()
                    .flatMap(student -> ledger.runs().lastWith(id, Mode.FINAL, student))
                    .orElse(Instant.MAX);
            Map<String, Cell> cells = new HashMap<>();
            Report sample = null;
            for (String student : cohort) {
                Report report = ledger.finalReport(id, student).orElse(null);
                if (report != null) {
                    cells.put(student, cellOf(report, markedAt, ledger));
                    sample = sample == null || report.latestError() == null ? report : sample;
                }
            }
            cohorts.put(id, cohort);
            marked.put(id, cells);
            columns.add(new Column(
                    id,
                    sample == null ? id : sample.title(),
                    weightOf(assignment),
                    sample == null ? null : sample.outOf(),
                    run.map(Runs.Run::openUntil).isPresent()));
        }
        List<Row> rows = new ArrayList<>();
        for (CourseStudents.Joined student : CourseStudents.of(course, cohorts, ledger)) {
            List<Cell> cells = columns.stream()
                    .map(column -> requireNonNull(marked.get(column.id()))
                            .getOrDefault(
                                    student.ids.getOrDefault(column.id(), ""),
                                    new Cell(
                                            null,
                                            BigDecimal.ZERO,
                                            column.outOf() == null ? "Not marked yet" : "Not in its cohort",
                                            false,
                                            false)))
                    .toList();
            rows.add(new Row(student.id, student.identity, cells, totalOf(columns, cells)));
        }
        return Optional.of(new Gradebook(columns, rows));
    }

    /** Its weight as a percentage of all the weights. */
    public BigDecimal shareOf(Column column) {
        return Marks.plain(
                column.weight().multiply(OUT_OF).divide(sumOfWeights(columns), DECIMALS, RoundingMode.HALF_UP));
    }

    public Optional<BigDecimal> mean() {
        List<BigDecimal> totals =
                rows.stream().map(Row::total).filter(Objects::nonNull).toList();
        return totals.stream()
                .reduce(BigDecimal::add)
                .map(sum -> sum.divide(BigDecimal.valueOf(totals.size()), DECIMALS, RoundingMode.HALF_UP));
    }

    /** Such as "docdiff: awaiting marking", for each assignment that keeps the student from a total. */
    public List<String> problemsOf(Row row) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).weight().signum() > 0
                        && !row.cells().get(i).problem().isEmpty())
                .mapToObj(i -> columns.get(i).id() + ": "
                        + row.cells().get(i).problem().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Whether an assignment that counts is held back from them, so that their total would give its mark away. */
    public boolean isHeld(Row row) {
        return IntStream.range(0, columns.size())
                .anyMatch(i -> columns.get(i).weight().signum() > 0
                        && row.cells().get(i).held());
    }

    /** All that is known of who the students are. */
    public Roster roster() {
        return new Roster(
                rows.stream()
                        .map(row -> new Roster.Entry(
                                row.student(), "", 0, row.identity().details(), ""))
                        .toList(),
                List.of());
    }

    /** The text of gradebook.csv. */
    public String csv() {
        Stream<String> first = Stream.of(Stream.of("student"), columns.stream().map(Column::id), Stream.of("total"))
                .flatMap(cells -> cells);
        Stream<Stream<String>> others = rows.stream()
                .map(row -> Stream.of(
                                Stream.of(row.student().text()),
                                row.cells().stream().map(cell -> Marks.text(cell.mark())),
                                Stream.of(Marks.text(row.total())))
                        .flatMap(cells -> cells));
        return Stream.concat(Stream.of(first), others)
                .map(cells -> cells.map(MarksCsv::text).collect(joining(",", "", "\n")))
                .collect(joining());
    }

    private static String problemOf(Report report, Instant markedAt, Instant now) {
        if (report.mark() == null) {
            return Wording.of(report.status());
        }
        Instant due = report.deadlines().stream()
                .filter(deadline -> report.override() == null)
                .map(deadline -> OffsetDateTime.parse(deadline.due()).toInstant())
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
        if (due.isAfter(now) || due.isAfter(markedAt)) {
            return due.isAfter(now) ? "Not due yet" : "Marked before its deadline";
        }
        return report.outOf().signum() == 0 ? "Out of 0" : "";
    }

    private static Cell cellOf(Report report, Instant markedAt, Ledger ledger) {
        String problem = problemOf(report, markedAt, ledger.clock().instant());
        return new Cell(
                report.mark(),
                report.outOf(),
                problem,
                report.latestError() != null || report.notes().stream().anyMatch(ReportNote::needsStaff),
                Hold.isOn(ledger.actions().standing(), report.assignment(), report.student()));
    }

    /** It is one exact fraction until it is rounded, so that no rounding on the way can cross a boundary. */
    private static @Nullable BigDecimal totalOf(List<Column> columns, List<Cell> cells) {
        BigDecimal above = BigDecimal.ZERO;
        BigDecimal below = BigDecimal.ONE;
        for (int i = 0; i < columns.size(); i++) {
            Cell cell = cells.get(i);
            if (columns.get(i).weight().signum() == 0) {
                continue;
            }
            if (cell.mark() == null || !cell.problem().isEmpty()) {
                return null;
            }
            above = above.multiply(cell.outOf())
                    .add(columns.get(i).weight().multiply(cell.mark()).multiply(below));
            below = below.multiply(cell.outOf());
        }
        return Marks.plain(
                above.multiply(OUT_OF).divide(below.multiply(sumOfWeights(columns)), DECIMALS, RoundingMode.HALF_UP));
    }

    private static BigDecimal sumOfWeights(List<Column> columns) {
        return columns.stream().map(Column::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal weightOf(CourseAssignment assignment) {
        return requireNonNullElse(assignment.weight(), BigDecimal.ZERO);
    }
}
