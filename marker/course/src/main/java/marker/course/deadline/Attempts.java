package marker.course.deadline;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import marker.common.MarkingException;
import marker.course.batch.Intake;
import marker.course.batch.MarkedWork;
import marker.course.coursefile.LatePolicy;
import marker.course.report.Report;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.submission.Submission;
import org.jspecify.annotations.Nullable;

/** Marks the versions of one student's work that could count, and picks the one that does. */
final class Attempts {
    private final Predicate<String> wanted;
    private final Intake.Marking marking;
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

    /** The last work of one late day. It is marked only if it could count. */
    record Late(int days, Postponed marking) {}

    @FunctionalInterface
    interface Postponed {
        Attempt run() throws IOException, InterruptedException;
    }

    Attempts(Predicate<String> wanted, Intake.Marking marking) {
        this.wanted = wanted;
        this.marking = marking;
    }

    Predicate<String> wanted() {
        return wanted;
    }

    /** A result that is an error is thrown, with {@code which} before its reason. */
    MarkedWork mark(Student.Source source, String which) throws IOException, InterruptedException {
        MarkedWork work = MarkedWork.of(source, wanted, this::resultOf);
        if (work.result().status() == Status.ERROR) {
            throw new MarkingException(
                    which + Report.of("", null, List.of(), work.result()).failure());
        }
        return work;
    }

    Attempt of(Due due, ChosenCommit choice, int daysLate, MarkedWork work, List<Note> notes) {
        return new Attempt(
                due,
                choice,
                daysLate,
                work.snapshot().submission().digest(),
                notes,
                work.result(),
                Set.copyOf(charged));
    }

    /** That of a student who has no work for the deadline. */
    Attempt nothing(Due due) throws IOException, InterruptedException {
        return of(due, ChosenCommit.NOTHING, 0, mark(paths -> Snapshot.of(new Submission(List.of())), ""), List.of());
    }

    /** A rule that has cost this attempt marks costs none at a later deadline. */
    void counts(Attempt attempt) {
        attempt.deductions().forEach(deduction -> charged.add(deduction.rule()));
    }

    /** {@code late} is in the order of its days. */
    static Verdict choose(Attempt onTime, List<Late> late) throws IOException, InterruptedException {
        LatePolicy policy = onTime.due().late();
        if (policy == null || late.isEmpty()) {
            return new Verdict(onTime, onTime, null);
        }
        return policy.latestCounts() ? latest(onTime, late) : best(policy, onTime, late);
    }

    private static Verdict best(LatePolicy policy, Attempt onTime, List<Late> late)
            throws IOException, InterruptedException {
        Attempt best = onTime;
        Attempt passedOver = null;
        for (Late work : late) {
            boolean nothingYet = best.result().status() == Status.NO_SUBMISSION;
            if (!nothingYet && mostFor(policy, onTime, work.days()).compareTo(best.mark()) <= 0) {
                break;
            }
            Attempt attempt = work.marking().run();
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
    private static Verdict latest(Attempt onTime, List<Late> late) throws IOException, InterruptedException {
        Late end = late.get(late.size() - 1);
        Attempt last = end.marking().run();
        Attempt first = onTime;
        for (int i = 0;
                first.result().status() != last.result().status()
                        || !first.taskMarks().equals(last.taskMarks())
                        || first.deducted().compareTo(last.deducted()) > 0;
                i++) {
            first = late.get(i).marking().run();
        }
        return new Verdict(first, onTime, first.daysLate() == last.daysLate() ? null : last);
    }

    static BigDecimal mostFor(LatePolicy policy, Attempt sample, int daysLate) {
        return policy.apply(sample.outOf(), sample.outOf(), daysLate);
    }

    Result resultOf(Submission submission) throws InterruptedException {
        String work = submission.digest();
        Result result = results.get(work);
        if (result == null) {
            result = marking.of(submission);
            results.put(work, result);
        }
        return result;
    }
}
