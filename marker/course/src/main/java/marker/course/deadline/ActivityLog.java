package marker.course.deadline;

import java.net.URI;
import java.util.Optional;
import marker.course.coursefile.Course;
import marker.course.git.RemoteAddress;
import marker.course.github.GitHub;
import marker.course.github.RepositoryName;

/** Which repositories have GitHub's record of pushes. */
public final class ActivityLog {
    private ActivityLog() {}

    /** Empty if it has none. A course that names an API has its repositories there, but github.com would show none without credentials. */
    public static Optional<RepositoryName> nameOf(RemoteAddress address, Course course, GitHub github) {
        URI api = course.githubApi();
        boolean onGitHub = address.key().startsWith("github.com/")
                || (api != null && (!api.equals(GitHub.DEFAULT_API) || github.hasCredentials()));
        return onGitHub && !address.isKept() ? RepositoryName.of(address.toString()) : Optional.empty();
    }
}
