package marker.course.roster;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.roster.Roster.Entry;
import marker.course.sheet.Column;
import marker.course.sheet.Row;
import marker.course.sheet.Sheet;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/** Turns a sheet's rows into a roster's entries. */
final class RosterReader {
    private static final List<Column> OPTIONAL = Stream.concat(
                    Stream.of(RosterColumns.REPOSITORY, RosterColumns.FIRST_NAME, RosterColumns.LAST_NAME),
                    Stream.of(Detail.values()).map(Detail::column))
            .toList();

    private RosterReader() {}

    static Roster peopleOnly(Path file) {
        Sheet sheet = sheet(file, List.of());
        return roster(sheet, row -> entry(sheet, row, "", RosterColumns.REPOSITORY.heading()));
    }

    /** A row may name a repository, or may still be waiting for one. */
    static Roster withAnyRepositories(Path file) {
        Sheet sheet = sheet(file, List.of());
        return roster(sheet, row -> entry(sheet, row, sheet.oneLine(row, RosterColumns.REPOSITORY), ""));
    }

    static Roster withRepositories(Path file, @Nullable RepositoryPattern pattern) {
        if (pattern == null) {
            Sheet sheet = withRepositoryColumn(file);
            return roster(sheet, row -> named(sheet, row));
        }
        Sheet sheet = sheet(file, pattern.columns());
        return roster(sheet, row -> {
            if (!sheet.cell(row, RosterColumns.REPOSITORY).isEmpty()) {
                return named(sheet, row);
            }
            // GitHub Classroom lists students who have linked no account yet. They must not stop the others.
            Optional<Column> unfilled = pattern.unfilled(sheet, row);
            return entry(
                    sheet,
                    row,
                    unfilled.isEmpty() ? pattern.fill(sheet, row) : "",
                    unfilled.orElse(RosterColumns.REPOSITORY).heading());
        });
    }

    private static Sheet withRepositoryColumn(Path file) {
        try {
            return sheet(file, List.of(RosterColumns.REPOSITORY));
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.contains("headed `repository`; add")
                    ? new BadInputException(
                            message + ", or give a repository pattern such as"
                                    + " --repository-pattern 'https://github.com/example-course/wordle-{username}'",
                            e)
                    : e;
        }
    }

    private static Sheet sheet(Path file, List<Column> others) {
        List<Column> required = Stream.concat(Stream.of(RosterColumns.STUDENT), others.stream())
                .distinct()
                .toList();
        return Sheet.read(file, "roster", required, OPTIONAL);
    }

    private static Roster roster(Sheet sheet, Function<Row, Entry> reading) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Row row : sheet.rows()) {
            Entry entry = reading.apply(row);
            Entry earlier = entries.putIfAbsent(entry.student().collisionKey(), entry);
            if (earlier != null) {
                String spelling = earlier.student().equals(entry.student()) ? "" : " as `" + earlier.student() + "`";
                throw sheet.fault(
                        row,
                        "student `" + entry.student() + "` is already on line " + earlier.line() + spelling
                                + "; remove one row, or give each its own id");
            }
        }
        if (entries.isEmpty()) {
            throw sheet.fault(sheet.header(), "there are no students below the headings; add a row for each student");
        }
        List<String> warnings = new ArrayList<>(sheet.warnings(RosterColumns.STUDENT));
        warnings.addAll(sharedRepositories(sheet.file(), entries.values()));
        return new Roster(List.copyOf(entries.values()), warnings);
    }

    private static Entry named(Sheet sheet, Row row) {
        Entry entry =
                entry(sheet, row, sheet.oneLine(row, RosterColumns.REPOSITORY), RosterColumns.REPOSITORY.heading());
        if (entry.repository().isEmpty()) {
            // With the wrong delimiter the "id" is the whole row, password and all.
            String who = entry.student().text().contains("://") ? "this row" : "student `" + entry.student() + "`";
            throw sheet.fault(row, who + " has no repository; fill in that cell, or remove the row");
        }
        return entry;
    }

    private static Entry entry(Sheet sheet, Row row, String repository, String lacking) {
        StudentId student = sheet.student(row, RosterColumns.STUDENT);
        Map<Detail, String> details = new EnumMap<>(Detail.class);
        Stream.of(Detail.values()).forEach(detail -> details.put(detail, sheet.cell(row, detail.column())));
        if (sheet.has(RosterColumns.FIRST_NAME) && sheet.has(RosterColumns.LAST_NAME)) {
            details.put(
                    Detail.NAME,
                    (sheet.cell(row, RosterColumns.FIRST_NAME) + " " + sheet.cell(row, RosterColumns.LAST_NAME))
                            .strip());
        }
        return new Entry(student, repository, row.line(), details, lacking);
    }

    private static List<String> sharedRepositories(Path file, Collection<Entry> entries) {
        Path base = requireNonNull(file.toAbsolutePath().getParent());
        Map<String, List<Entry>> owners = new LinkedHashMap<>();
        entries.forEach(entry -> entry.place(base)
                .ifPresent(place ->
                        owners.computeIfAbsent(place, key -> new ArrayList<>()).add(entry)));
        return owners.entrySet().stream()
                .filter(shared -> shared.getValue().size() > 1 && !isOneGroup(shared.getValue()))
                .map(shared -> "The roster gives the same repository, " + shared.getKey() + ", for "
                        + Reasons.some(shared.getValue().stream()
                                .map(entry -> entry.student().text())
                                .toList())
                        + ".")
                .toList();
    }

    private static boolean isOneGroup(List<Entry> entries) {
        String group = entries.get(0).detail(Detail.GROUP);
        return !group.isEmpty()
                && entries.stream().allMatch(entry -> entry.detail(Detail.GROUP).equalsIgnoreCase(group));
    }
}
