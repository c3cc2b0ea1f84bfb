package marker.course.hosting;

import java.net.URI;
import marker.course.coursefile.Course;
import marker.course.coursefile.WebAddress;
import org.jspecify.annotations.Nullable;

/** Where a course names its GitLab, and where the token for it is found. */
public final class GitLab {
    public static final String TOKEN_VARIABLE = "MARKER_GITLAB_TOKEN";

    private GitLab() {}

    /** Null if the course is not on GitLab. */
    public static @Nullable URI apiOf(Course course) {
        String example = "https://gitlab.com/api/v4";
        return course.section("gitlab")
                .map(section -> section.map("api").required("api", example).as(text -> WebAddress.parse(text, example)))
                .orElse(null);
    }
}
