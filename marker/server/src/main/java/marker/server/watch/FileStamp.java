package marker.server.watch;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import marker.common.Digest;

/** Tells when files change. It polls, since change notices miss network drives and the swap of a link. */
final class FileStamp {
    private static final int MAX_DEPTH = 16;

    private FileStamp() {}

    /** Of these files and folders, less those to leave out and what tools keep under names that start with a dot. */
    static String of(Collection<Path> roots, Path... leftOut) {
        Set<Path> skippedPaths = Stream.of(leftOut)
                .map(path -> path.toAbsolutePath().normalize())
                .collect(toSet());
        Set<String> entries = new TreeSet<>();
        for (Path root : roots) {
            try {
                Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                        boolean skipped = isHidden(folder, root)
                                || skippedPaths.contains(folder.toAbsolutePath().normalize());
                        return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        if (!isHidden(file, root)
                                && !skippedPaths.contains(file.toAbsolutePath().normalize())) {
                            entries.add(file + " " + attributes.size() + " " + attributes.lastModifiedTime() + " "
                                    + attributes.fileKey());
                        }
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException failure) {
                        return FileVisitResult.CONTINUE;
                    }
                });
            } catch (IOException e) {
                entries.add(root + " cannot be read");
            }
        }
        return new Digest().add(String.join("\n", entries)).hex();
    }

    private static boolean isHidden(Path path, Path root) {
        return !path.equals(root) && String.valueOf(path.getFileName()).startsWith(".");
    }
}
