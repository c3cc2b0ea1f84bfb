package marker.course.distribute;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.git.KitHistory;

/** Reads the folder that {@code marker kit} wrote, with whatever staff have added to it. */
public final class KitFolder {

    private static final String SIGN = "marker-kit/answers.bin";
    private static final int MAX_FILES = 10_000;
    /** GitHub refuses any one file that is larger. */
    private static final long MAX_BYTES = 100L << 20;

    private static final Pattern LITTER =
            Pattern.compile("(?i)\\.git|\\.DS_Store|\\._.*|Thumbs\\.db|desktop\\.ini|__MACOSX|__pycache__");

    private KitFolder() {}

    /** By default, where {@code marker kit} puts it. */
    public static Path of(Course course, CourseAssignment assignment) {
        return requireNonNullElse(
                assignment.kit(), course.file().resolveSibling("kits").resolve(assignment.id()));
    }

    /** The paths start with the assignment's {@code folder}, if it has one. */
    public static List<KitHistory.File> read(Course course, CourseAssignment assignment) {
        Path kit = of(course, assignment);
        // Any other folder might be the one with the solution in it.
        if (!Files.isRegularFile(kit.resolve(SIGN))) {
            throw new BadInputException("There is no kit in " + kit + ". Make it with `marker kit " + assignment.path()
                    + " --out " + kit + "`, or give its folder as the assignment's `kit`.");
        }
        try {
            Path top = kit.toRealPath();
            List<KitHistory.File> files = new ArrayList<>();
            for (Path path : pathsIn(top)) {
                String name = top.relativize(path)
                        .toString()
                        .replace(top.getFileSystem().getSeparator(), "/");
                files.add(new KitHistory.File(
                        assignment.folder().isEmpty() ? name : assignment.folder() + "/" + name,
                        Files.readAllBytes(path),
                        isScript(path)));
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    "Cannot read the kit in " + kit + " (" + Reasons.of(e) + "). Check its files' permissions.", e);
        }
    }

    private static List<Path> pathsIn(Path kit) throws IOException {
        List<Path> paths;
        try (Stream<Path> all = Files.walk(kit)) {
            paths = all.filter(path ->
                            !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && !isLitter(kit.relativize(path)))
                    .limit(MAX_FILES + 1)
                    .sorted()
                    .toList();
        }
        long bytes = 0;
        for (Path path : paths) {
            if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(path
                        + " is a link or a device, which cannot be handed out. Put a copy of the file in its place.");
            }
            bytes += Files.size(path);
        }
        if (paths.size() > MAX_FILES || bytes > MAX_BYTES) {
            throw new BadInputException("The kit in " + kit + " has more than " + MAX_FILES + " files or "
                    + (MAX_BYTES >> 20) + " MB. Hand out large data in another way.");
        }
        return paths;
    }

    private static boolean isLitter(Path path) {
        return IntStream.range(0, path.getNameCount())
                .anyMatch(i -> LITTER.matcher(path.getName(i).toString()).matches());
    }

    /** Not by its permissions, which a kit loses in being written, and which every file has on some disks. */
    private static boolean isScript(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(2), UTF_8).equals("#!");
        }
    }
}
