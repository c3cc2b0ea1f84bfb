package marker.course.deadline;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.batch.MarkedWork;
import marker.course.coursefile.LatePolicy;
import marker.course.student.Snapshot;
import marker.course.text.Wording;
import marker.engine.result.Note;
import marker.engine.submission.Submission;
import org.jspecify.annotations.Nullable;

/** Finds the commits that could count for one student. */
final class CommitAttempts {
    private final RepositoryRecord repository;
    private final String folder;
    private final Attempts attempts;
    private final Instant now;

    private record Day(ChosenCommit choice, int days) {}

    CommitAttempts(RepositoryRecord repository, String folder, Attempts attempts, Instant now) {
        this.repository = repository;
        this.folder = folder;
        this.attempts = attempts;
        this.now = now;
    }

    /** The commit is taken as on time, and no other is looked at. */
    Attempts.Verdict only(Due due, ChosenCommit choice) throws IOException, InterruptedException {
        Attempt attempt = mark(due, choice, 0);
        return new Attempts.Verdict(attempt, attempt, null);
    }

    Attempts.Verdict decide(Due due) throws IOException, InterruptedException {
        if (repository.failure() != null && !repository.branch().reaches(due.cutoff())) {
            // Marking an old copy would turn our failure into the student's low mark.
            throw repository.failure();
        }
        Attempt onTime = mark(due, repository.at(due.cutoff(), now), 0);
        LatePolicy policy = due.late();
        if (policy == null) {
            return new Attempts.Verdict(onTime, onTime, null);
        }
        List<Day> doubtful = new ArrayList<>();
        List<Day> late = lateWork(due, policy, onTime, doubtful::add);
        Attempts.Verdict verdict = Attempts.choose(
                onTime,
                late.stream()
                        .map(day -> new Attempts.Late(day.days(), () -> mark(due, day.choice(), day.days())))
                        .toList());
        return doubtful.stream()
                .filter(day -> Attempts.mostFor(policy, onTime, day.days())
                                .compareTo(verdict.counted().mark())
                        > 0)
                .findFirst()
                .map(day -> new Attempts.Verdict(
                        verdict.counted(),
                        onTime,
                        verdict.passedOver(),
                        "It is not certain which commit had been pushed by the end of late day " + day.days() + ". "
                                + day.choice().doubt()))
                .orElse(verdict);
    }

    /** The last commit of each late day that has a new one. A day that may have had one is {@code doubtful}. */
    private List<Day> lateWork(Due due, LatePolicy policy, Attempt onTime, Consumer<Day> doubtful) throws IOException {
        int lastDay = due.lastLateDay(now);
        List<Day> late = new ArrayList<>();
        String previous = onTime.choice().commit();
        for (int day = 1; day <= lastDay; day++) {
            boolean isWorthless = !policy.latestCounts()
                    && Attempts.mostFor(policy, onTime, day).signum() == 0;
            if (isWorthless || repository.staysAt(previous, due.endOfDay(day - 1))) {
                break;
            }
            ChosenCommit choice = repository.at(due.endOfDay(day), now);
            if (choice.commit() != null
                    && !choice.commit().equals(previous)
                    && !repository.addsOnlyAHandout(choice.commit(), previous)) {
                late.add(new Day(choice, day));
                previous = choice.commit();
            } else if (choice.doubt() != null) {
                doubtful.accept(new Day(choice, day));
            }
        }
        return late;
    }

    private Attempt mark(Due due, ChosenCommit choice, int daysLate) throws IOException, InterruptedException {
        String commit = choice.commit();
        MarkedWork work = attempts.mark(
                paths -> read(commit, folder, paths),
                commit == null ? "" : "Commit " + Wording.shortCommit(commit) + ": ");
        List<Note> notes = new ArrayList<>(work.snapshot().notes());
        if (work.isZero() && commit != null && !folder.isEmpty()) {
            new OutsideTheFolder(folder, attempts.wanted(), attempts::resultOf)
                    .search(paths -> read(commit, "", paths), work)
                    .ifPresent(notes::add);
        }
        Optional<String> second = (work.isZero() && repository.failure() == null)
                ? repository.commits().secondRepository()
                : Optional.empty();
        second.ifPresent(fact -> notes.add(Note.of(Note.Kind.MISSING, fact).forStaff()));
        // With no commit, a report gives only the account of the deadline.
        ChosenCommit told = commit == null ? second.map(choice::doubting).orElse(choice) : choice;
        return attempts.of(due, told, daysLate, work, notes);
    }

    private Snapshot read(@Nullable String commit, String top, Predicate<String> paths) throws IOException {
        if (commit == null) {
            return Snapshot.of(new Submission(List.of()));
        }
        try {
            repository.commits().keep(commit);
        } catch (MarkingException e) {
            throw new MarkingException(
                    "Commit " + Wording.shortCommit(commit) + " should be marked, but could not be fetched. "
                            + Reasons.of(e) + " If it is lost, choose another commit with `marker override --commit`.",
                    e);
        }
        return repository.commits().read(commit, top, paths);
    }
}
