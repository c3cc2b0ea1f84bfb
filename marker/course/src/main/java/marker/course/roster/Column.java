package marker.course.roster;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A column that a roster needs, and the headings that stand for it, the most telling first. */
enum Column {
    STUDENT(
            "student",
            "student id",
            "student number",
            "student no",
            "student identifier",
            "roster identifier",
            "identifier",
            "id number",
            "candidate number",
            "candidate",
            "user id",
            "id",
            "username",
            "login",
            "user",
            "github username",
            "students",
            "email",
            "email address",
            "student name",
            "full name",
            "name"),
    REPOSITORY(
            "repository",
            "repository url",
            "student repository url",
            "repo url",
            "clone url",
            "git url",
            "repo",
            "git repository",
            "git repo",
            "github repository",
            "github repo",
            "repository link",
            "repo link",
            "repository path",
            "repo path",
            "github url",
            "github link",
            "gitlab url",
            "repositories",
            "remote",
            "url",
            "link",
            "path");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> headings;

    Column(String... headings) {
        this.headings = List.of(headings);
    }

    String heading() {
        return headings.get(0);
    }

    /** The places of the row's best heading for this column: none, one, or more if it is repeated. */
    List<Integer> placesIn(Row row) {
        List<String> cells = row.cells().stream().map(Column::plain).toList();
        return headings.stream()
                .map(Column::plain)
                .filter(cells::contains)
                .findFirst()
                .map(best -> IntStream.range(0, cells.size())
                        .filter(i -> cells.get(i).equals(best))
                        .boxed()
                        .toList())
                .orElse(List.of());
    }

    private static String plain(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
