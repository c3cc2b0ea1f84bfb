package marker.course.coursefile;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import marker.common.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * One assignment as the course sets it.
 *
 * @param path the folder that holds its assignment.yaml
 * @param line where it starts in the course file
 * @param branch a short name; null for each repository's default
 * @param folder the part of the repository that holds it; empty for all of it
 * @param deadlines none, or one with no tasks named and any others after it
 * @param late null if late work does not count
 * @param extensions the list of them, if there is one
 * @param weight its share of the course; null if the file gives none
 * @param appeals for how long after the release a student may appeal; zero if they may not
 * @param kit the folder that students start from; it need not exist yet
 * @param distribute null unless {@code marker distribute} makes its repositories
 */
public record CourseAssignment(
        String id,
        Path path,
        int line,
        Enrolment enrolment,
        @Nullable String branch,
        String folder,
        List<Deadline> deadlines,
        Duration grace,
        @Nullable LatePolicy late,
        @Nullable Path extensions,
        @Nullable BigDecimal weight,
        Duration appeals,
        LateDayLimits lateDays,
        @Nullable Brief brief,
        @Nullable Path kit,
        @Nullable YamlValue distribute) {

    public CourseAssignment {
        deadlines = List.copyOf(deadlines);
    }

    /** By its id or by its folder, in any letter case. */
    public boolean isNamed(String name) {
        return name.equalsIgnoreCase(id) || name.equalsIgnoreCase(String.valueOf(path.getFileName()));
    }
}
