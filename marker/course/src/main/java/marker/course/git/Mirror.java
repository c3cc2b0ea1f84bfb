package marker.course.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import marker.course.student.Snapshot;
import marker.engine.support.MarkingException;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.util.FileUtils;

/** The local copy of one repository. Each commit that was ever read stays in it, under a ref of its own. */
final class Mirror {
    private static final String KEPT_COMMITS = "refs/marker/commits/";
    private static final Duration LONGEST_FETCH = Duration.ofMinutes(10);

    private final Path folder;
    private final RemoteAddress address;
    private final Remotes remotes;

    Mirror(Path folder, RemoteAddress address, Remotes remotes) {
        this.folder = folder;
        this.address = address;
        this.remotes = remotes;
    }

    /** Fetches and reads the default branch. The caller has the mirror to itself. */
    Snapshot refresh(Predicate<String> wanted) throws IOException {
        if (!Files.exists(folder)) {
            return rebuild(wanted);
        }
        try (Repository repository = Repositories.open(folder, true)) {
            return fetch(repository, wanted);
        } catch (MarkingException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The fault may lie on either side; a fresh copy tells which.
            return rebuild(wanted);
        }
    }

    /** A mirror gets its name only once it is whole, and the one it replaces is kept for the commits in it. */
    private Snapshot rebuild(Predicate<String> wanted) throws IOException {
        Path draft = sibling(".draft");
        delete(draft);
        try {
            Snapshot snapshot;
            try (Repository repository = Repositories.createBare(draft)) {
                snapshot = fetch(repository, wanted);
            } catch (IOException e) {
                throw remotes.failure(address, e, "");
            }
            if (Files.exists(folder)) {
                Files.move(folder, sibling(".damaged-" + UUID.randomUUID()));
            }
            Files.move(draft, folder);
            return snapshot;
        } finally {
            delete(draft);
        }
    }

    private Snapshot fetch(Repository repository, Predicate<String> wanted) throws IOException {
        Optional<Head> head;
        try (Origin origin = remotes.connect(repository, address)) {
            head = Head.among(origin.refs());
            if (head.isEmpty()) {
                return Snapshot.empty(Head.NO_COMMITS);
            }
            Ref tip = head.get().ref();
            String name = KEPT_COMMITS + tip.getObjectId().name();
            if (repository.exactRef(name) == null) {
                origin.fetch(tip, new TimeLimit());
                keep(repository, name, tip.getObjectId());
            }
        }
        return head.get().read(repository, wanted);
    }

    private void keep(Repository repository, String name, ObjectId commit) throws IOException {
        // Only a killed run can have left this lock.
        Files.deleteIfExists(repository.getDirectory().toPath().resolve(name + ".lock"));
        RefUpdate update = repository.updateRef(name);
        update.setNewObjectId(commit);
        RefUpdate.Result result = update.forceUpdate();
        if (result != RefUpdate.Result.NEW) {
            throw new IOException("commit " + commit.name() + " could not be kept: " + result);
        }
    }

    private Path sibling(String suffix) {
        return folder.resolveSibling(folder.getFileName() + suffix);
    }

    private static void delete(Path tree) throws IOException {
        FileUtils.delete(tree.toFile(), FileUtils.RECURSIVE | FileUtils.SKIP_MISSING | FileUtils.RETRY);
    }

    /** Ends a transfer that trickles on without ever falling silent. */
    private static final class TimeLimit extends EmptyProgressMonitor {
        private final long start = System.nanoTime();

        @Override
        public void update(int completed) {
            if (System.nanoTime() - start > LONGEST_FETCH.toNanos()) {
                throw new MarkingException("Fetching the repository took more than " + LONGEST_FETCH.toMinutes()
                        + " minutes. Check its size and the network, then mark again.");
            }
        }
    }
}
