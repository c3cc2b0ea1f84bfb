package marker.course.git;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.course.student.Snapshot;
import marker.engine.result.Note;
import marker.engine.submission.Submission;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Reads the files of a commit straight from the object store. */
final class CommitTree {
    /** A few small trees that name each other over and over can stand for billions of folders. */
    private static final int MAX_FOLDERS = Submission.MAX_FILES;

    private static final int MAX_PATH_BYTES = 4096;

    private CommitTree() {}

    static Snapshot read(Repository repository, ObjectId id, Predicate<String> wanted) throws IOException {
        return read(repository, id, "", wanted);
    }

    /** Reads one folder, with paths that start inside it; all of the commit if the name is empty. */
    static Snapshot read(Repository repository, ObjectId id, String folder, Predicate<String> wanted)
            throws IOException {
        try (RevWalk commits = new RevWalk(repository);
                TreeWalk walk = new TreeWalk(repository)) {
            RevCommit commit = commits.parseCommit(id);
            ObjectId tree = commit.getTree();
            for (String name : folder.isEmpty() ? new String[0] : folder.split("/", -1)) {
                Optional<Entry> entry = subfolder(repository, tree, name);
                if (entry.isEmpty() || entry.get().type() != FileMode.TYPE_TREE) {
                    return new Snapshot(new Submission(List.of()), commit.name(), List.of(lacking(folder, entry)));
                }
                tree = entry.get().id();
            }
            walk.addTree(tree);
            Submission.Builder builder = new Submission.Builder(wanted);
            int folders = 0;
            while (walk.next()) {
                if (folders > MAX_FOLDERS || walk.getPathLength() > MAX_PATH_BYTES) {
                    throw new MarkingException("The commit has too many folders, or a path that is too long."
                            + " Remove everything that is not coursework.");
                }
                if (!walk.isSubtree()) {
                    add(walk, builder);
                    continue;
                }
                folders++;
                if (!Submission.Builder.isJunkFolder(walk.getNameString())) {
                    walk.enterSubtree();
                }
            }
            return new Snapshot(builder.build(), commit.name(), List.of());
        }
    }

    private record Entry(String name, int type, ObjectId id) {}

    /** A folder, or else a submodule or link in its place. Letter case is forgiven, though the exact name wins. */
    private static Optional<Entry> subfolder(Repository repository, ObjectId tree, String name) throws IOException {
        try (TreeWalk walk = new TreeWalk(repository)) {
            walk.addTree(tree);
            List<Entry> found = new ArrayList<>();
            while (walk.next()) {
                int type = walk.getRawMode(0) & FileMode.TYPE_MASK;
                if (type != FileMode.TYPE_FILE && walk.getNameString().equalsIgnoreCase(name)) {
                    found.add(new Entry(walk.getNameString(), type, walk.getObjectId(0)));
                }
            }
            return found.stream()
                    .min(Comparator.comparing((Entry entry) -> entry.type() != FileMode.TYPE_TREE)
                            .thenComparing(entry -> !entry.name().equals(name)));
        }
    }

    private static Note lacking(String folder, Optional<Entry> inItsPlace) {
        String belongs = "This assignment belongs in the folder `" + folder + "`, ";
        return inItsPlace
                .map(entry -> Note.of(
                                Note.Kind.MISSING,
                                belongs + "but `" + entry.name() + "` is "
                                        + (entry.type() == FileMode.TYPE_GITLINK
                                                ? "a git submodule"
                                                : "a symbolic link")
                                        + ", which the marker does not follow. Commit the files themselves.")
                        .forStaff())
                .orElseGet(() -> Note.of(Note.Kind.MISSING, belongs + "but the commit has no such folder."));
    }

    private static void add(TreeWalk walk, Submission.Builder builder) throws IOException {
        String path = walk.getPathString();
        if (Stream.of(path.split("/", -1)).anyMatch(Set.of("", ".", "..")::contains)) {
            throw new MarkingException("The commit holds a path that git does not allow, `" + path + "`. Remove it.");
        }
        switch (walk.getRawMode(0) & FileMode.TYPE_MASK) {
            case FileMode.TYPE_SYMLINK -> builder.symlink(path);
            case FileMode.TYPE_GITLINK -> builder.submodule(path);
            default -> builder.file(path, new Blob(walk.getObjectReader(), walk.getObjectId(0)));
        }
    }

    private record Blob(ObjectReader reader, ObjectId id) implements Submission.Content {
        @Override
        public InputStream open() throws IOException {
            return reader.open(id, Constants.OBJ_BLOB).openStream();
        }

        /** JGit would inflate all of a large file in memory. */
        @Override
        public long size() throws IOException {
            return reader.getObjectSize(id, Constants.OBJ_BLOB);
        }
    }
}
