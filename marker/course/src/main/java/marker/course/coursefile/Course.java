package marker.course.coursefile;

import java.net.URI;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.common.BadInputException;
import marker.common.Spelling;
import marker.common.yaml.YamlValue;
import marker.course.hosting.HostAddress;
import org.jspecify.annotations.Nullable;

/**
 * A course file.
 *
 * @param out where the reports and the ledger go, unless the command line says otherwise
 * @param githubApi null if the file names none
 */
public record Course(
        Path file,
        ZoneId zone,
        Path out,
        @Nullable URI githubApi,
        List<CourseAssignment> assignments,
        Map<String, YamlValue> sections) {

    public Course {
        assignments = List.copyOf(assignments);
        sections = Map.copyOf(sections);
    }

    public static Course read(Path file) {
        return CourseReader.read(file);
    }

    /** The one of that name, or with null all of them. */
    public List<CourseAssignment> select(@Nullable String name) {
        if (name == null) {
            return assignments;
        }
        List<String> ids = assignments.stream().map(CourseAssignment::id).toList();
        return List.of(assignments.stream()
                .filter(assignment -> assignment.isNamed(name))
                .min(Comparator.comparing(assignment -> !assignment.id().equalsIgnoreCase(name)))
                .orElseThrow(() -> new BadInputException(
                        file + " has no assignment `" + name + "`; " + Spelling.advice(name, ids))));
    }

    /** Null if the course is not on GitLab. */
    public @Nullable URI gitlabApi() {
        return api("gitlab", "https://gitlab.com/api/v4");
    }

    /** Null if the course is not on Gitea. */
    public @Nullable URI giteaApi() {
        return api("gitea", "https://git.example.edu/api/v1");
    }

    public HostAddress host() {
        return HostAddress.of(githubApi, gitlabApi(), giteaApi());
    }

    private @Nullable URI api(String host, String example) {
        return section(host)
                .map(section -> section.map("api").required("api", example).as(text -> WebAddress.parse(text, example)))
                .orElse(null);
    }

    /** A section such as {@code server} or {@code mail}, for the part of the program that knows its keys. */
    public Optional<YamlValue> section(String key) {
        return Optional.ofNullable(sections.get(key));
    }
}
