package marker.course.roster;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.sheet.Column;
import marker.course.sheet.Row;
import marker.course.sheet.Sheet;

/** A repository's address with gaps, such as {@code {username}}, that each row of a roster fills. */
public final class RepositoryPattern {
    private static final Pattern GAP = Pattern.compile("\\{([^{}]+)}");
    private static final Pattern ON_A_HOST = Pattern.compile("(?i)(?!file:)[^/]{2,}:.*");
    private static final String EXAMPLE = "https://github.com/example-course/{assignment}-{username}";

    private final String text;

    private RepositoryPattern(String text) {
        this.text = text;
    }

    public static RepositoryPattern parse(String text) {
        String rest = GAP.matcher(text).replaceAll("");
        if (rest.equals(text) || rest.contains("{") || rest.contains("}")) {
            throw new BadInputException(
                    "a repository pattern needs a column's heading between braces, as in " + EXAMPLE);
        }
        return new RepositoryPattern(text.strip());
    }

    /** With one gap filled alike for every student. */
    public RepositoryPattern with(String name, String value) {
        return new RepositoryPattern(replacing(gap -> Column.of(name).isHeaded(gap) ? inName(value) : "{" + gap + "}"));
    }

    /** The columns that the roster must have. */
    List<Column> columns() {
        List<Column> columns =
                GAP.matcher(text).results().map(gap -> columnOf(gap.group(1))).toList();
        if (columns.isEmpty()) {
            throw new BadInputException(
                    "the repository pattern is the same for every student; add a column's heading, as in " + EXAMPLE);
        }
        return columns;
    }

    /** The first column that this row leaves empty, or fills with nothing that a name can hold. */
    Optional<Column> unfilled(Sheet sheet, Row row) {
        return columns().stream()
                .filter(column -> inName(sheet.oneLine(row, column)).matches("[.-]*"))
                .findFirst();
    }

    String fill(Sheet sheet, Row row) {
        return replacing(gap -> inName(sheet.cell(row, columnOf(gap))));
    }

    private String replacing(Function<String, String> filling) {
        return GAP.matcher(text).replaceAll(gap -> Matcher.quoteReplacement(filling.apply(gap.group(1))));
    }

    /** As GitHub makes a repository's name. It also keeps a cell from changing the host or the folder. */
    private String inName(String value) {
        String others = ON_A_HOST.matcher(text).matches() ? "[^A-Za-z0-9._-]+" : "[^\\p{L}\\p{M}\\p{N} @._-]+";
        return value.replaceFirst("^@", "").replaceAll(others, "-");
    }

    private static Column columnOf(String gap) {
        if (Column.of("student").isHeaded(gap)) {
            return RosterColumns.STUDENT;
        }
        return Stream.of(Detail.USERNAME, Detail.GROUP, Detail.EMAIL)
                .filter(detail -> Column.of(detail.name()).isHeaded(gap))
                .map(Detail::column)
                .findFirst()
                .orElseGet(() -> Column.of(gap));
    }
}
