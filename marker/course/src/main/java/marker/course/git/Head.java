package marker.course.git;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.student.Snapshot;
import marker.engine.result.Note;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/**
 * The commit to mark.
 *
 * @param note why this one, when the repository's HEAD did not settle it
 */
record Head(Ref ref, @Nullable Note note) {
    static final String NO_COMMITS = "The repository has no commits. Commit your work and push it.";

    /** Empty if there is no branch. HEAD may dangle: a repository made with `master`, say, that only ever got `main`. */
    static Optional<Head> among(Collection<Ref> refs) {
        Map<String, Ref> branches = new TreeMap<>();
        for (Ref ref : refs) {
            if (ref.getObjectId() != null && ref.getName().equals(Constants.HEAD)) {
                return Optional.of(new Head(ref, null));
            }
            if (ref.getObjectId() != null && ref.getName().startsWith(Constants.R_HEADS)) {
                branches.put(Repository.shortenRefName(ref.getName()), ref);
            }
        }
        if (branches.isEmpty()) {
            return Optional.empty();
        }
        List<String> likely = branches.keySet().stream()
                .filter(name -> branches.size() == 1 || name.equals("main") || name.equals("master"))
                .toList();
        if (likely.size() != 1) {
            throw new MarkingException("The repository's default branch does not exist. It has several other branches: "
                    + Reasons.some(branches.keySet()) + ". Make one of them the default.");
        }
        Note note = Note.of(
                Note.Kind.FORGIVEN,
                "The repository's default branch does not exist, so `" + likely.get(0) + "` was marked.");
        return Optional.of(
                new Head(requireNonNull(branches.get(likely.get(0))), branches.size() == 1 ? note : note.forStaff()));
    }

    static Optional<Head> named(String branch, Collection<Ref> refs) {
        return refs.stream()
                .filter(ref -> ref.getObjectId() != null && ref.getName().equals(Constants.R_HEADS + branch))
                .findFirst()
                .map(ref -> new Head(ref, null));
    }

    /** The branch's full name. An old server does not say what HEAD stands for, so its commit has to tell. */
    String branchAmong(Collection<Ref> refs) {
        if (!ref.getLeaf().getName().equals(Constants.HEAD)) {
            return ref.getLeaf().getName();
        }
        return refs.stream()
                .filter(other -> other.getName().startsWith(Constants.R_HEADS)
                        && Objects.equals(other.getObjectId(), ref.getObjectId()))
                .map(Ref::getName)
                .min(Comparator.comparing((String name) -> !name.matches("refs/heads/(main|master)"))
                        .thenComparing(Comparator.naturalOrder()))
                .orElse(Constants.HEAD);
    }

    Snapshot read(Repository repository, Predicate<String> wanted) throws IOException {
        Snapshot snapshot = CommitTree.read(repository, ref.getObjectId(), wanted);
        return note == null ? snapshot : snapshot.with(note);
    }
}
