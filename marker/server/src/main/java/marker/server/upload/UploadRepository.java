package marker.server.upload;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import marker.course.git.JGitSettings;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.internal.storage.file.ObjectDirectory;
import org.eclipse.jgit.internal.storage.file.PackInserter;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/**
 * The bare repository of one student's or group's uploads. Only one thread may add to it at a time. JGit does not force
 * what it writes to the disk, so that is done here.
 */
record UploadRepository(Path folder) {
    static final String BRANCH = "refs/heads/main";

    /** A larger file is mostly compressed already, and trying again would hold up its receipt. */
    private static final int MOST_BYTES_TO_COMPRESS = 1 << 20;

    static {
        JGitSettings.install();
    }

    /** Its HEAD comes last, so one that a crash left half made is made again. */
    private void create() throws IOException {
        if (Files.exists(folder.resolve(Constants.HEAD))) {
            return;
        }
        Files.createDirectories(folder.resolve("objects/pack"));
        Files.createDirectories(folder.resolve(Constants.R_HEADS));
        Files.writeString(folder.resolve(Constants.CONFIG), "[core]\n\trepositoryformatversion = 0\n\tbare = true\n");
        replace(Constants.HEAD, "ref: " + BRANCH + "\n", false);
    }

    /** Quick, since it does not open the repository. */
    boolean isEmpty() {
        return !Files.exists(folder.resolve(BRANCH)) && !Files.exists(folder.resolve(Constants.PACKED_REFS));
    }

    Optional<Upload> latest() throws IOException {
        return newestFirst(1, upload -> true).stream().findFirst();
    }

    /** At most so many, and only as far back as they pass the test. */
    List<Upload> newestFirst(int most, Predicate<Upload> test) throws IOException {
        List<Upload> found = new ArrayList<>();
        if (isEmpty()) {
            return found;
        }
        try (Repository repository = open();
                RevWalk walk = new RevWalk(repository)) {
            ObjectId next = tipOf(repository);
            while (next != null && found.size() < most) {
                RevCommit commit = walk.parseCommit(next);
                Optional<Upload> upload = uploadOf(commit);
                if (upload.isPresent() && !test.test(upload.get())) {
                    break;
                }
                upload.ifPresent(found::add);
                next = commit.getParentCount() == 0 ? null : commit.getParent(0);
            }
        }
        return found;
    }

    Optional<Upload> find(String commit) throws IOException {
        try (Repository repository = open();
                RevWalk walk = new RevWalk(repository)) {
            return uploadOf(walk.parseCommit(ObjectId.fromString(commit)));
        }
    }

    byte[] read(String commit, String path) throws IOException {
        try (Repository repository = open();
                RevWalk walk = new RevWalk(repository);
                TreeWalk file = requireNonNull(TreeWalk.forPath(
                        repository,
                        path,
                        walk.parseCommit(ObjectId.fromString(commit)).getTree()))) {
            return repository.open(file.getObjectId(0)).getCachedBytes(Integer.MAX_VALUE);
        }
    }

    /** Returns once the files, the commit and the branch are all on the disk. The branch moves last, and in one step. */
    Upload add(List<UploadedFile> files, Receipt receipt) throws IOException {
        create();
        removeDrafts();
        Upload upload;
        try (Repository repository = open()) {
            ObjectId parent = tipOf(repository);
            upload = new Upload(pack(repository, parent, files, receipt).name(), ObjectId.toString(parent), receipt);
        }
        Path packs = folder.resolve("objects/pack");
        try (DirectoryStream<Path> all = Files.newDirectoryStream(packs)) {
            for (Path file : all) {
                force(file);
            }
        }
        force(packs);
        if (receipt.number() == 1) {
            for (String name : List.of(
                    Constants.HEAD,
                    Constants.CONFIG,
                    "objects",
                    "refs",
                    ".",
                    "..",
                    "../..",
                    "../../..",
                    "../../../..")) {
                force(folder.resolve(name));
            }
        }
        replace(BRANCH, upload.commit() + "\n", true);
        return upload;
    }

    /** One pack is two files to force, however many were uploaded. It leans on no earlier pack, which a crash may have cut short. */
    private static ObjectId pack(
            Repository repository, @Nullable ObjectId parent, List<UploadedFile> files, Receipt receipt)
            throws IOException {
        try (PackInserter inserter = ((ObjectDirectory) repository.getObjectDatabase()).newPackInserter()) {
            inserter.checkExisting(false);

            DirCache index = DirCache.newInCore();
            DirCacheBuilder entries = index.builder();
            for (UploadedFile file : files) {
                inserter.setCompressionLevel(
                        file.content().length > MOST_BYTES_TO_COMPRESS ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
                DirCacheEntry entry = new DirCacheEntry(file.path());
                entry.setFileMode(FileMode.REGULAR_FILE);
                entry.setObjectId(inserter.insert(Constants.OBJ_BLOB, file.content()));
                entries.add(entry);
            }
            entries.finish();
            CommitBuilder commit = new CommitBuilder();
            commit.setTreeId(index.writeTree(inserter));
            if (parent != null) {
                commit.setParentId(parent);
            }
            PersonIdent student = new PersonIdent(receipt.student(), "", receipt.time(), ZoneOffset.UTC);
            commit.setAuthor(student);
            commit.setCommitter(student);
            commit.setMessage(receipt.asMessage());
            ObjectId id = inserter.insert(commit);
            inserter.flush();
            return id;
        }
    }

    /** With no lock file, a killed server leaves nothing in the way of the next upload. */
    private void replace(String name, String text, boolean forced) throws IOException {
        Path draft = Files.writeString(folder.resolve("draft"), text);
        if (forced) {
            force(draft);
        }
        Path file = Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        if (forced) {
            force(requireNonNull(file.getParent()));
        }
    }

    private void removeDrafts() throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder.resolve("objects"), "insert_*")) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static void force(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }

    private @Nullable ObjectId tipOf(Repository repository) throws IOException {
        Ref branch = repository.exactRef(BRANCH);
        if (branch == null && Files.exists(folder.resolve(BRANCH))) {
            throw new IOException("the branch of " + folder + " is damaged");
        }
        return branch == null ? null : branch.getObjectId();
    }

    private static Optional<Upload> uploadOf(RevCommit commit) {
        String before = ObjectId.toString(commit.getParentCount() == 0 ? null : commit.getParent(0));
        return Receipt.in(commit.getFullMessage()).map(receipt -> new Upload(commit.name(), before, receipt));
    }

    private Repository open() throws IOException {
        return new FileRepositoryBuilder()
                .setGitDir(folder.toFile())
                .setBare()
                .setMustExist(true)
                .build();
    }
}
