package marker.course.deadline;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.coursefile.WrittenTime;
import marker.course.download.DownloadedWork;
import marker.course.text.Times;
import org.jspecify.annotations.Nullable;

/** The times at which staff say that downloaded work was handed in. What cannot be done is a {@link BadInputException}. */
public record GivenTimes(Timetable timetable) {
    /** Its subject is the name of the download that had the work, so that the time is not taken for newer work. */
    public static final Kind<Given> KIND = new Kind<>("handed-in", Given.class);

    /** A time in ISO 8601, with the course's offset; null if it is withdrawn. */
    public record Given(@Nullable String at) {
        @Override
        public String toString() {
            return at == null ? "Time of handing in withdrawn" : "Time of handing in set to " + at.replace('T', ' ');
        }
    }

    /** For the student's latest work, and so for their whole group. It counts from the next marking. Returns the time. */
    public ZonedDateTime give(String student, String typed, Author author) {
        Member member = timetable.members().named(student);
        String download = downloads()
                .lastDownloadOf(member.id())
                .orElseThrow(() ->
                        new BadInputException("No download has work from " + member.id() + ". Add their work first."));
        ZonedDateTime time = parse(typed);
        if (time.toInstant().isAfter(timetable.ledger().clock().instant())) {
            throw new BadInputException(
                    "`" + typed + "` is still to come. Give the time at which the work was handed in.");
        }
        Scope scope = new Scope(timetable.assignment().id(), member.id().text(), download);
        timetable
                .ledger()
                .actions()
                .record(KIND, scope, new Given(Times.iso(time.toInstant(), time.getZone())), author);
        return time;
    }

    /** All that were given for the student's work. */
    public void withdraw(String student, Author author) {
        Member member = timetable.members().named(student);
        List<Action<Given>> standing = standing(member).toList();
        if (standing.isEmpty()) {
            throw new BadInputException("The ledger has no time of handing in for " + member.id()
                    + ". To withdraw one that is in the `times` file, remove its row.");
        }
        standing.forEach(action -> timetable.ledger().actions().record(KIND, action.scope(), new Given(null), author));
    }

    /** By the download that each is for, oldest first. */
    Map<String, Instant> of(Member member) {
        Map<String, Instant> times = new LinkedHashMap<>();
        for (Action<Given> action : standing(member).toList()) {
            times.remove(action.scope().subject());
            times.put(
                    action.scope().subject(),
                    OffsetDateTime.parse(requireNonNull(action.content().at())).toInstant());
        }
        return times;
    }

    private Stream<Action<Given>> standing(Member member) {
        Standing standing = timetable.ledger().actions().standing();
        return member.team().stream()
                .flatMap(id -> standing.of(KIND, timetable.assignment().id(), id.text()).stream())
                .filter(action -> action.content().at() != null)
                .sorted(Comparator.comparingLong(Action::id));
    }

    private DownloadedWork downloads() {
        return timetable
                .members()
                .downloads()
                .orElseThrow(
                        () -> new BadInputException(
                                "`" + timetable.assignment().id()
                                        + "` has no `submissions`, so its times are on record. To count other work, use `marker override --commit`."));
    }

    private ZonedDateTime parse(String typed) {
        try {
            return WrittenTime.parse(typed, null).in(timetable.course().zone(), null);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }
}
