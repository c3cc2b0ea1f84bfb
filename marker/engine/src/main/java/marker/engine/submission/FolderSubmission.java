package marker.engine.submission;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Reads a folder as plain files. Links are recorded and never followed. */
public final class FolderSubmission {
    private FolderSubmission() {}

    public static Submission read(Path folder, Predicate<String> wanted) throws IOException {
        Path root = folder.toRealPath();
        // In order, so that a limit is met at the same archive on every host.
        SortedMap<String, Path> archives = new TreeMap<>();
        Submission.Builder builder = new Submission.Builder(wanted);
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                boolean junk = !directory.equals(root)
                        && Submission.Builder.isJunkFolder(String.valueOf(directory.getFileName()));
                return junk ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                String path = root.relativize(file).toString().replace(File.separatorChar, '/');
                if (attributes.isSymbolicLink()) {
                    builder.symlink(path);
                } else if (attributes.isRegularFile()) {
                    if (EntryPaths.isToBeOpened(path) && archives.size() < Submission.MAX_FILES) {
                        archives.put(path, file);
                    } else {
                        builder.file(path, new OnDisk(file));
                    }
                }
                return FileVisitResult.CONTINUE;
            }
        });
        for (Map.Entry<String, Path> archive : archives.entrySet()) {
            builder.file(archive.getKey(), new OnDisk(archive.getValue()));
        }
        return builder.build();
    }

    private record OnDisk(Path file) implements Submission.Content {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
        }

        @Override
        public long size() throws IOException {
            return Files.size(file);
        }
    }
}
