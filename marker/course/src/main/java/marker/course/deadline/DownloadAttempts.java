package marker.course.deadline;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import marker.course.batch.MarkedWork;
import marker.course.cohort.Owner;
import marker.course.coursefile.LatePolicy;
import marker.course.download.DownloadedWork;
import marker.course.download.HandIn;
import marker.course.download.OpenDownloads;
import marker.course.download.TimeSpan;
import marker.course.report.Marks;
import marker.course.text.Times;
import marker.course.text.VisibleText;
import marker.course.text.Wording;
import marker.engine.result.Note;
import org.jspecify.annotations.Nullable;

/** Marks the versions of one student's downloaded work, and tells them which counted for a deadline and why. */
final class DownloadAttempts {
    private final DownloadedWork all;
    private final Member member;
    private final List<HandIn> versions;
    private final Attempts attempts;
    private final Instant now;
    private boolean lacksATime;

    DownloadAttempts(Timetable timetable, Member member, OpenDownloads downloads, Attempts attempts, Instant now) {
        this.all = timetable.members().downloads().orElseThrow();
        this.member = member;
        this.versions = downloads.of(member.id(), new GivenTimes(timetable).of(member), attempts.wanted());
        this.attempts = attempts;
        this.now = now;
    }

    /** Whether a deadline that was decided left a doubt which a time from staff would settle. */
    boolean lacksATime() {
        return lacksATime;
    }

    /** With no deadline, no time matters. */
    DeadlinePart newest(Due due) throws IOException, InterruptedException {
        if (versions.isEmpty()) {
            return nothing(due, "");
        }
        HandIn last = versions.get(versions.size() - 1);
        MarkedWork work = attempts.mark(last.files(), "");
        Attempt attempt = attempts.of(
                due, ChosenCommit.untimed("last"), 0, work, work.snapshot().notes());
        Stream<String> unseen = Stream.ofNullable(last.newerWork())
                .map(time -> "The worksheet says that the work was changed at " + show(time, due)
                        + ", but no download has that change.");
        return new DeadlinePart(
                attempt,
                attempt.data(null, false),
                Stream.concat(last.doubts().stream(), unseen)
                        .map(doubt -> Note.of(Note.Kind.INFO, doubt).forStaff())
                        .toList());
    }

    DeadlinePart decide(Due due, boolean isLast) throws IOException, InterruptedException {
        if (versions.isEmpty()) {
            return nothing(due, " " + DeadlineWording.deadline(due, now));
        }
        List<Lateness> timed = Lateness.of(versions, due, isLast, now);
        SortedMap<Integer, Lateness> candidates = Lateness.candidates(timed, due);
        Lateness onTime = candidates.get(0);
        Attempts.Verdict verdict = Attempts.choose(
                onTime == null ? attempts.nothing(due) : mark(due, onTime),
                candidates.tailMap(1).values().stream()
                        .map(late -> new Attempts.Late(late.days(), () -> mark(due, late)))
                        .toList());
        Attempt counted = verdict.counted();
        attempts.counts(counted);
        List<String> doubts = new ArrayList<>(timed.stream()
                .skip(onTime == null ? 0 : onTime.place())
                .flatMap(each -> each.doubts().stream())
                .distinct()
                .toList());
        lacksATime |= !doubts.isEmpty();
        if (onTime == null && !isLast) {
            doubts.add("A download has only the latest work, so an earlier version may have been on time.");
        }
        return new DeadlinePart(
                counted,
                counted.data(null, !doubts.isEmpty()),
                notes(verdict, candidates.get(counted.daysLate()), timed, doubts));
    }

    private List<Note> notes(
            Attempts.Verdict verdict, @Nullable Lateness chosen, List<Lateness> timed, List<String> doubts) {
        Attempt counted = verdict.counted();
        Due due = counted.due();
        String what = chosen == null
                ? "No work was handed in by the deadline."
                : chosen.isLateByAnUnknownTime() ? "The work was marked with no penalty." : chosen.evidence();
        Note first = Note.of(
                chosen == null ? Note.Kind.MISSING : Note.Kind.INFO,
                Stream.concat(Stream.of(what, DeadlineWording.deadline(due, now)), doubts.stream())
                        .filter(text -> !text.isEmpty())
                        .collect(joining(" ")));
        List<Note> notes = new ArrayList<>(List.of(doubts.isEmpty() ? first : first.forStaff()));
        if (counted.daysLate() > 0) {
            notes.add(Note.of(
                    Note.Kind.INFO,
                    DeadlineWording.penalty(counted)
                            + (verdict.onTime().choice().commit() == null
                                    ? ""
                                    : " The work that was on time earned "
                                            + Marks.text(verdict.onTime().mark()) + ".")));
        }
        Lateness last = timed.get(timed.size() - 1);
        if (!last.equals(chosen)) {
            notes.add(Note.of(Note.Kind.INFO, whyNot(last, due)));
        }
        DeadlineWording.handMarksMayMatter(verdict).ifPresent(notes::add);
        return notes;
    }

    private static String whyNot(Lateness later, Due due) {
        TimeSpan time = later.work().time();
        if (time == null) {
            return "The latest work did not count, because it was late and its time is not known.";
        }
        LatePolicy policy = due.late();
        return "The work of " + show(time.first(), due) + " did not count: "
                + (policy != null && later.isTaken(due)
                        ? "it was " + Wording.count(later.days(), "day") + " late, and with " + policy.describe()
                                + " it does not give a higher mark."
                        : "it was handed in after "
                                + (policy == null ? "the deadline." : "the last day for late work."));
    }

    private DeadlinePart nothing(Due due, String deadline) throws IOException, InterruptedException {
        Optional<String> doubt = all.submittedAt(member.id())
                .map(time -> " Moodle's worksheet has a submission, dated `" + VisibleText.oneLine(time)
                        + "`, so staff should download the work again.")
                .or(() -> Optional.of(
                                " Some downloaded work belongs to nobody on the roster, and may be this student's.")
                        .filter(text -> all.hasUnclaimedWork()));
        Attempt nothing = attempts.nothing(due);
        Note note =
                Note.of(Note.Kind.MISSING, "No download has any work from this student." + deadline + doubt.orElse(""));
        return new DeadlinePart(
                nothing, nothing.data(null, doubt.isPresent()), List.of(doubt.isPresent() ? note.forStaff() : note));
    }

    private Attempt mark(Due due, Lateness version) throws IOException, InterruptedException {
        MarkedWork work = attempts.mark(version.work().files(), "");
        return attempts.of(
                due,
                version.choice(),
                version.days(),
                work,
                work.snapshot().notes().stream()
                        .filter(note -> !note.equals(Owner.LATE_WITH_NO_DEADLINE))
                        .toList());
    }

    private static String show(Instant time, Due due) {
        return Times.show(time, due.time().getZone());
    }
}
