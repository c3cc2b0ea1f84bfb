package marker.course.deadline;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import marker.course.coursefile.LatePolicy;
import marker.course.ledger.Push;
import marker.course.ledger.StaffDecision;
import marker.course.report.Marks;
import marker.course.report.ReportDeadline;
import marker.course.text.Times;
import marker.course.text.Wording;
import marker.engine.result.Note;
import org.jspecify.annotations.Nullable;

/** Tells a student which commit counted for one deadline, when it was pushed, and why a later one did not. */
final class DeadlineNotes {
    private final Attempts.Verdict verdict;
    private final Attempt counted;
    private final Due due;
    private final RepositoryRecord repository;
    private final boolean uploaded;
    private final String noun;

    DeadlineNotes(Attempts.Verdict verdict, RepositoryRecord repository, boolean uploaded) {
        this.uploaded = uploaded;
        this.noun = uploaded ? "Upload " : "Commit ";
        this.verdict = verdict;
        this.counted = verdict.counted();
        this.due = counted.due();
        this.repository = repository;
    }

    ReportDeadline data() {
        return counted.data(counted.choice().commit(), !doubts().isEmpty());
    }

    /** {@code ruling} is the one by which staff chose the commit, if they did. */
    List<Note> notes(Optional<StaffDecision> ruling, Instant now) {
        if (ruling.isPresent()) {
            return List.of(Note.of(
                    Note.Kind.INFO,
                    StaffDecision.BEFORE_THE_COMMIT
                            + name(counted.choice().commit())
                            + StaffDecision.BEFORE_THE_REASON
                            + ruling.get().reason()));
        }
        List<String> sentences = new ArrayList<>(List.of(whatCounted(), DeadlineWording.deadline(due, now)));
        sentences.addAll(doubts());
        Note first = Note.of(
                counted.choice().commit() == null ? Note.Kind.MISSING : Note.Kind.INFO, String.join(" ", sentences));
        Stream<Note> others =
                Stream.of(penalty(), laterWork()).flatMap(Optional::stream).map(text -> Note.of(Note.Kind.INFO, text));
        // With nothing earned here, the work that was meant may all be on the other branch.
        Optional<Note> astray = otherBranch()
                .map(text -> Note.of(Note.Kind.INFO, text))
                .map(note -> counted.earned().signum() == 0 ? note.forStaff() : note);
        return Stream.of(
                        Stream.of(doubts().isEmpty() ? first : first.forStaff()),
                        others,
                        astray.stream(),
                        DeadlineWording.handMarksMayMatter(verdict).stream())
                .flatMap(notes -> notes)
                .toList();
    }

    private List<String> doubts() {
        String own = counted.choice().doubt();
        String onTime = verdict.onTime().choice().doubt();
        if (own != null) {
            return List.of(own);
        }
        return onTime == null
                ? Stream.ofNullable(verdict.missed()).toList()
                : List.of("It is not certain which commit was pushed on time.", onTime);
    }

    private String whatCounted() {
        ChosenCommit choice = counted.choice();
        if (choice.commit() == null && uploaded) {
            return "Nothing was uploaded by the deadline.";
        }
        if (choice.commit() == null) {
            return choice.source() == ReportDeadline.Source.COMMIT_DATE
                    ? "No commit is dated before the deadline."
                    : "Nothing was pushed to `" + RepositoryRecord.shortName(repository.ref()) + "` by the deadline.";
        }
        String time = show(requireNonNull(choice.at()));
        return noun + name(choice.commit()) + " counted. "
                + switch (requireNonNull(choice.source())) {
                    case ACTIVITY -> "It was pushed at " + time + ", according to " + repository.keeper() + ".";
                    case WEBHOOK -> "It was pushed at " + time + ", according to the webhook.";
                    case UPLOAD, WORKSHEET, DOWNLOAD, STAFF_TIME -> "It was received at " + time + ".";
                    case SNAPSHOT -> "It had already been pushed when a snapshot was taken at " + time + ".";
                    case FETCH, STAFF ->
                        "It had already been pushed when the marker fetched the repository at " + time + ".";
                    case COMMIT_DATE -> "Its commit date is " + time + ".";
                };
    }

    private Optional<String> penalty() {
        if (counted.daysLate() == 0) {
            return Optional.empty();
        }
        Attempt onTime = verdict.onTime();
        return Optional.of(DeadlineWording.penalty(counted) + " "
                + (onTime.choice().commit() == null
                        ? "No " + noun.toLowerCase(Locale.ROOT) + "was on time."
                        : noun + name(onTime.choice().commit()) + " was on time, and earned "
                                + Marks.text(onTime.mark()) + "."));
    }

    private Optional<String> laterWork() {
        Attempt tried = verdict.passedOver();
        if (tried != null) {
            return Optional.of(noun + name(tried.choice().commit()) + " did not count: it was "
                    + Wording.count(tried.daysLate(), "day") + " late and would give " + Marks.text(tried.mark())
                    + ", which is no better.");
        }
        return repository
                .branch()
                .firstNewAfter(
                        due.endOfDay(counted.daysLate()), counted.choice().commit())
                .map(push -> noun + name(push.commit()) + " did not count: " + whyNot(push));
    }

    private String whyNot(Push later) {
        LatePolicy policy = due.late();
        boolean wasTaken = policy != null && (policy.days() == null || BranchRecord.isBy(later.at(), due.closes()));
        if (wasTaken) {
            return "it " + (uploaded ? "was received" : later.isTimed() ? "was pushed" : "was first seen") + " at "
                    + show(later.at())
                    + ", and with " + requireNonNull(policy).describe()
                    + " the later work does not give a higher mark.";
        }
        String limit = policy == null ? "the deadline" : "the last day for late work";
        if (uploaded) {
            return "it was received at " + show(later.at()) + ", after " + limit + ".";
        }
        return later.isTimed()
                ? "it was pushed at " + show(later.at()) + ", after " + limit
                        + ". The time of the push counts, not the date in the commit."
                : "it was first seen at " + show(later.at()) + ", after " + limit
                        + ", and nothing shows that it was pushed in time.";
    }

    private Optional<String> otherBranch() {
        Instant pushed = counted.choice().at();
        return repository.lastOfOtherBranches(due.cutoff()).stream()
                .filter(push -> pushed != null && push.isTimed() && push.at().isAfter(pushed))
                .filter(push -> !Objects.equals(push.commit(), counted.choice().commit()))
                .findFirst()
                .map(push -> "Commit " + name(push.commit()) + " did not count: it was pushed to `"
                        + RepositoryRecord.shortName(push.ref()) + "`, and only `"
                        + RepositoryRecord.shortName(repository.ref()) + "` is marked.");
    }

    private String show(Instant time) {
        return Times.show(time, repository.zone());
    }

    private static String name(@Nullable String commit) {
        return Wording.shortCommit(commit);
    }
}
