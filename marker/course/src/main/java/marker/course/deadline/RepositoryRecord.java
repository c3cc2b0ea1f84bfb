package marker.course.deadline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.course.git.KeptCommits;
import marker.course.git.Tip;
import marker.course.handout.Provision;
import marker.course.hosting.HostAddress;
import marker.course.ledger.Push;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a repository, just after a look at it.
 *
 * @param ref the branch that is marked
 * @param tip where it stands; null if it is not there, or the repository could not be reached
 * @param failure why the repository could not be reached
 * @param pushes to every branch, oldest first
 * @param logReadAt up to when they hold the whole activity log
 * @param keeper the host whose log that is
 */
record RepositoryRecord(
        KeptCommits commits,
        String ref,
        @Nullable Tip tip,
        @Nullable MarkingException failure,
        List<Push> pushes,
        Instant logReadAt,
        ZoneId zone,
        HostAddress.Service keeper,
        Provision provision) {

    static String shortName(String ref) {
        return ref.replaceFirst("^refs/heads/", "");
    }

    BranchRecord branch() {
        return branch(ref);
    }

    /** The commit to mark for a cut-off. A branch that was made later may be an older one under a new name. */
    ChosenCommit at(Instant cutoff, Instant now) throws IOException {
        BranchRecord marked = branch();
        if (marked.hadCommitBy(cutoff)) {
            ChosenCommit own = withoutHandout(marked.at(cutoff, now));
            if (own.commit() != null) {
                return own;
            }
        }
        List<Push> elsewhere = lastOfOtherBranches(cutoff);
        for (Push other : elsewhere) {
            if (wasForerunner(other)) {
                return branch(other.ref())
                        .at(cutoff, now)
                        .doubting("It was on the branch `" + shortName(other.ref())
                                + "`. Nothing shows that it was also on `" + shortName(ref) + "` by then.");
            }
        }
        ChosenCommit choice = withoutHandout(marked.at(cutoff, now));
        if (choice.commit() == null && provision.outOfReach()) {
            return choice.doubting("No student's account has been given access to the repository.");
        }
        return choice.commit() != null || elsewhere.isEmpty()
                ? choice
                : choice.doubting("Work had been pushed to `"
                        + shortName(elsewhere.get(0).ref()) + "`, but only `" + shortName(ref) + "` is marked.");
    }

    /** Whether all that a commit adds to {@code earlier}, or to nothing if that is null, is a version of the kit. */
    boolean addsOnlyAHandout(String commit, @Nullable String earlier) throws IOException {
        List<String> handouts = provision.handouts();
        // The first version is in all work already.
        for (String handout :
                earlier == null ? handouts : handouts.stream().skip(1).toList()) {
            try {
                if (commit.equals(handout)
                        ? earlier == null
                        : handouts.size() > 1 && commits.isMerge(commit, earlier, handout)) {
                    return true;
                }
            } catch (MarkingException notSentHere) {
                // Then it cannot have been merged.
            }
        }
        return false;
    }

    private ChosenCommit withoutHandout(ChosenCommit choice) throws IOException {
        return choice.commit() != null && addsOnlyAHandout(choice.commit(), null)
                ? new ChosenCommit(null, null, null, choice.doubt())
                : choice;
    }

    /** Whether no later record has another commit on any branch, so that the days after need not be looked at. */
    boolean staysAt(@Nullable String commit, Instant from) {
        return pushes.stream()
                .filter(push -> push.commit() != null && !BranchRecord.isBy(push.at(), from))
                .allMatch(push -> Objects.equals(push.commit(), commit));
    }

    /** The last commit that each other branch had by then, newest first. */
    List<Push> lastOfOtherBranches(Instant cutoff) {
        Map<String, Push> last = new TreeMap<>();
        pushes.stream()
                .filter(push ->
                        push.ref().startsWith("refs/heads/") && !push.ref().equals(ref))
                .filter(push -> push.commit() != null && BranchRecord.isBy(push.at(), cutoff))
                .forEach(push -> last.put(push.ref(), push));
        return last.values().stream()
                .sorted(Comparator.comparing(Push::at).reversed())
                .toList();
    }

    /** Whether the marked branch began with all of that one's work. */
    private boolean wasForerunner(Push other) throws IOException {
        Optional<String> first = pushes.stream()
                .filter(push -> push.ref().equals(ref))
                .flatMap(push -> Stream.ofNullable(push.commit()))
                .findFirst();
        try {
            return first.isPresent()
                    && commits.history(requireNonNull(other.commit()), first.get())
                            .isEmpty();
        } catch (MarkingException gone) {
            // A commit that the marked branch held would have come with it.
            return false;
        }
    }

    private BranchRecord branch(String name) {
        return new BranchRecord(name, pushes, logReadAt, commits, zone, provision.handouts());
    }
}
