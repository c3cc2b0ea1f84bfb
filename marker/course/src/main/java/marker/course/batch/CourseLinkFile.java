package marker.course.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import marker.common.AtomicFiles;

/**
 * A file that is there while a folder holds a course's reports, whose ledger is in the folder above. It is empty, or
 * has a line for its format and then the way from the folder to the course file.
 */
final class CourseLinkFile {
    private static final String FORMAT = "format 1\n";

    private CourseLinkFile() {}

    static boolean isIn(Path reports) {
        return Files.exists(fileIn(reports));
    }

    static void write(Path reports, Path courseFile) throws IOException {
        Path course = requireNonNull(courseFile.toAbsolutePath().getParent())
                .toRealPath()
                .resolve(courseFile.getFileName());
        AtomicFiles.write(fileIn(reports), (FORMAT + reports.toRealPath().relativize(course) + "\n").getBytes(UTF_8));
    }

    static void remove(Path reports) throws IOException {
        Files.deleteIfExists(fileIn(reports));
    }

    /** Empty if the sign names none, or it is no longer there. */
    static Optional<Path> courseFile(Path reports) {
        try {
            String text = Files.readString(fileIn(reports));
            return text.startsWith(FORMAT)
                    ? Optional.of(reports.toRealPath()
                                    .resolve(text.substring(FORMAT.length()).stripTrailing())
                                    .normalize())
                            .filter(Files::isRegularFile)
                    : Optional.empty();
        } catch (IOException | InvalidPathException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private static Path fileIn(Path reports) {
        return reports.resolve(OutputFolder.WORK).resolve("course");
    }
}
