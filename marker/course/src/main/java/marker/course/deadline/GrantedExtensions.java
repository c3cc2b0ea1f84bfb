package marker.course.deadline;

import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Spelling;
import marker.course.action.Action;
import marker.course.action.Actions;
import marker.course.action.Author;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.coursefile.WrittenTime;
import marker.course.student.StudentId;
import marker.course.text.Times;
import marker.course.text.Wording;
import org.jspecify.annotations.Nullable;

/** Extensions that staff grant one at a time, in the ledger. What cannot be done is a {@link BadInputException}. */
public record GrantedExtensions(Timetable timetable) {
    /** Its subject is a task's id, or empty for every deadline. */
    public static final Kind<Granted> KIND = new Kind<>("extension", Granted.class);

    private static final int MOST_DAYS = 366;

    /**
     * A new deadline, or a length. With neither, the extension is withdrawn.
     *
     * @param until in ISO 8601, with the course's offset
     */
    public record Granted(@Nullable String until, int days, int hours) {
        boolean stands() {
            return until != null || days > 0 || hours > 0;
        }

        ZonedDateTime move(ZonedDateTime due) {
            return until == null
                    ? new ExtraTime(days, hours).addedTo(due)
                    : OffsetDateTime.parse(until).atZoneSameInstant(due.getZone());
        }

        @Override
        public String toString() {
            if (until != null) {
                return "Extension until " + until.replace('T', ' ');
            }
            return stands()
                    ? "Extension of " + (days > 0 ? Wording.count(days, "day") : Wording.count(hours, "hour"))
                    : "Extension withdrawn";
        }
    }

    /**
     * Takes the place of one granted before for the same task. Returns the student's deadlines as they then are.
     *
     * @param task empty for every deadline
     * @param typed a length such as `3`, `2 weeks` or `36h`, or a date with or without a time, in the course's zone
     */
    public List<Due> grant(String student, String task, String typed, Author author) {
        Member member = timetable.members().named(student);
        List<Due> affected = affectedBy(task);
        ZonedDateTime last = affected.get(affected.size() - 1).time();
        Granted granted = parse(typed.strip(), last);
        if (affected.stream().noneMatch(due -> granted.move(due.time()).isAfter(due.time()))) {
            throw new BadInputException("That does not end after the deadline, "
                    + Times.show(affected.get(0).time().toInstant(), last.getZone())
                    + ". Give a later time, or a number of days.");
        }
        if (granted.move(last).isAfter(last.plusDays(MOST_DAYS))) {
            throw new BadInputException("That is more than a year after the deadline. Check the date.");
        }
        timetable.ledger().actions().record(KIND, scope(member, task), granted, author);
        return timetable.of(member);
    }

    /** Returns the student's deadlines as they then are. */
    public List<Due> withdraw(String student, String task, Author author) {
        Member member = timetable.members().named(student);
        Actions actions = timetable.ledger().actions();
        if (actions.standing()
                .content(KIND, scope(member, task))
                .filter(Granted::stands)
                .isEmpty()) {
            throw new BadInputException(
                    member.id() + " has no such extension in the ledger. To withdraw one that is in the"
                            + " extension list, remove its row.");
        }
        actions.record(KIND, scope(member, task), new Granted(null, 0, 0), author);
        return timetable.of(member);
    }

    /** Those that stand, oldest first. */
    public List<Action<Granted>> all() {
        return timetable
                .ledger()
                .actions()
                .standing()
                .all(KIND, timetable.assignment().id())
                .stream()
                .filter(action -> action.content().stands())
                .toList();
    }

    static Stream<Extension> of(Standing standing, String assignment, StudentId student) {
        return standing.of(KIND, assignment, student.text()).stream()
                .filter(action -> action.content().stands())
                .map(action -> new Extension(student, action.scope().subject(), action.content()::move));
    }

    private List<Due> affectedBy(String task) {
        List<Due> usual = timetable.withoutExtensions();
        String id = timetable.assignment().id();
        if (usual.isEmpty()) {
            throw new BadInputException("`" + id + "` has no deadline to extend. Add `deadline` to the course file.");
        }
        List<Due> affected = usual.stream()
                .filter(due -> task.isEmpty() || due.tasks().contains(task))
                .toList();
        if (affected.isEmpty()) {
            throw new BadInputException("`" + id + "` has no task `" + task + "`; "
                    + Spelling.advice(
                            task,
                            usual.stream().flatMap(due -> due.tasks().stream()).toList()));
        }
        return affected;
    }

    private static Granted parse(String typed, ZonedDateTime due) {
        try {
            return ExtraTime.parse(typed)
                    .map(length -> new Granted(null, length.days(), length.hours()))
                    .orElseGet(() -> new Granted(
                            Times.iso(
                                    WrittenTime.parse(typed, null)
                                            .in(due.getZone(), due.toLocalTime())
                                            .toInstant(),
                                    due.getZone()),
                            0,
                            0));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }

    private Scope scope(Member member, String task) {
        return new Scope(timetable.assignment().id(), member.id().text(), task);
    }
}
