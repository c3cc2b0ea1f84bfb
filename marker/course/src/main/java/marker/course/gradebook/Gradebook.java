package marker.course.gradebook;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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
import marker.course.student.StudentId;
import marker.course.summary.MarksCsv;
import marker.course.text.Wording;
import marker.engine.result.Mode;
import org.jspecify.annotations.Nullable;

/** A course's marks, and each student's weighted total out of 100. */
public record Gradebook(List<Column> columns, List<Row> rows) {
    public static final BigDecimal OUT_OF = BigDecimal.valueOf(100);

    private static final int DECIMALS = 2;

    /** One assignment. {@code outOf} is null until it has been marked. */
    public record Column(
            String id,
            String title,
            BigDecimal weight,
            @Nullable BigDecimal outOf,
            boolean released) {}

    /**
     * One student's result in one assignment.
     *
     * @param problem why it cannot go into a total yet; empty if it can
     */
    public record Cell(@Nullable BigDecimal mark, BigDecimal outOf, String problem, boolean flagged, boolean held) {}

    /** The total is null while an assignment that has a weight has a problem. */
    public record Row(
            StudentId student, List<Cell> cells, @Nullable BigDecimal total) {}

    /** Empty if no assignment has a weight. */
    public static Optional<Gradebook> of(Course course, Ledger ledger) {
        if (course.assignments().stream()
                .allMatch(assignment -> weightOf(assignment).signum() == 0)) {
            return Optional.empty();
        }
        List<Column> columns = new ArrayList<>();
        List<Map<String, Cell>> marked = new ArrayList<>();
        // The rosters of two assignments may spell an id differently.
        Map<String, StudentId> students = new HashMap<>();
        for (CourseAssignment assignment : course.assignments()) {
            Map<String, Cell> cells = new HashMap<>();
            Report sample = null;
            for (String student : ledger.runs()
                    .latest(assignment.id(), Mode.FINAL)
                    .map(Runs.Run::students)
                    .orElse(List.of())) {
                StudentId id = new StudentId(student);
                Report report = ledger.finalReport(assignment.id(), student).orElse(null);
                students.putIfAbsent(id.collisionKey(), id);
                if (report != null) {
                    cells.put(id.collisionKey(), cellOf(report, ledger));
                    sample = sample == null || report.latestError() == null ? report : sample;
                }
            }
            marked.add(cells);
            columns.add(new Column(
                    assignment.id(),
                    sample == null ? assignment.id() : sample.title(),
                    weightOf(assignment),
                    sample == null ? null : sample.outOf(),
                    ledger.decisions().isReleased(assignment.id())));
        }
        List<Row> rows = students.values().stream()
                .sorted()
                .map(student -> {
                    List<Cell> cells = marked.stream()
                            .map(column -> column.getOrDefault(
                                    student.collisionKey(),
                                    new Cell(
                                            null,
                                            BigDecimal.ZERO,
                                            column.isEmpty() ? "Not marked yet" : "Not in its cohort",
                                            false,
                                            false)))
                            .toList();
                    return new Row(student, cells, totalOf(columns, cells));
                })
                .toList();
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

    /** The text of gradebook.csv. */
    public String csv() {
        return csv(List.of("student"), row -> List.of(row.student().text()), Column::id, "total");
    }

    /** With other headings, and other cells to say who a student is. */
    public String csv(
            List<String> headings, Function<Row, List<String>> who, Function<Column, String> heading, String total) {
        Stream<String> first = Stream.of(headings.stream(), columns.stream().map(heading), Stream.of(total))
                .flatMap(cells -> cells);
        Stream<Stream<String>> others = rows.stream()
                .map(row -> Stream.of(
                                who.apply(row).stream(),
                                row.cells().stream().map(cell -> Marks.text(cell.mark())),
                                Stream.of(Marks.text(row.total())))
                        .flatMap(cells -> cells));
        return Stream.concat(Stream.of(first), others)
                .map(cells -> cells.map(MarksCsv::text).collect(joining(",", "", "\n")))
                .collect(joining());
    }

    private static Cell cellOf(Report report, Ledger ledger) {
        Instant now = ledger.clock().instant();
        boolean stillDue = report.override() == null
                && report.deadlines().stream()
                        .anyMatch(deadline ->
                                OffsetDateTime.parse(deadline.due()).toInstant().isAfter(now));
        String problem = report.mark() == null
                ? Wording.of(report.status())
                : stillDue ? "Not due yet" : report.outOf().signum() == 0 ? "Out of 0" : "";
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
