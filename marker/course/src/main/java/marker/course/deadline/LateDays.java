package marker.course.deadline;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.action.Actions;
import marker.course.action.Author;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.coursefile.LateDayLimits;
import marker.course.ledger.Decisions;
import marker.course.ledger.Push;
import marker.course.ledger.Runs;
import marker.course.student.StudentId;
import marker.course.text.Wording;
import marker.engine.result.Mode;

/**
 * The late days that students spend on one assignment, out of a budget for the course. Each moves all the assignment's
 * deadlines by a calendar day, and costs every member of a group one. A refusal is a {@link BadInputException} in words
 * for the student.
 */
public record LateDays(Timetable timetable, Ids ids) {
    public static final Kind<Spent> KIND = new Kind<>("late-days", Spent.class);

    /** Only to compare what work could earn on two days. */
    private static final BigDecimal SAMPLE_MARK = BigDecimal.valueOf(1000);

    /** A student has one budget, though each roster may have another id for them. */
    @FunctionalInterface
    public interface Ids {
        /** The id in that assignment of one of this assignment's students; empty if they have none there. */
        Optional<StudentId> in(String assignment, StudentId student);
    }

    /** For a course in which each student has one id. */
    public LateDays(Timetable timetable) {
        this(timetable, (assignment, student) -> Optional.of(student));
    }

    /** All that the student has spent on the assignment. */
    public record Spent(int days) {
        @Override
        public String toString() {
            return "Late days spent set to " + days;
        }
    }

    /**
     * Where a student stands.
     *
     * @param left of their own budget
     * @param spent on this assignment
     * @param canSpend each number of further days that they may spend now
     * @param canTakeBack the most that they may take back now
     * @param whyNot why they can spend none; empty if they can
     */
    public record Balance(int budget, int left, int spent, List<Integer> canSpend, int canTakeBack, String whyNot) {}

    public Balance balance(Member member) {
        Standing standing = actions().standing();
        int spent = spentBy(member, id(), standing);
        List<Integer> canSpend = IntStream.rangeClosed(1, limits().most() - spent)
                .filter(days -> whyNotSpend(member, days, standing).isEmpty())
                .boxed()
                .toList();
        int unused = (int) IntStream.rangeClosed(1, spent)
                .takeWhile(days -> areUnused(member, days, standing))
                .count();
        return new Balance(
                limits().budget(),
                left(member.id(), standing),
                spent,
                canSpend,
                unused,
                canSpend.isEmpty() ? whyNotSpend(member, 1, standing).orElseThrow() : "");
    }

    /** Spends that many more. */
    public Balance spend(Member member, int days, Author author) {
        return actions().atomically(() -> {
            Standing standing = actions().standing();
            whyNotSpend(member, days, standing).ifPresent(reason -> {
                throw new BadInputException(reason);
            });
            return record(member, spentBy(member, id(), standing) + days, author);
        });
    }

    public Balance takeBack(Member member, int days, Author author) {
        return actions().atomically(() -> {
            Standing standing = actions().standing();
            int spent = spentBy(member, id(), standing);
            if (days < 1 || days > spent) {
                throw new BadInputException("You have spent " + Wording.count(spent, "late day")
                        + " on this assignment, so you cannot take back " + days + ".");
            }
            if (!areUnused(member, days, standing)) {
                throw new BadInputException("A late day cannot be taken back once it has begun.");
            }
            return record(member, spent - days, author);
        });
    }

    /** Spends or takes back as many as make that total, so that a form which is sent twice spends only once. */
    public Balance setTo(Member member, int total, Author author) {
        return actions().atomically(() -> {
            int more = total - spentBy(member, id(), actions().standing());
            if (more == 0) {
                return balance(member);
            }
            return more > 0 ? spend(member, more, author) : takeBack(member, -more, author);
        });
    }

    /** The most of any member, so that nobody loses a day when the roster puts them in a group. */
    static int spentBy(Member member, String assignment, Standing standing) {
        return member.team().stream()
                .mapToInt(id -> own(id, assignment, standing))
                .max()
                .orElse(0);
    }

    private Optional<String> whyNotSpend(Member member, int days, Standing standing) {
        int spent = spentBy(member, id(), standing);
        int most = limits().most();
        if (most == 0) {
            return Optional.of("Late days cannot be spent on this assignment.");
        }
        if (days < 1) {
            return Optional.of("Spend at least one late day.");
        }
        int left = left(member.id(), standing);
        if (days > left) {
            return Optional.of(
                    "You have " + (left == 0 ? "no late days" : "only " + Wording.count(left, "late day")) + " left.");
        }
        if (days > most - spent) {
            return Optional.of("At most " + Wording.count(most, "late day") + " can be spent on this assignment.");
        }
        if (member.team().stream().anyMatch(id -> spent + days - own(id, id(), standing) > left(id, standing))) {
            return Optional.of("A late day costs each member of your group one, and a member has too few left.");
        }
        List<Due> dues = timetable.beforeLateDays(member, standing);
        if (mayHaveSeenFinalReport(member, dues, spent, standing)) {
            return Optional.of("Final reports have been released, so late days can no longer be spent.");
        }
        List<Due> open =
                dues.stream().filter(due -> due.after(most).takesWorkAt(now())).toList();
        if (open.isEmpty()) {
            return Optional.of("It is too late to spend late days on this assignment.");
        }
        List<Instant> arrivals = arrivals(member);
        return open.stream().anyMatch(due -> helps(due.after(spent), due.after(spent + days), arrivals))
                ? Optional.empty()
                : Optional.of("With " + Wording.count(days, "more late day")
                        + ", your deadline would still have passed, and no work of yours would earn more.");
    }

    /** A release that was withdrawn counts too. Only an extension that had been granted by then keeps a report hidden throughout. */
    private boolean mayHaveSeenFinalReport(Member member, List<Due> dues, int spent, Standing standing) {
        Optional<Instant> release = timetable.ledger().decisions().releases(id()).stream()
                .filter(Decisions.Release::released)
                .map(Decisions.Release::at)
                .findFirst();
        if (release.isEmpty()) {
            return false;
        }
        Instant knownEnd = timetable
                .ledger()
                .runs()
                .latestBy(id(), Mode.FINAL, release.get())
                .map(Runs.Run::openUntil)
                .orElse(Instant.MIN);
        boolean grantedSince = member.team().stream()
                .flatMap(id -> standing.of(GrantedExtensions.KIND, id(), id.text()).stream())
                .anyMatch(action -> action.at().isAfter(release.get()));
        return grantedSince
                || dues.stream()
                        .noneMatch(due -> due.extended()
                                && !due.after(limits().most()).closes().isAfter(knownEnd)
                                && BranchRecord.isBy(now(), due.after(spent).closes()));
    }

    private boolean helps(Due before, Due after, List<Instant> arrivals) {
        return BranchRecord.isBy(now(), after.closes())
                || Stream.concat(Stream.of(now()), arrivals.stream())
                        .anyMatch(at -> worth(after, at).compareTo(worth(before, at)) > 0);
    }

    private static BigDecimal worth(Due due, Instant at) {
        if (!due.takesWorkAt(at)) {
            return BigDecimal.ZERO;
        }
        return due.late() == null ? SAMPLE_MARK : due.late().apply(SAMPLE_MARK, SAMPLE_MARK, due.daysLate(at));
    }

    /**
     * No work may have come in on those days. Nor may they have begun for the last deadline, unless an extension may have
     * made them needless.
     */
    private boolean areUnused(Member member, int days, Standing standing) {
        int spent = spentBy(member, id(), standing);
        List<Due> dues = timetable.beforeLateDays(member, standing);
        List<Instant> arrivals = arrivals(member);
        return dues.isEmpty()
                || (dues.stream()
                                .anyMatch(due -> (due.extended() && !member.isDownloaded())
                                        || BranchRecord.isBy(
                                                now(), due.after(spent - days).cutoff()))
                        && dues.stream()
                                .noneMatch(due -> arrivals.stream()
                                        .anyMatch(at -> worth(due.after(spent), at)
                                                        .compareTo(worth(due.after(spent - days), at))
                                                > 0)));
    }

    /** When each commit was first known. */
    private List<Instant> arrivals(Member member) {
        Set<String> seen = new HashSet<>();
        return member.repository().stream()
                .flatMap(key -> timetable.ledger().pushes().of(key).stream())
                .filter(push -> push.commit() != null && seen.add(push.commit()))
                .map(Push::at)
                .toList();
    }

    private Balance record(Member member, int total, Author author) {
        boolean fewer = total < spentBy(member, id(), actions().standing());
        for (StudentId student : member.team()) {
            // Taking days back must not charge one who joined the group after they were spent.
            int days = fewer ? Math.min(total, own(student, id(), actions().standing())) : total;
            actions().record(KIND, Scope.of(id(), student.text()), new Spent(days), author);
        }
        return balance(member);
    }

    private int left(StudentId student, Standing standing) {
        int spent = timetable.course().assignments().stream()
                .mapToInt(each -> ids.in(each.id(), student)
                        .map(id -> own(id, each.id(), standing))
                        .orElse(0))
                .sum();
        return Math.max(0, limits().budget() - spent);
    }

    private static int own(StudentId student, String assignment, Standing standing) {
        return standing.content(KIND, Scope.of(assignment, student.text()))
                .map(Spent::days)
                .orElse(0);
    }

    private LateDayLimits limits() {
        return timetable.assignment().lateDays();
    }

    private String id() {
        return timetable.assignment().id();
    }

    private Instant now() {
        return timetable.ledger().clock().instant();
    }

    private Actions actions() {
        return timetable.ledger().actions();
    }
}
