package marker.course.deadline;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.coursefile.Course;
import marker.course.git.KeptCommits;
import marker.course.git.Mirrors;
import marker.course.git.RemoteAddress;
import marker.course.git.Tip;
import marker.course.handout.HandedOut;
import marker.course.handout.Provision;
import marker.course.hosting.Activity;
import marker.course.hosting.HostException;
import marker.course.ledger.Ledger;
import marker.course.ledger.Push;
import marker.course.ledger.Pushes;
import org.jspecify.annotations.Nullable;

/** Looks at repositories and their activity logs, and writes what it finds in the ledger. Threads may share one. */
final class RepositoryInspector {
    /** After so many failures in a row that are not one repository's own, the host is left alone for this run. */
    private static final int MOST_FAILURES = 3;

    private final Clock clock;
    private final Course course;
    private final Pushes pushes;
    private final Mirrors mirrors;
    private final ActivityLog activity;
    private final Map<String, Provision> provisions;
    private final AtomicInteger failuresInARow = new AtomicInteger();
    private final Set<String> unread = ConcurrentHashMap.newKeySet();
    private volatile String whyUnread = "";

    RepositoryInspector(Course course, Ledger ledger, Mirrors mirrors, ActivityLog activity) {
        this.clock = ledger.clock();
        this.course = course;
        this.pushes = ledger.pushes();
        this.mirrors = mirrors;
        this.activity = activity;
        this.provisions = new HandedOut(ledger.actions()).provisions();
    }

    /** The log is not read again for a repository that stands where the ledger says, once all is {@code closed}. */
    RepositoryRecord of(RemoteAddress address, @Nullable String branch, Instant closed) throws IOException {
        KeptCommits commits = mirrors.of(address);
        String key = address.key();
        Tip tip = null;
        MarkingException failure = null;
        try {
            tip = commits.tip(branch).orElse(null);
        } catch (MarkingException e) {
            // JGit ends a silent connection by interrupting its thread, which would fail what follows.
            Thread.interrupted();
            failure = e;
        }
        Instant seen = tip == null ? clock.instant() : tip.seenAt();
        String commit = tip == null ? null : tip.commit();
        if (!isLogged(key, commit, closed)) {
            readLog(address, closed);
        }
        String ref = tip == null ? likelyRef(key, branch) : tip.ref();
        if (failure == null) {
            pushes.record(Push.seen(key, ref, commit, seen, Push.Source.FETCH));
        }
        Provision provision = provisions.getOrDefault(key, Provision.NONE);
        List<String> kit = provision.handouts();
        // The branch that offers a corrected kit is no work of the student's that went astray.
        List<Push> own = pushes.of(key).stream()
                .filter(push -> push.ref().equals(ref) || push.commit() == null || !kit.contains(push.commit()))
                .toList();
        return new RepositoryRecord(
                commits,
                ref,
                commit != null && kit.contains(commit) ? null : tip,
                failure,
                own,
                pushes.logReadAt(key).orElse(Instant.MIN),
                course.zone(),
                activity.keeper(),
                provision);
    }

    /** Returns the branch's commit, if it has one. The log can wait, and reading it would hold up the next student. */
    @Nullable
    String snapshot(RemoteAddress address, @Nullable String branch) throws IOException {
        Optional<Tip> tip = mirrors.of(address).tip(branch);
        Push sighting = Push.seen(
                address.key(),
                tip.map(Tip::ref).orElseGet(() -> likelyRef(address.key(), branch)),
                tip.map(Tip::commit).orElse(null),
                tip.map(Tip::seenAt).orElseGet(clock::instant),
                Push.Source.SNAPSHOT);
        pushes.record(sighting);
        return sighting.commit();
    }

    List<String> warnings() {
        return unread.isEmpty()
                ? List.of()
                : List.of(activity.keeper() + "'s record of pushes could not be read for "
                        + Reasons.some(unread.stream().sorted().toList()) + ". " + whyUnread
                        + " When it can be read, mark again to confirm the commits that are flagged.");
    }

    private boolean isLogged(String key, @Nullable String tip, Instant closed) {
        List<Push> log = pushes.of(key).stream()
                .filter(push -> push.source() == Push.Source.ACTIVITY)
                .toList();
        return wasReadAfter(key, closed)
                && log.stream().anyMatch(entry -> Objects.equals(entry.commit(), tip))
                && !hasGap(log);
    }

    /** The host may have filled it since. */
    private static boolean hasGap(List<Push> log) {
        Map<String, Push> lastOfBranch = new HashMap<>();
        for (Push entry : log) {
            Push last = lastOfBranch.put(entry.ref(), entry);
            if (last != null && BranchRecord.lacksAnEntryBetween(last, entry)) {
                return true;
            }
        }
        return false;
    }

    private boolean wasReadAfter(String key, Instant time) {
        return pushes.logReadAt(key).filter(time::isBefore).isPresent();
    }

    private void readLog(RemoteAddress address, Instant closed) {
        Optional<String> name = activity.nameOf(address);
        if (name.isEmpty()) {
            return;
        }
        if (failuresInARow.get() >= MOST_FAILURES) {
            unread.add(name.get());
            return;
        }
        try {
            Instant asked = clock.instant();
            List<Push> log = new ArrayList<>();
            activity.of(address).forEach(change -> log.add(pushOf(address, change)));
            Collections.reverse(log);
            pushes.recordLog(address.key(), log, asked);
            failuresInARow.set(0);
        } catch (HostException e) {
            if (e.status() == 404 && wasReadAfter(address.key(), closed)) {
                // It has been deleted since, and all that matters is on record.
                return;
            }
            if (e.isTemporary() || e.status() == 401) {
                failuresInARow.incrementAndGet();
            }
            whyUnread = Reasons.of(e);
            unread.add(name.get());
        }
    }

    private static Push pushOf(RemoteAddress address, Activity change) {
        return new Push(
                address.key(),
                change.ref().startsWith("refs/") ? change.ref() : "refs/heads/" + change.ref(),
                change.type().equals("branch_creation") ? "0".repeat(40) : change.before(),
                change.isDeletion() ? null : change.after(),
                change.timestamp(),
                Push.Source.ACTIVITY,
                String.valueOf(change.id()),
                change.actor());
    }

    /** The branch to mark, when the repository cannot say: the one last seen, or else the usual one. */
    private String likelyRef(String key, @Nullable String branch) {
        if (branch != null) {
            return "refs/heads/" + branch;
        }
        return pushes.of(key).stream()
                .filter(push -> push.commit() != null && push.ref().startsWith("refs/heads/"))
                .max(Comparator.comparing((Push push) -> !push.isTimed())
                        .thenComparing(push -> push.ref().matches("refs/heads/(main|master)"))
                        .thenComparing(Push::at))
                .map(Push::ref)
                .orElse("refs/heads/main");
    }
}
