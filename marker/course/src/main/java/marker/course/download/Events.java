package marker.course.download;

import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.course.cohort.MoodleStatus;
import marker.course.cohort.Owner;
import marker.course.coursefile.WrittenTime;
import marker.course.student.StudentId;

/** Puts all the readings in order for each student. */
final class Events {
    private final People people;
    private final Function<String, List<Owner>> owners;
    private final ZoneId zone;
    private final Map<StudentId, List<Event>> events = new HashMap<>();
    private Map<StudentId, Instant> listed = Map.of();

    private Events(People people, Function<String, List<Owner>> owners, ZoneId zone) {
        this.people = people;
        this.owners = owners;
        this.zone = zone;
    }

    /** A row comes after the work that it is about. */
    static Map<StudentId, List<Event>> of(
            List<Reading> readings, People people, Function<String, List<Owner>> owners, ZoneId zone) {
        Events all = new Events(people, owners, zone);
        for (Reading reading : readings) {
            boolean inPairs = reading.downloads().size() == reading.worksheets().size();
            for (int i = 0; i < reading.downloads().size(); i++) {
                all.addWork(reading.at(), reading.downloads().get(i));
                if (inPairs) {
                    all.addRows(reading.at(), reading.worksheets().get(i));
                }
            }
            if (!inPairs) {
                reading.worksheets().forEach(rows -> all.addRows(reading.at(), rows));
            }
            all.addListed(reading);
        }
        return all.events;
    }

    private void addWork(Instant at, String download) {
        owners.apply(download)
                .forEach(owner ->
                        people.of(owner).forEach(person -> add(person.id(), new Event.Work(at, download, owner))));
    }

    private void addRows(Instant at, List<WorksheetRow> rows) {
        WrittenTime.Order order = WrittenTime.orderShownBy(rows.stream().map(WorksheetRow::modified));
        Map<String, Long> states =
                rows.stream().filter(WorksheetRow::hasTime).collect(groupingBy(Events::stateOf, Collectors.counting()));
        long most = states.values().stream().max(Comparator.naturalOrder()).orElse(0L);
        for (WorksheetRow row : rows) {
            TimeSpan time = row.hasTime()
                    ? MoodleTime.parse(row.modified(), order, zone).orElse(null)
                    : null;
            add(people.of(row).id(), new Event.Row(at, row, time, states.getOrDefault(stateOf(row), 0L) < most));
        }
    }

    /** Only a change counts, so that a time stays with the work that it was given for. */
    private void addListed(Reading reading) {
        Map<StudentId, Instant> now = new HashMap<>();
        reading.times()
                .forEach(time -> people.find(time.student()).ifPresent(person -> now.put(person.id(), time.in(zone))));
        Stream.concat(listed.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(student -> !Objects.equals(listed.get(student), now.get(student)))
                .forEach(student -> add(student, new Event.Listed(reading.at(), now.get(student))));
        listed = now;
    }

    private void add(StudentId student, Event event) {
        events.computeIfAbsent(student, id -> new ArrayList<>()).add(event);
    }

    private static String stateOf(WorksheetRow row) {
        return new MoodleStatus(row.status()).state();
    }
}
