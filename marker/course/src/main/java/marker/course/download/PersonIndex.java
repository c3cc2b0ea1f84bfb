package marker.course.download;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.course.cohort.Owner;
import marker.course.roster.Detail;
import marker.course.student.Names;

/** Finds students by what is known of them. A text that fits several finds nobody. */
final class PersonIndex {
    private final Map<String, Set<Person>> people = new HashMap<>();

    /** May be called again when more is known. */
    void add(Person person) {
        Stream.concat(
                        Stream.of(person.id().text()),
                        Stream.of(Detail.EMAIL, Detail.LOGIN, Detail.USERNAME, Detail.STUDENT_NUMBER)
                                .map(person::detail))
                .forEach(text -> put("id", plain(text), person));
        put("id-only", plain(person.id().text()), person);
        put("mailbox", mailbox(person.detail(Detail.EMAIL)), person);
        put(Owner.Site.MOODLE.name(), person.detail(Detail.MOODLE_ID).replaceAll("\\D", ""), person);
        put(Owner.Site.CANVAS.name(), person.detail(Detail.CANVAS_ID), person);
        put("group", letters(person.detail(Detail.GROUP)), person);
        if (person.isEnrolled()) {
            // The family name may come first or last, and Canvas leaves the spaces out.
            List<String> words = new ArrayList<>(Names.wordsOf(
                    person.detail(Detail.NAME).isEmpty() ? person.id().text() : person.detail(Detail.NAME)));
            for (int turn = 0; turn < words.size(); turn++) {
                put("name", String.join("", words), person);
                Collections.rotate(words, 1);
            }
        }
    }

    Optional<Person> byNumber(Owner.Site site, String number) {
        return only(site.name(), number);
    }

    /** By an id, an address, a username or a student number. An id may also be what comes before the @ of an address. */
    Optional<Person> byId(String text) {
        return only("id-only", plain(text))
                .or(() -> only("id", plain(text)))
                .or(() -> text.contains("@")
                        ? only("id-only", mailbox(text))
                                .filter(person -> person.detail(Detail.EMAIL).isEmpty())
                        : only("mailbox", plain(text)));
    }

    /** Among those on the roster. */
    Optional<Person> byName(String name) {
        return only("name", letters(name));
    }

    /** Empty if the name fits two groups, as "1 12" and "11 2" do once their spaces are gone. */
    List<Person> inGroup(String name) {
        List<Person> alike = List.copyOf(people.getOrDefault("group:" + letters(name), Set.of()));
        return alike.stream()
                                .map(person -> Names.wordsOf(person.detail(Detail.GROUP)))
                                .distinct()
                                .count()
                        == 1
                ? alike
                : List.of();
    }

    static String letters(String name) {
        return String.join("", Names.wordsOf(name));
    }

    private Optional<Person> only(String kind, String key) {
        Set<Person> found = people.getOrDefault(kind + ":" + key, Set.of());
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    private void put(String kind, String key, Person person) {
        if (!key.isEmpty()) {
            people.computeIfAbsent(kind + ":" + key, unused -> new LinkedHashSet<>())
                    .add(person);
        }
    }

    private static String mailbox(String address) {
        return address.contains("@") ? plain(address.substring(0, address.indexOf('@'))) : "";
    }

    /** A spreadsheet may have dropped a number's leading zeros. */
    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^0+(?=\\d+$)", "");
    }
}
