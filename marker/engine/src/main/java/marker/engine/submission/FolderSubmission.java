package marker.engine.submission;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Predicate;

/** Reads a folder as plain files. Links are recorded and never followed. */
public final class FolderSubmission {
    private FolderSubmission() {}

    public static Submission read(Path folder, Predicate<String> wanted) throws IOException {
        Path root = folder.toRealPath();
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
                    builder.file(path, () -> Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return builder.build();
    }
}
