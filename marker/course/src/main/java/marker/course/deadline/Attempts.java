package marker.course.deadline;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.batch.Intake;
import marker.course.batch.MarkedWork;
import marker.course.coursefile.LatePolicy;
import marker.course.report.Report;
import marker.course.student.Snapshot;
import marker.course.text.Wording;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.submission.Submission;
import org.jspecify.annotations.Nullable;

/** Marks the commits that could count for one student, and picks the one that does. */
final class Attempts {
    private final RepositoryRecord repository;
    private final String folder;
    private final Predicate<String> wanted;
    private final Intake.Marking marking;
    private final Instant now;
    private final Map<String, Result> results = new HashMap<>();
    private final Set<String> charged = new HashSet<>();

    /**
     * What counts for one deadline.
     *
     * @param onTime the same as {@code counted}, unless late work did better
     * @param passedOver the last late work that was marked and did no better
     * @param missed why late work that could do better may have been missed
     */
    record Verdict(
            Attempt counted,
            Attempt onTime,
            @Nullable Attempt passedOver,
            @Nullable String missed) {
        Verdict(Attempt counted, Attempt onTime, @Nullable Attempt passedOver) {
            this(counted, onTime, passedOver, null);
        }
    }

    private record Late(ChosenCommit choice, int days) {}

    Attempts(
            RepositoryRecord repository, String folder, Predicate<String> wanted, Intake.Marking marking, Instant now) {
        this.repository = repository;
        this.folder = folder;
        this.wanted = wanted;
        this.marking = marking;
        this.now = now;
    }

    /** The commit is taken as on time, and no other is looked at. */
    Verdict only(Due due, ChosenCommit choice) throws IOException, InterruptedException {
        Attempt attempt = mark(due, choice, 0);
        return new Verdict(attempt, attempt, null);
    }

    /** A rule that has cost this attempt marks costs none at a later deadline. */
    void counts(Attempt attempt) {
        attempt.deductions().forEach(deduction -> charged.add(deduction.rule()));
    }

    Verdict decide(Due due) throws IOException, InterruptedException {
        if (repository.failure() != null && !repository.branch().reaches(due.cutoff())) {
            // Marking an old copy would turn our failure into the student's low mark.
            throw repository.failure();
        }
        Attempt onTime = mark(due, repository.at(due.cutoff(), now), 0);
        LatePolicy policy = due.late();
        if (policy == null) {
            return new Verdict(onTime, onTime, null);
        }
        List<Late> doubtful = new ArrayList<>();
        List<Late> late = lateWork(due, policy, onTime, doubtful::add);
        Verdict verdict =
                policy.latestCounts() && !late.isEmpty() ? latest(due, onTime, late) : best(due, policy, onTime, late);
        return doubtful.stream()
                .filter(day -> mostFor(policy, onTime, day.days())
                                .compareTo(verdict.counted().mark())
                        > 0)
                .findFirst()
                .map(day -> new Verdict(
                        verdict.counted(),
                        onTime,
                        verdict.passedOver(),
                        "It is not certain which commit had been pushed by the end of late day " + day.days() + ". "
                                + day.choice().doubt()))
                .orElse(verdict);
    }

    /** The last commit of each late day that has a new one. A day that may have had one is {@code doubtful}. */
    private List<Late> lateWork(Due due, LatePolicy policy, Attempt onTime, Consumer<Late> doubtful)
            throws IOException {
        int lastDay = due.lastLateDay(now);
        List<Late> late = new ArrayList<>();
        String previous = onTime.choice().commit();
        for (int day = 1; day <= lastDay; day++) {
            boolean isWorthless =
                    !policy.latestCounts() && mostFor(policy, onTime, day).signum() == 0;
            if (isWorthless || repository.staysAt(previous, due.endOfDay(day - 1))) {
                break;
            }
            ChosenCommit choice = repository.at(due.endOfDay(day), now);
            if (choice.commit() != null && !choice.commit().equals(previous)) {
                late.add(new Late(choice, day));
                previous = choice.commit();
            } else if (choice.doubt() != null) {
                doubtful.accept(new Late(choice, day));
            }
        }
        return late;
    }

    private Verdict best(Due due, LatePolicy policy, Attempt onTime, List<Late> late)
            throws IOException, InterruptedException {
        Attempt best = onTime;
        Attempt passedOver = null;
        for (Late work : late) {
            boolean nothingYet = best.result().status() == Status.NO_SUBMISSION;
            if (!nothingYet && mostFor(policy, onTime, work.days()).compareTo(best.mark()) <= 0) {
                break;
            }
            Attempt attempt = mark(due, work.choice(), work.days());
            if (attempt.mark().compareTo(best.mark()) > 0
                    || (nothingYet && attempt.result().status() == Status.MARKED)) {
                best = attempt;
                passedOver = null;
            } else {
                passedOver = attempt;
            }
        }
        return new Verdict(best, onTime, passedOver);
    }

    /** The last work counts, from the first day on which its marks were reached: a push for other work costs nothing. */
    private Verdict latest(Due due, Attempt onTime, List<Late> late) throws IOException, InterruptedException {
        Late end = late.get(late.size() - 1);
        Attempt last = mark(due, end.choice(), end.days());
        Attempt first = onTime;
        for (int i = 0;
                first.result().status() != last.result().status()
                        || !first.taskMarks().equals(last.taskMarks())
                        || first.deducted().compareTo(last.deducted()) > 0;
                i++) {
            first = mark(due, late.get(i).choice(), late.get(i).days());
        }
        return new Verdict(first, onTime, first.daysLate() == last.daysLate() ? null : last);
    }

    private static BigDecimal mostFor(LatePolicy policy, Attempt sample, int daysLate) {
        return policy.apply(sample.outOf(), sample.outOf(), daysLate);
    }

    private Attempt mark(Due due, ChosenCommit choice, int daysLate) throws IOException, InterruptedException {
        String commit = choice.commit();
        MarkedWork work = MarkedWork.of(paths -> read(commit, folder, paths), wanted, this::resultOf);
        Result result = work.result();
        if (result.status() == Status.ERROR) {
            throw new MarkingException(
                    (choice.commit() == null ? "" : "Commit " + Wording.shortCommit(choice.commit()) + ": ")
                            + Report.of("", null, List.of(), result).failure());
        }
        String digest = work.snapshot().submission().digest();
        List<Note> notes = new ArrayList<>(work.snapshot().notes());
        if (work.isZero() && commit != null && !folder.isEmpty()) {
            new OutsideTheFolder(folder, wanted, this::resultOf)
                    .search(paths -> read(commit, "", paths), work)
                    .ifPresent(notes::add);
        }
        Optional<String> second = (work.isZero() && repository.failure() == null)
                ? repository.commits().secondRepository()
                : Optional.empty();
        second.ifPresent(fact -> notes.add(Note.of(Note.Kind.MISSING, fact).forStaff()));
        // With no commit, a report gives only the account of the deadline.
        ChosenCommit told = commit == null ? second.map(choice::doubting).orElse(choice) : choice;
        return new Attempt(due, told, daysLate, digest, notes, result, Set.copyOf(charged));
    }

    private Result resultOf(Submission submission) throws InterruptedException {
        String work = submission.digest();
        Result result = results.get(work);
        if (result == null) {
            result = marking.of(submission);
            results.put(work, result);
        }
        return result;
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
