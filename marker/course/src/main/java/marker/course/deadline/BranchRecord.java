package marker.course.deadline;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import marker.common.MarkingException;
import marker.course.git.KeptCommits;
import marker.course.ledger.Push;
import marker.course.report.ReportDeadline;
import marker.course.text.Times;
import marker.course.text.Wording;
import org.jspecify.annotations.Nullable;

/** All that is known of one branch's past, and from it the commit that stood at any moment. */
final class BranchRecord {
    /** How near to a deadline a snapshot must be to stand for it. */
    private static final Duration SNAPSHOT_REACH = Duration.ofMinutes(5);

    private final List<Push> events;
    private final Instant logReadAt;
    private final KeptCommits commits;
    private final ZoneId zone;
    private final List<String> handouts;

    /** The {@code pushes} are the repository's, oldest first, and hold its activity log up to {@code logReadAt}. */
    BranchRecord(
            String ref, List<Push> pushes, Instant logReadAt, KeptCommits commits, ZoneId zone, List<String> handouts) {
        List<Push> own = pushes.stream().filter(push -> push.ref().equals(ref)).toList();
        // A webhook's time may be that of a late delivery, so the log's entry for the same push wins.
        this.events = own.stream()
                .filter(push ->
                        push.source() != Push.Source.WEBHOOK || own.stream().noneMatch(other -> logs(other, push)))
                .toList();
        this.logReadAt = logReadAt;
        this.commits = commits;
        this.zone = zone;
        this.handouts = handouts;
    }

    /** Hosts time a push to the second, so all of a deadline's own second is on time. */
    static boolean isBy(Instant time, Instant cutoff) {
        return !time.truncatedTo(ChronoUnit.SECONDS).isAfter(cutoff);
    }

    /** Whether any commit is known to have been on the branch by then. */
    boolean hadCommitBy(Instant cutoff) {
        return events.stream().anyMatch(push -> push.commit() != null && isBy(push.at(), cutoff));
    }

    /** Whether the records reach that far, or stop so long before that their last commit says nothing. */
    boolean reaches(Instant cutoff) {
        Push known = lastBy(cutoff);
        return logReadAt.isAfter(cutoff)
                || events.stream().anyMatch(push -> !isBy(push.at(), cutoff))
                || (known != null && wasWatched(known, cutoff));
    }

    /** The first record of a commit that had not been on the branch by then, other than the one that counted. */
    Optional<Push> firstNewAfter(Instant cutoff, @Nullable String counted) {
        return events.stream()
                .filter(push -> push.commit() != null && !push.commit().equals(counted) && !isBy(push.at(), cutoff))
                .filter(push -> !handouts.contains(push.commit()))
                .filter(push -> events.stream()
                        .noneMatch(other -> isBy(other.at(), cutoff) && Objects.equals(other.commit(), push.commit())))
                .findFirst();
    }

    ChosenCommit at(Instant cutoff, Instant now) throws IOException {
        Push known = lastBy(cutoff);
        Push next = events.stream()
                .filter(push -> !isBy(push.at(), cutoff))
                .findFirst()
                .orElse(null);
        ChosenCommit standing = known == null ? ChosenCommit.NOTHING : ChosenCommit.of(known);
        if (known != null && wasDeletedAfter(known, cutoff)) {
            return standing.doubting("The branch was later deleted, and did not exist at the deadline.");
        }
        if (next == null) {
            return isBy(now, cutoff) || logReadAt.isAfter(cutoff) || known == null
                    ? standing
                    : standing.doubting(
                            "The marker has no newer information about the repository, so it may have missed a later"
                                    + " push.");
        }
        if (known != null && lacksAnEntryBetween(known, next)) {
            return onlyLateCommitsLeadTo(next, known, cutoff)
                    ? standing
                    : standing.doubting(
                            "An entry is missing from the git host's record between that push and the next one, at "
                                    + Times.show(next.at(), zone) + ". Another commit may have been pushed in time"
                                    + (next.createdTheBranch()
                                            ? "."
                                            : ", such as " + Wording.shortCommit(next.before()) + "."));
        }
        return nothingCameBetween(known, next) ? standing : acrossGap(known, next, cutoff);
    }

    /** The latest word on the branch by then. Seeing a commit again adds nothing to knowing when it came. */
    private @Nullable Push lastBy(Instant cutoff) {
        Push last = null;
        Set<String> timed = new HashSet<>();
        for (Push push : events) {
            String commit = push.commit();
            if (commit == null || !isBy(push.at(), cutoff)) {
                continue;
            }
            if (push.isTimed()) {
                timed.add(commit);
                last = push;
            } else if (last == null || !(commit.equals(last.commit()) || timed.contains(commit))) {
                last = push;
            }
        }
        return last;
    }

    private boolean wasDeletedAfter(Push known, Instant cutoff) {
        return events.subList(events.indexOf(known), events.size()).stream()
                .filter(push -> isBy(push.at(), cutoff))
                .reduce((earlier, later) -> later)
                .filter(last -> last.commit() == null)
                .isPresent();
    }

    /** Whether two entries of the activity log, one after the other, do not join up. No host promises that they do. */
    static boolean lacksAnEntryBetween(Push entry, Push next) {
        return entry.source() == Push.Source.ACTIVITY
                && next.source() == Push.Source.ACTIVITY
                && !Objects.equals(entry.commit(), next.createdTheBranch() ? null : next.before());
    }

    /** Whether what the missing entries brought is all dated after the cut-off, and so cannot have been pushed by then. */
    private boolean onlyLateCommitsLeadTo(Push next, Push known, Instant cutoff) throws IOException {
        String before = next.before();
        if (before == null || next.createdTheBranch()) {
            return false;
        }
        try {
            List<KeptCommits.Dated> missing = commits.history(before, known.commit());
            return !missing.isEmpty() && missing.stream().noneMatch(commit -> isBy(commit.date(), cutoff));
        } catch (MarkingException forcedAway) {
            return false;
        }
    }

    private static boolean nothingCameBetween(@Nullable Push known, Push next) {
        if (next.createdTheBranch()) {
            return true;
        }
        if (known == null) {
            return false;
        }
        return Objects.equals(known.commit(), next.commit()) || Objects.equals(known.commit(), next.before());
    }

    /** Something was pushed between the last record before the cut-off and the first after it, and nobody knows when. */
    private ChosenCommit acrossGap(@Nullable Push known, Push next, Instant cutoff) throws IOException {
        ChosenCommit standing = known == null ? ChosenCommit.NOTHING : ChosenCommit.of(known);
        String newest = next.before() == null ? next.commit() : next.before();
        if (newest == null || handouts.contains(newest)) {
            return standing;
        }
        List<KeptCommits.Dated> untimed = commits.history(newest, standing.commit()).stream()
                .filter(commit -> !(next.isTimed() && commit.commit().equals(next.commit())))
                .filter(commit -> !handouts.contains(commit.commit()))
                .toList();
        Optional<KeptCommits.Dated> dated =
                untimed.stream().filter(commit -> isBy(commit.date(), cutoff)).findFirst();
        if (dated.isEmpty()) {
            if (known == null) {
                return new ChosenCommit(
                        null,
                        null,
                        ReportDeadline.Source.COMMIT_DATE,
                        "No record shows when the work was pushed, so the dates in the commits were used instead.");
            }
            return untimed.isEmpty() || wasWatched(known, cutoff)
                    ? standing
                    : standing.doubting(
                            "No record shows when the later commits were pushed, so the dates in those commits were used"
                                    + " instead.");
        }
        String commit = dated.get().commit();
        Optional<Push> snapshot = snapshotOf(commit, cutoff, cutoff.plus(SNAPSHOT_REACH));
        if (snapshot.isPresent() && !next.isTimed()) {
            return ChosenCommit.of(snapshot.get());
        }
        if (known != null && wasWatched(known, cutoff)) {
            return standing.doubting("Commit " + Wording.shortCommit(commit) + " is dated "
                    + Times.show(dated.get().date(), zone)
                    + ", but no record shows that it was pushed in time."
                    + " Its date may be false, or the marker may have missed its push.");
        }
        return new ChosenCommit(
                commit,
                dated.get().date(),
                ReportDeadline.Source.COMMIT_DATE,
                "No record shows when it was pushed, so the date in the commit was used instead."
                        + " Anybody can set that date.");
    }

    /** Whether a later push in time should have left a record too. */
    private boolean wasWatched(Push known, Instant cutoff) {
        return known.source() == Push.Source.WEBHOOK
                || known.source() == Push.Source.UPLOAD
                || isFromWholeLog(known, cutoff)
                || snapshotOf(known.commit(), cutoff.minus(SNAPSHOT_REACH), cutoff)
                        .isPresent();
    }

    private boolean isFromWholeLog(Push push, Instant cutoff) {
        return push.source() == Push.Source.ACTIVITY && logReadAt.isAfter(cutoff);
    }

    private Optional<Push> snapshotOf(@Nullable String commit, Instant from, Instant to) {
        return events.stream()
                .filter(push -> push.source() == Push.Source.SNAPSHOT && Objects.equals(push.commit(), commit))
                .filter(push -> !push.at().isBefore(from) && isBy(push.at(), to))
                .findFirst();
    }

    private static boolean logs(Push entry, Push delivery) {
        return entry.source() == Push.Source.ACTIVITY
                && Objects.equals(entry.commit(), delivery.commit())
                && (delivery.before() == null || delivery.before().equals(entry.before()));
    }
}
