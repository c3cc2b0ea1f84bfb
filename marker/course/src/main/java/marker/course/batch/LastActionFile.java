package marker.course.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.common.AtomicFiles;

/**
 * The id of the last action that a folder's final reports show. A ledger that has more has something to write, and one
 * that has fewer has lost some.
 */
final class LastActionFile {
    private static final String FORMAT = "format 1\n";

    private LastActionFile() {}

    /** 0 if the file is absent or damaged, so that every report is written again. */
    static long read(Path reports) {
        try {
            String text = Files.readString(fileIn(reports));
            return text.startsWith(FORMAT)
                    ? Long.parseLong(text.substring(FORMAT.length()).strip())
                    : 0;
        } catch (IOException | NumberFormatException absentOrDamaged) {
            return 0;
        }
    }

    static void write(Path reports, long id) throws IOException {
        if (id != read(reports)) {
            AtomicFiles.write(fileIn(reports), (FORMAT + id + "\n").getBytes(UTF_8));
        }
    }

    private static Path fileIn(Path reports) {
        return reports.resolve(OutputFolder.WORK).resolve("last-action");
    }
}
