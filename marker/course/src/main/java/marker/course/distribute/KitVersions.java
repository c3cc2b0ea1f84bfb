package marker.course.distribute;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.action.Author;
import marker.course.git.KitHistory;
import marker.course.git.RemoteAddress;
import marker.course.handout.HandedOut;
import marker.course.handout.Handouts;
import marker.course.handout.MadeRepository;

/** One assignment's kit as it is now, on top of the versions that were handed out before. */
final class KitVersions {

    private static final int DIGEST_CHARACTERS = 16;

    private final String assignment;
    private final HandedOut records;
    private final KitHistory history;
    private final List<KitHistory.File> files;
    private final List<String> changes;
    private Handouts handouts;
    private boolean isNew;

    /** Records nothing yet. */
    KitVersions(String assignment, List<KitHistory.File> files, HandedOut records, KitHistory history)
            throws IOException {
        this.assignment = assignment;
        this.records = records;
        this.history = history;
        this.files = files;
        this.handouts = records.handouts(assignment)
                .orElseGet(() -> new Handouts(List.of(), UUID.randomUUID().toString()));
        this.changes = handouts.commits().isEmpty()
                ? List.of()
                : history.changesSince(recovered(assignment, handouts, records, history), files);
        this.isNew = handouts.commits().isEmpty() || !changes.isEmpty();
    }

    /** The paths in which it differs from the last version. */
    List<String> changes() {
        return changes;
    }

    /** From 1. */
    int version() {
        return handouts.commits().size() + (isNew ? 1 : 0);
    }

    String title() {
        return version() == 1
                ? "Start " + assignment
                : "Correct the handout of " + assignment + " (version " + version() + ")";
    }

    /** The ledger has the commit before any repository does, so that it can never be taken for a student's. */
    void record(Instant now, Author author) throws IOException {
        if (isNew) {
            List<String> commits = new ArrayList<>(handouts.commits());
            commits.add(history.commit(files, commits.isEmpty() ? null : handouts.newest(), title(), now));
            handouts = new Handouts(commits, handouts.salt());
            isNew = false;
            records.record(assignment, handouts, author);
        }
    }

    /** False if the branch has other commits. */
    boolean push(RemoteAddress address, String branch) {
        return history.push(address, handouts.newest(), branch);
    }

    /** One that only the holder of the ledger can work out. */
    String digestOf(String text) {
        return new Digest().add(handouts.salt()).add(text).hex().substring(0, DIGEST_CHARACTERS);
    }

    /** The last version's commit. A backup may have had the ledger and not the history. */
    private static String recovered(String assignment, Handouts handouts, HandedOut records, KitHistory history)
            throws IOException {
        String failure = "";
        for (MadeRepository made : records.repositories(assignment)) {
            try {
                if (!history.has(handouts.newest())) {
                    history.recoverFrom(RemoteAddress.parse(made.address(), Path.of("")));
                }
            } catch (IOException | MarkingException e) {
                failure = " " + Reasons.of(e);
            }
        }
        if (!history.has(handouts.newest())) {
            throw new BadInputException("The kit that was last handed out for " + assignment
                    + " is not in the output folder, nor in any student's"
                    + " repository. Restore .marker/handouts from a backup." + failure);
        }
        return handouts.newest();
    }
}
