package marker.server.push;

import static java.util.Objects.requireNonNullElseGet;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import marker.course.handout.HandedOut;
import marker.course.handout.Handouts;
import marker.course.ledger.Push;
import marker.course.text.Wording;
import marker.server.hook.PushEvent;
import marker.server.records.Records;
import marker.server.store.Inbox;
import marker.server.support.Log;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;

/** Puts a push on record. For a name on the roster it touches no network, so the webhook is answered at once. */
public final class PushReceiver {
    private final Clock clock;
    private final Supplier<CourseInForce> course;
    private final Records records;

    private final Log log;
    private final RenamedRepositories renames;

    public enum Outcome {
        ACCEPTED,
        REPEATED,
        IGNORED
    }

    /** The message is for the sender. */
    public record Receipt(Outcome outcome, String message) {}

    PushReceiver(Supplier<CourseInForce> course, Records records, Log log, Clock clock) {
        this.clock = clock;
        this.course = course;
        this.records = records;

        this.log = log;
        this.renames = new RenamedRepositories(records, log, clock);
    }

    /** Returns only once the push is on disk. {@code fetch} is given each repository whose marked branch moved. */
    Receipt receive(PushEvent push, Consumer<String> fetch) {
        if (!push.isToBranch()) {
            return new Receipt(Outcome.IGNORED, "Ignored: only branches are marked.");
        }
        HandedOut handedOut = new HandedOut(records.ledger().actions());
        if (push.ref().startsWith(PushEvent.BRANCHES + Handouts.BRANCH)
                && handedOut.handoutCommits().contains(push.after())) {
            return new Receipt(Outcome.IGNORED, "Ignored: this is the course's own kit.");
        }
        CourseInForce now = course.get();
        Receipt receipt = new Receipt(Outcome.IGNORED, "Ignored: this repository is not in the roster.");
        Instant at = requireNonNullElseGet(push.pushedAt(), clock::instant);
        List<String> named = handedOut
                .keyOf(now.host().address().site().toString(), push.repositoryId())
                .filter(now.repositories()::contains)
                .map(List::of)
                .orElseGet(() -> now.repositoriesNamed(push.repository()));
        for (String repository :
                named.isEmpty() ? renames.repositoryOf(push, now).stream().toList() : named) {
            receipt = receive(push, at, repository, now.assignedAt(repository), fetch);
        }
        log.info("Push of " + Wording.shortCommit(push.after()) + " to " + push.repository() + " " + push.ref() + ". "
                + receipt.message());
        return receipt;
    }

    private Receipt receive(
            PushEvent push,
            Instant at,
            String repository,
            List<AssignedRepository> allAssigned,
            Consumer<String> fetch) {
        boolean marked = !push.isDeletion() && allAssigned.stream().anyMatch(assigned -> isMarked(push, assigned));
        Inbox inbox = records.store().inbox();
        boolean repeated = inbox.holds(repository, push);
        if (!repeated) {
            // A push to any branch is evidence for the deadline. The inbox is last, so a redelivery mends a half-stored
            // one.
            records.ledger()
                    .pushes()
                    .record(new Push(
                            repository,
                            push.ref(),
                            push.before(),
                            push.after(),
                            at,
                            Push.Source.WEBHOOK,
                            push.delivery(),
                            push.actor()));
            inbox.add(repository, push, at, marked);
        }
        if (!marked) {
            return new Receipt(
                    Outcome.IGNORED,
                    push.isDeletion() ? "Ignored: this push deletes a branch." : "Ignored: that branch is not marked.");
        }
        fetch.accept(repository);
        return repeated
                ? new Receipt(Outcome.REPEATED, "Already recorded.")
                : new Receipt(Outcome.ACCEPTED, "Accepted.");
    }

    /** If nobody says which the default branch is, the repository itself will. */
    private static boolean isMarked(PushEvent push, AssignedRepository assigned) {
        String named = assigned.assignment().setting().branch();
        String branch = named == null ? push.defaultBranch() : named;
        return branch == null || push.ref().equals(PushEvent.BRANCHES + branch);
    }
}
