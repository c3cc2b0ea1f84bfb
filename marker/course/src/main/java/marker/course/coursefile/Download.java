package marker.course.coursefile;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Work that was handed in somewhere else. The files need not exist before the deadline.
 *
 * @param submissions folders or zip files, oldest first
 * @param worksheets Moodle's grading worksheets, oldest first
 * @param times a list of times that staff made
 * @param zone the course's, in which those times are written
 */
public record Download(
        List<Path> submissions,
        List<Path> worksheets,
        @Nullable Path times,
        ZoneId zone) {
    public Download {
        submissions = List.copyOf(submissions);
        worksheets = List.copyOf(worksheets);
    }

    public List<Path> files() {
        return Stream.of(submissions.stream(), worksheets.stream(), Stream.ofNullable(times))
                .flatMap(paths -> paths)
                .toList();
    }
}
