package marker.course.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import marker.common.Folders;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** The versions of a kit, as one line of commits in a bare repository. All students' repositories start from it. */
public final class KitHistory implements AutoCloseable {

    private final Repository repository;
    private final Remotes remotes;

    /** One file of a kit, with a path that starts at the top of the repository. */
    @SuppressWarnings("ArrayRecordComponent") // Files are never compared.
    public record File(String path, byte[] bytes, boolean executable) {

        private FileMode mode() {
            return executable ? FileMode.EXECUTABLE_FILE : FileMode.REGULAR_FILE;
        }
    }

    /** The caller must have the folder to itself. */
    public KitHistory(Path folder, GitAccess access) throws IOException {
        if (!Files.exists(folder)) {
            Path draft = folder.resolveSibling(folder.getFileName() + ".draft");
            Folders.discard(draft);
            Repositories.createBare(draft).close();
            Files.move(draft, folder);
        }
        this.repository = Repositories.open(folder, true);
        this.remotes = new Remotes(access);
    }

    public boolean has(String commit) throws IOException {
        return repository.getObjectDatabase().has(ObjectId.fromString(commit));
    }

    /** Takes back what a student's repository has of the history, after this copy was lost. */
    public void recoverFrom(RemoteAddress address) throws IOException {
        try (Origin origin = remotes.connect(repository, address)) {
            for (Ref ref : List.copyOf(origin.refs())) {
                if (ref.getName().startsWith(Constants.R_HEADS)) {
                    try (Origin again = remotes.connect(repository, address)) {
                        again.fetch(ref, NullProgressMonitor.INSTANCE);
                    }
                }
            }
        }
    }

    /** The paths that were added, changed or removed since that commit. */
    public List<String> changesSince(String commit, List<File> files) throws IOException {
        Map<String, String> before = new HashMap<>();
        try (TreeWalk walk = new TreeWalk(repository)) {
            walk.addTree(repository.parseCommit(ObjectId.fromString(commit)).getTree());
            walk.setRecursive(true);
            while (walk.next()) {
                before.put(
                        walk.getPathString(),
                        walk.getFileMode(0) + walk.getObjectId(0).name());
            }
        }
        Set<String> changed = new TreeSet<>();
        try (ObjectInserter.Formatter ids = new ObjectInserter.Formatter()) {
            for (File file : files) {
                if (!(file.mode() + ids.idFor(Constants.OBJ_BLOB, file.bytes()).name())
                        .equals(before.remove(file.path()))) {
                    changed.add(file.path());
                }
            }
        }
        changed.addAll(before.keySet());
        return List.copyOf(changed);
    }

    /** Returns the new commit's id. */
    public String commit(List<File> files, @Nullable String parent, String message, Instant at) throws IOException {
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            DirCache index = DirCache.newInCore();
            DirCacheBuilder builder = index.builder();
            for (File file : files) {
                DirCacheEntry entry = new DirCacheEntry(file.path());
                entry.setFileMode(file.mode());
                entry.setObjectId(inserter.insert(Constants.OBJ_BLOB, file.bytes()));
                builder.add(entry);
            }
            builder.finish();
            CommitBuilder commit = new CommitBuilder();
            commit.setTreeId(index.writeTree(inserter));
            if (parent != null) {
                commit.setParentId(ObjectId.fromString(parent));
            }
            commit.setAuthor(new PersonIdent("Course staff", "marker@course.invalid", at, ZoneOffset.UTC));
            commit.setCommitter(commit.getAuthor());
            commit.setMessage(message + "\n");
            ObjectId id = inserter.insert(commit);
            inserter.flush();
            return id.name();
        }
    }

    /** Never by force. Returns false, and changes nothing, if the branch has commits that this one lacks. */
    public boolean push(RemoteAddress address, String commit, String branch) {
        return remotes.push(repository, address, commit, branch);
    }

    @Override
    public void close() {
        try (remotes) {
            repository.close();
        }
    }
}
