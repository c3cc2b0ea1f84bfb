package marker.course.git;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import marker.common.MarkingException;
import marker.course.student.Snapshot;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.merge.MergeStrategy;
import org.eclipse.jgit.merge.Merger;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/**
 * One repository's commits. Any that is named here is fetched if need be and kept for good; one that cannot be had is a
 * {@link MarkingException}.
 */
public final class KeptCommits {
    private final Mirrors mirrors;
    private final RemoteAddress address;

    /** A commit with the date that its committer gave it. */
    public record Dated(String commit, Instant date) {}

    KeptCommits(Mirrors mirrors, RemoteAddress address) {
        this.mirrors = mirrors;
        this.address = address;
    }

    /** Fetches a branch, or with null the default one. Empty if the remote has no such branch. */
    public Optional<Tip> tip(@Nullable String branch) throws IOException {
        return mirrors.alone(address, mirror -> mirror.tip(branch));
    }

    /**
     * GitHub Classroom makes `cw-x-1` when it has failed to set up `cw-x`, and the student then works there. If such a
     * repository has commits that this one lacks, this gives a sentence that says so. Nothing is fetched from it.
     */
    public Optional<String> secondRepository() throws IOException {
        if (address.isKept()) {
            return Optional.empty();
        }
        return mirrors.alone(address, Mirror::numberedNamesake)
                .map(other -> "There is also a repository `" + other.name()
                        + "`, which has other commits and was not marked. The work may be there.");
    }

    public void keep(String commit) throws IOException {
        having(commit, repository -> commit);
    }

    /** Reads one folder of the commit, with paths that start inside it; all of it if the name is empty. */
    public Snapshot read(String commit, String folder, Predicate<String> wanted) throws IOException {
        return having(commit, repository -> CommitTree.read(repository, ObjectId.fromString(commit), folder, wanted));
    }

    /** The commit and those before it, newest first, less {@code floor} and those before that. */
    public List<Dated> history(String commit, @Nullable String floor) throws IOException {
        if (floor != null) {
            keep(floor);
        }
        return having(commit, repository -> {
            try (RevWalk walk = new RevWalk(repository)) {
                walk.setRetainBody(false);
                walk.sort(RevSort.TOPO);
                walk.sort(RevSort.COMMIT_TIME_DESC, true);
                walk.markStart(walk.parseCommit(ObjectId.fromString(commit)));
                if (floor != null) {
                    walk.markUninteresting(walk.parseCommit(ObjectId.fromString(floor)));
                }
                List<Dated> history = new ArrayList<>();
                for (RevCommit each = walk.next(); each != null; each = walk.next()) {
                    history.add(new Dated(
                            each.name(), Instant.ofEpochSecond(Integer.toUnsignedLong(each.getCommitTime()))));
                }
                return history;
            }
        });
    }

    /** Whether a commit's files are just those that git gets by merging {@code merged} into {@code base}, or alone if that is null. */
    public boolean isMerge(String commit, @Nullable String base, String merged) throws IOException {
        keep(merged);
        if (base != null) {
            keep(base);
        }
        return having(commit, repository -> {
            ObjectId files = repository.parseCommit(ObjectId.fromString(commit)).getTree();
            if (base == null) {
                return files.equals(
                        repository.parseCommit(ObjectId.fromString(merged)).getTree());
            }
            Merger merger = MergeStrategy.RECURSIVE.newMerger(repository, true);
            return merger.merge(ObjectId.fromString(base), ObjectId.fromString(merged))
                    && files.equals(merger.getResultTreeId());
        });
    }

    /** The full id of the one commit already here whose id starts so. */
    public Optional<String> expand(String start) throws IOException {
        if (!AbbreviatedObjectId.isId(start)) {
            return Optional.empty();
        }
        return mirrors.alone(
                address,
                mirror -> mirror.looking(repository -> {
                    try (ObjectReader reader = repository.newObjectReader()) {
                        List<String> commits = new ArrayList<>();
                        for (ObjectId id : reader.resolve(AbbreviatedObjectId.fromString(start))) {
                            if (reader.has(id) && reader.open(id).getType() == Constants.OBJ_COMMIT) {
                                commits.add(id.name());
                            }
                        }
                        return commits.size() == 1 ? Optional.of(commits.get(0)) : Optional.<String>empty();
                    }
                }));
    }

    private <T> T having(String commit, Mirror.Step<T> step) throws IOException {
        return mirrors.alone(address, mirror -> mirror.having(commit, step));
    }
}
