package marker.server.push;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.git.KeptCommits;
import marker.course.git.Tip;
import marker.course.handout.HandedOut;
import marker.course.ledger.Push;
import marker.course.text.Wording;
import marker.server.hook.PushEvent;
import marker.server.records.Records;
import marker.server.store.Inbox;
import marker.server.store.StoredPush;
import marker.server.support.Log;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;
import org.jspecify.annotations.Nullable;

/** Fetches one repository, and works out which push is the newest on each marked branch. It can be repeated. */
final class BranchReconciler {
    private final Supplier<CourseInForce> course;
    private final Records records;
    private final Inbox inbox;

    private final Log log;

    /** Is told of the newest push to a branch, with the assignments that are marked on that branch. */
    @FunctionalInterface
    interface NewestPush {
        void found(StoredPush push, List<AssignedRepository> onBranch, KeptCommits commits);
    }

    BranchReconciler(Supplier<CourseInForce> course, Records records, Log log) {
        this.course = course;
        this.records = records;
        this.inbox = records.store().inbox();

        this.log = log;
    }

    /** Returns false if the repository is ahead of its webhooks, and so worth another look soon. */
    boolean reconcile(String repository, NewestPush newest) throws IOException {
        CourseInForce now = course.get();
        List<AssignedRepository> allAssigned = now.assignedAt(repository);
        List<StoredPush> arrived = inbox.unexamined(repository);
        boolean upToDate = true;
        for (Optional<String> branch : allAssigned.stream()
                .map(assigned -> Optional.ofNullable(branchOf(assigned)))
                .distinct()
                .toList()) {
            List<AssignedRepository> onBranch = allAssigned.stream()
                    .filter(assigned -> Objects.equals(branchOf(assigned), branch.orElse(null)))
                    .toList();
            KeptCommits commits = now.host().mirrors().of(onBranch.get(0).address());
            Optional<Tip> tip = commits.tip(branch.orElse(null));
            if (tip.isPresent()
                    && !new HandedOut(records.ledger().actions())
                            .handoutCommits()
                            .contains(tip.get().commit())) {
                StoredPush head = headOf(repository, tip.get(), arrived, commits);
                newest.found(head, onBranch, commits);
                upToDate &= head.after().equals(tip.get().commit());
            }
        }
        if (!arrived.isEmpty()) {
            inbox.examinedUpTo(arrived.get(arrived.size() - 1));
        }
        return upToDate;
    }

    boolean hasNewPushes(String repository) {
        return !inbox.unexamined(repository).isEmpty();
    }

    /** The push stays in the inbox, for when the repository can be reached. */
    void forNewestUnfetched(String repository, BiConsumer<StoredPush, AssignedRepository> action) {
        for (AssignedRepository assigned : course.get().assignedAt(repository)) {
            List<StoredPush> pushes = inbox.unexamined(repository).stream()
                    .filter(push ->
                            branchOf(assigned) == null || push.ref().equals(PushEvent.BRANCHES + branchOf(assigned)))
                    .toList();
            PushOrder.newest(pushes, "").ifPresent(push -> action.accept(push, assigned));
        }
    }

    private StoredPush headOf(String repository, Tip tip, List<StoredPush> arrived, KeptCommits commits) {
        Optional<StoredPush> before = inbox.head(repository, tip.ref());
        List<StoredPush> known = new ArrayList<>(before.stream().toList());
        for (StoredPush push : arrived) {
            if (push.ref().equals(tip.ref()) && keep(push, commits)) {
                known.add(push);
            }
        }
        boolean tipIsOld =
                before.filter(push -> push.after().equals(tip.commit())).isPresent();
        // The webhook of a commit that a sweep saw first tells more than the sweep did.
        if (tipIsOld
                && known.stream()
                        .anyMatch(push -> !push.bySweep() && push.after().equals(tip.commit()))) {
            known.removeIf(StoredPush::bySweep);
        }
        StoredPush head = PushOrder.newest(known, tip.commit())
                .filter(push -> push.after().equals(tip.commit()) || !before.equals(Optional.of(push)))
                .orElseGet(() -> sighting(repository, tip));
        if (!before.equals(Optional.of(head))) {
            inbox.makeHead(head);
        }
        return head;
    }

    /** Any push may turn out to be the last before a deadline, even one that gets no feedback. */
    private boolean keep(StoredPush push, KeptCommits commits) {
        try {
            commits.keep(push.after());
            return true;
        } catch (IOException | MarkingException e) {
            log.warn("Commit " + Wording.shortCommit(push.after()) + " could not be fetched from " + push.repository()
                    + ": " + Reasons.of(e));
            return false;
        }
    }

    private StoredPush sighting(String repository, Tip tip) {
        log.info("Found " + Wording.shortCommit(tip.commit()) + " in " + repository
                + " by polling. No webhook announced it.");
        records.ledger()
                .pushes()
                .record(Push.seen(repository, tip.ref(), tip.commit(), tip.seenAt(), Push.Source.FETCH));
        return inbox.addSighting(repository, tip.ref(), tip.commit(), tip.seenAt());
    }

    private static @Nullable String branchOf(AssignedRepository assigned) {
        return assigned.assignment().setting().branch();
    }
}
