package marker.course.download;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.course.cohort.Owner;
import marker.course.roster.Detail;
import marker.course.roster.Roster;
import marker.course.student.Names;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/**
 * Says whose each row of a worksheet and each piece of work is. A student has the roster's id, or else the first that a
 * download gave them, so a later download changes no id.
 */
final class People {
    private final boolean hasRoster;
    private final PersonIndex index = new PersonIndex();
    private final Map<String, Person> byKey = new LinkedHashMap<>();
    private final Map<String, Person> byParticipant = new HashMap<>();
    private final Map<String, Set<Person>> moodleGroups = new HashMap<>();
    private final Map<StudentId, List<Person>> byOwner = new HashMap<>();
    private final Set<Person> knownByName = new LinkedHashSet<>();

    /** {@code owners} are those of each download, by its name. */
    People(@Nullable Roster roster, List<Reading> readings, Function<String, List<Owner>> owners) {
        this.hasRoster = roster != null;
        for (Roster.Entry entry : roster == null ? List.<Roster.Entry>of() : roster.entries()) {
            Person person = add(entry.student(), true);
            entry.details().forEach(person::learn);
            index.add(person);
        }
        List<Owner> all = readings.stream()
                .flatMap(reading -> reading.downloads().stream())
                .distinct()
                .flatMap(name -> owners.apply(name).stream())
                .toList();
        if (!hasRoster) {
            // Staff chose these names, so they are the ids, whatever a worksheet calls their owners.
            Set<String> groups = readings.stream()
                    .flatMap(Reading::rows)
                    .map(WorksheetRow::group)
                    .collect(toSet());
            all.stream()
                    .filter(owner -> owner.site() == Owner.Site.NONE && !groups.contains(owner.name()))
                    .forEach(owner -> index.add(add(owner.id(), false)));
        }
        Map<String, Long> namesakes = namesakes(readings, all);
        Map<String, Owner> seen = new HashMap<>();
        for (Reading reading : readings) {
            reading.downloads().stream()
                    .flatMap(name -> owners.apply(name).stream())
                    .filter(owner -> owner.site() == Owner.Site.MOODLE)
                    .forEach(owner -> seen.putIfAbsent(owner.number(), owner));
            Set<String> groups =
                    reading.rows().map(row -> PersonIndex.letters(row.group())).collect(toSet());
            reading.rows()
                    .forEach(row -> place(
                            row,
                            Optional.ofNullable(seen.get(row.number()))
                                    .filter(owner -> !groups.contains(PersonIndex.letters(owner.name()))
                                            || owner.name().equals(row.name())),
                            namesakes));
        }
        all.forEach(owner -> byOwner.computeIfAbsent(owner.id(), id -> place(owner, namesakes)));
    }

    Collection<Person> all() {
        return byKey.values();
    }

    Person of(WorksheetRow row) {
        return requireNonNull(byParticipant.get(row.number()));
    }

    /** Several, for a group's work. */
    List<Person> of(Owner owner) {
        return requireNonNull(byOwner.get(owner.id()));
    }

    /** Also by the id or the number that a download has for them. */
    Optional<Person> find(String text) {
        return index.byId(text)
                .or(() -> Optional.ofNullable(byOwner.get(new StudentId(text))).map(members -> members.get(0)))
                .or(() -> index.byNumber(Owner.Site.CANVAS, text))
                .or(() -> text.matches("\\p{L}[^\\d]* \\d+")
                        ? index.byNumber(Owner.Site.MOODLE, text.replaceAll("\\D", ""))
                        : Optional.empty());
    }

    /** Those whom only their name ties to the roster. */
    Collection<Person> knownByName() {
        return knownByName;
    }

    private void place(WorksheetRow row, Optional<Owner> owner, Map<String, Long> namesakes) {
        Person person = Optional.ofNullable(byParticipant.get(row.number()))
                .or(() -> index.byNumber(Owner.Site.MOODLE, row.number()))
                .or(() -> Stream.of(row.email(), row.idNumber(), row.username(), row.downloadId())
                        .flatMap(text -> index.byId(text).stream())
                        .filter(this::hasNoRow)
                        .findFirst())
                .or(() -> byName(row.name(), Detail.MOODLE_ID, namesakes, other -> agree(other, row)))
                .orElseGet(() -> add(owner.map(Owner::id).orElse(new StudentId(row.downloadId())), false));
        byParticipant.put(row.number(), person);
        person.learn(Detail.MOODLE_ID, row.number());
        person.learn(Detail.NAME, row.name());
        person.learn(Detail.EMAIL, row.email());
        person.learn(Detail.STUDENT_NUMBER, row.idNumber());
        person.learn(Detail.LOGIN, row.username());
        index.add(person);
        if (!row.group().isEmpty()) {
            moodleGroups.values().forEach(members -> members.remove(person));
            moodleGroups
                    .computeIfAbsent(groupKey(row.group()), group -> new LinkedHashSet<>())
                    .add(person);
        }
    }

    private List<Person> place(Owner owner, Map<String, Long> namesakes) {
        Optional<Person> numbered = Optional.ofNullable(
                        owner.site() == Owner.Site.MOODLE ? byParticipant.get(owner.number()) : null)
                .or(() -> index.byNumber(owner.site(), owner.number()))
                .or(() -> index.byId(owner.id().text()));
        // A group's number may equal a participant's, and Canvas gives a group the number of one member.
        List<Person> group = List.copyOf(moodleGroups.getOrDefault(groupKey(owner.name()), Set.of()));
        group = group.isEmpty() ? index.inGroup(owner.name()) : group;
        if (!group.isEmpty() && (owner.site() != Owner.Site.NONE || numbered.isEmpty())) {
            return group;
        }
        Detail number = owner.site() == Owner.Site.CANVAS ? Detail.CANVAS_ID : Detail.MOODLE_ID;
        Person person = numbered.or(() -> byName(owner.name(), number, namesakes, other -> true))
                .orElseGet(() -> add(owner.id(), false));
        person.learn(number, owner.number());
        index.add(person);
        return List.of(person);
    }

    /** Only a name that one person has, on the roster and in the downloads alike. */
    private Optional<Person> byName(
            String name, Detail number, Map<String, Long> namesakes, Predicate<Person> possible) {
        Optional<Person> found = index.byName(name)
                .filter(person -> namesakes.getOrDefault(PersonIndex.letters(name), 0L) <= 1
                        && person.detail(number).isEmpty())
                .filter(possible);
        found.ifPresent(knownByName::add);
        return found;
    }

    private boolean hasNoRow(Person person) {
        return !person.equals(byParticipant.get(person.detail(Detail.MOODLE_ID)));
    }

    private Person add(StudentId id, boolean enrolled) {
        return byKey.computeIfAbsent(id.collisionKey(), key -> new Person(id, enrolled));
    }

    /** It is asked only when no address has matched, so two addresses are two people's. */
    private static boolean agree(Person person, WorksheetRow row) {
        return person.detail(Detail.EMAIL).isEmpty() || row.email().isEmpty();
    }

    private static String groupKey(String name) {
        return String.join(" ", Names.wordsOf(name));
    }

    /** How many different numbers go by each name. */
    private static Map<String, Long> namesakes(List<Reading> readings, List<Owner> owners) {
        return Stream.concat(
                        readings.stream()
                                .flatMap(Reading::rows)
                                .map(row -> Map.entry(PersonIndex.letters(row.name()), row.number())),
                        owners.stream().map(owner -> Map.entry(PersonIndex.letters(owner.name()), owner.number())))
                .distinct()
                .collect(groupingBy(Map.Entry::getKey, Collectors.counting()));
    }
}
