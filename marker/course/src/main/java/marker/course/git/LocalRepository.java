package marker.course.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.student.Snapshot;
import marker.engine.result.Note;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;

/** A student folder that is itself the root of a git repository. */
public final class LocalRepository {
    private LocalRepository() {}

    /** Also one that has lost its HEAD, whose files would otherwise be marked as work. */
    public static boolean isBare(Path folder) {
        return hasHeadAndObjects(folder)
                || Stream.of("HEAD", "objects/pack", "refs/heads", "packed-refs", "config")
                                .filter(name -> Files.exists(folder.resolve(name)))
                                .count()
                        >= 2;
    }

    public static boolean isRoot(Path folder) {
        return hasWorkingTree(folder) || isBare(folder);
    }

    /** Reads the HEAD commit, and notes where the working tree differs from it. */
    public static Snapshot read(Path folder, Predicate<String> wanted) throws IOException {
        try (Repository repository = open(folder)) {
            Optional<Head> head = Head.among(refsOf(repository));
            Snapshot snapshot =
                    head.isPresent() ? head.get().read(repository, wanted) : Snapshot.empty(Head.NO_COMMITS);
            if (reachesOutside(folder, repository)) {
                snapshot = snapshot.with(Note.of(
                                Note.Kind.INFO,
                                "This repository takes its commits from outside the student's folder, so they may belong to"
                                        + " somebody else.")
                        .forStaff());
            }
            return repository.isBare() ? snapshot : WorkingTree.compare(folder, snapshot, wanted);
        } catch (IOException | IllegalArgumentException e) {
            throw new MarkingException(
                    "The git repository in " + folder + " cannot be read (" + Reasons.of(e)
                            + "). Clone it again, or remove its .git folder to mark the files as they are.",
                    e);
        }
    }

    static Repository open(Path folder) throws IOException {
        boolean isBare = !hasWorkingTree(folder);
        if (isBare && !hasHeadAndObjects(folder)) {
            throw new IOException(
                    Files.exists(folder.resolve(Constants.HEAD)) ? "it has no objects" : "it has no HEAD");
        }
        return Repositories.open(folder, isBare);
    }

    static List<Ref> refsOf(Repository repository) throws IOException {
        List<Ref> refs = repository.getRefDatabase().getRefs();
        if (refs.isEmpty() && hasBranchFiles(repository)) {
            throw new IOException("its branches are damaged");
        }
        return refs;
    }

    private static boolean hasWorkingTree(Path folder) {
        Path git = folder.resolve(Constants.DOT_GIT);
        return Files.isRegularFile(git) || hasHeadAndObjects(git);
    }

    private static boolean hasHeadAndObjects(Path folder) {
        return Files.isRegularFile(folder.resolve(Constants.HEAD)) && Files.isDirectory(folder.resolve("objects"));
    }

    /** JGit passes over a branch that it cannot parse, which would make the repository look empty. */
    private static boolean hasBranchFiles(Repository repository) throws IOException {
        Path heads = repository.getCommonDirectory().toPath().resolve(Constants.R_HEADS);
        try (Stream<Path> files = Files.isDirectory(heads) ? Files.walk(heads) : Stream.empty()) {
            return files.anyMatch(Files::isRegularFile);
        }
    }

    private static boolean reachesOutside(Path folder, Repository repository) throws IOException {
        Path objects = objectsOf(repository);
        return !objects.toRealPath().startsWith(folder.toRealPath())
                || Files.exists(objects.resolve("info/alternates"));
    }

    private static Path objectsOf(Repository repository) {
        return repository.getCommonDirectory().toPath().resolve("objects");
    }
}
