package marker.course.export;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marker.course.roster.Detail;
import marker.course.roster.Roster;
import marker.course.student.Names;
import marker.course.summary.StudentRow;
import org.jspecify.annotations.Nullable;

/** Somebody who is owed a result, with whatever a roster says of them. A group's result is owed to each member. */
record Person(StudentRow result, Roster.@Nullable Entry entry) {
    /** Moodle and Canvas both put a number of their own after a group's name. */
    private static final Pattern FROM_A_DOWNLOAD = Pattern.compile("(?s)(.+)_\\d+");

    static List<Person> owed(StudentRow result, @Nullable Roster roster) {
        if (roster == null) {
            return List.of(new Person(result, null));
        }
        String id = result.id().text();
        List<Person> people = roster.find(id).map(List::of).orElseGet(() -> membersOf(id, roster)).stream()
                .map(entry -> new Person(result, entry))
                .toList();
        return people.isEmpty() ? List.of(new Person(result, null)) : people;
    }

    /** Equal for "Family, Given" and "Given Family", with or without accents. */
    static String nameKey(String name) {
        return Names.wordsOf(name).stream().sorted().collect(Collectors.joining(" "));
    }

    /** Equal for "Red Team" and "red-team". The order counts: group "1.2" is not group "2.1". */
    static boolean isSameGroup(String one, String other) {
        return !Names.wordsOf(one).isEmpty() && Names.wordsOf(one).equals(Names.wordsOf(other));
    }

    static boolean mentions(String text, String name) {
        return Names.wordsOf(text).containsAll(Names.wordsOf(name));
    }

    /** The roster's id, where the reports go by a username or a group's name. */
    String id() {
        return (entry == null ? result.id() : entry.student()).text();
    }

    String detail(Detail detail) {
        return entry == null ? "" : entry.detail(detail);
    }

    private static List<Roster.Entry> membersOf(String group, Roster roster) {
        List<Roster.Entry> named = roster.entries().stream()
                .filter(entry -> isSameGroup(entry.detail(Detail.GROUP), group))
                .toList();
        Matcher download = FROM_A_DOWNLOAD.matcher(group);
        if (!named.isEmpty() || !download.matches()) {
            return named;
        }
        // Canvas takes the spaces out, so "1 12" and "11 2" cannot be told apart.
        String letters = String.join("", Names.wordsOf(download.group(1)));
        List<Roster.Entry> alike = roster.entries().stream()
                .filter(entry -> !letters.isEmpty()
                        && String.join("", Names.wordsOf(entry.detail(Detail.GROUP)))
                                .equals(letters))
                .toList();
        boolean oneGroup = alike.stream()
                .allMatch(entry ->
                        isSameGroup(entry.detail(Detail.GROUP), alike.get(0).detail(Detail.GROUP)));
        return oneGroup ? alike : List.of();
    }
}
