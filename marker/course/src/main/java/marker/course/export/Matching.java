package marker.course.export;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import marker.common.BadInputException;
import marker.course.roster.Detail;
import marker.course.roster.Roster;
import marker.course.summary.StudentRow;
import org.jspecify.annotations.Nullable;

/**
 * Finds each result's row in a gradebook. A clue counts only where it picks out one person and one row, because a mark
 * in the wrong row is worse than none.
 */
final class Matching {
    /** One way to tell that a person and a row are the same. An empty text matches nothing. */
    record Clue(String name, Trust trust, Function<Person, String> ours, Function<GradebookStudent, String> theirs) {}

    enum Trust {
        /** An id that the roster or the download gave for this very purpose. */
        CERTAIN,
        /** Holds unless the e-mail addresses or the numbers say otherwise. */
        LIKELY,
        /** The same, and each such match is shown to staff. */
        DOUBTFUL
    }

    private static final List<Clue> SHARED_CLUES = List.of(
            new Clue(
                    "ID number",
                    Trust.CERTAIN,
                    person -> person.detail(Detail.STUDENT_NUMBER),
                    GradebookStudent::number),
            new Clue("e-mail address", Trust.CERTAIN, person -> person.detail(Detail.EMAIL), GradebookStudent::email),
            new Clue("ID number", Trust.LIKELY, Person::id, GradebookStudent::number),
            new Clue("e-mail address", Trust.LIKELY, Person::id, GradebookStudent::email),
            new Clue("username", Trust.LIKELY, person -> person.detail(Detail.LOGIN), GradebookStudent::login),
            new Clue("username", Trust.LIKELY, Person::id, GradebookStudent::login),
            new Clue("the start of the e-mail address", Trust.LIKELY, Person::id, row -> beforeAt(row.email())),
            relaxed(
                    "ID number without leading zeros",
                    Matching::withoutZeros,
                    Matching::numberOf,
                    GradebookStudent::number),
            relaxed("name alone", Person::nameKey, person -> person.detail(Detail.NAME), GradebookStudent::name),
            relaxed("name alone", Person::nameKey, Person::id, GradebookStudent::name));

    private final List<Person> people;
    private final List<GradebookStudent> rows;
    private final ExportNotes tally;
    private final boolean wholeCohort;
    private final Map<Integer, StudentRow> resultsByLine = new HashMap<>();
    private final Set<Person> placed = Collections.newSetFromMap(new IdentityHashMap<>());

    Matching(MarkedFolder folder, @Nullable Roster roster, List<GradebookStudent> rows, ExportNotes tally) {
        this.people = folder.students().stream()
                .flatMap(result -> Person.owed(result, roster).stream())
                .toList();
        this.rows = rows;
        this.tally = tally;
        this.wholeCohort = folder.whole();
    }

    List<Person> unplaced() {
        return people.stream().filter(person -> !placed.contains(person)).toList();
    }

    void bySharedClues() {
        SHARED_CLUES.forEach(this::by);
    }

    void by(Clue clue) {
        Map<String, List<GradebookStudent>> theirs =
                rows.stream().collect(groupingBy(row -> folded(clue.theirs().apply(row))));
        Map<String, List<Person>> ours =
                people.stream().collect(groupingBy(person -> folded(clue.ours().apply(person))));
        int before = placed.size();
        for (Person person : unplaced()) {
            String value = folded(clue.ours().apply(person));
            List<GradebookStudent> found = theirs.getOrDefault(value, List.of());
            boolean unique = !value.isEmpty()
                    && found.size() == 1
                    && ours.getOrDefault(value, List.of()).size() == 1;
            if (unique
                    && (clue.trust() == Trust.CERTAIN || !contradicts(person, found.get(0)))
                    && place(person, found.get(0))
                    && clue.trust() == Trust.DOUBTFUL) {
                tally.check(
                        "These were matched by " + clue.name(),
                        person.id() + " (line " + found.get(0).row().line() + ")");
            }
        }
        if (placed.size() > before && clue.trust() != Trust.DOUBTFUL) {
            tally.remark("Matched " + (placed.size() - before) + " by " + clue.name() + ".");
        }
    }

    /** False if the row is already somebody else's. */
    boolean place(Person person, GradebookStudent row) {
        if (resultsByLine.putIfAbsent(row.row().line(), person.result()) != null) {
            return false;
        }
        placed.add(person);
        return true;
    }

    /** Tells of those left over on either side, and refuses a gradebook that has none of the students. */
    void finish(String gradebook) {
        if (rows.isEmpty()) {
            throw new BadInputException(gradebook + " lists no students; clear any filter, and download it again");
        }
        if (placed.isEmpty()) {
            throw new BadInputException("no row of " + gradebook + " matches any student, such as `"
                    + people.get(0).result().id()
                    + "`; check that the file is for this assignment, or add --roster with a CSV file that gives"
                    + " each student's e-mail address or ID number");
        }
        for (Person person : unplaced()) {
            tally.problem(
                    "No row is a certain match, so no mark was exported; a --roster with e-mail addresses may"
                            + " help",
                    person.id());
        }
        spare().forEach(row ->
                tally.remark("These rows have no report, so nothing was exported for them", row.label()));
    }

    /** The rows that are nobody's; none when only one student is exported. */
    List<GradebookStudent> spare() {
        return rows.stream()
                .filter(row -> wholeCohort && resultFor(row).isEmpty())
                .toList();
    }

    Optional<StudentRow> resultFor(GradebookStudent row) {
        return Optional.ofNullable(resultsByLine.get(row.row().line()));
    }

    private static Clue relaxed(
            String name,
            UnaryOperator<String> plain,
            Function<Person, String> ours,
            Function<GradebookStudent, String> theirs) {
        return new Clue(name, Trust.DOUBTFUL, ours.andThen(plain), theirs.andThen(plain));
    }

    private static boolean contradicts(Person person, GradebookStudent row) {
        return differ(beforeAt(person.detail(Detail.EMAIL)), beforeAt(row.email()))
                || differ(withoutZeros(person.detail(Detail.STUDENT_NUMBER)), withoutZeros(row.number()));
    }

    private static boolean differ(String ours, String theirs) {
        return !ours.isEmpty() && !theirs.isEmpty() && !ours.equalsIgnoreCase(theirs);
    }

    private static String numberOf(Person person) {
        String number = person.detail(Detail.STUDENT_NUMBER);
        return number.isEmpty() ? person.id() : number;
    }

    private static String withoutZeros(String number) {
        return number.matches("\\d+") ? number.replaceFirst("^0+", "") : "";
    }

    private static String beforeAt(String email) {
        return email.substring(0, Math.max(0, email.indexOf('@')));
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
