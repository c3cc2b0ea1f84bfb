package marker.course.review;

import java.util.Optional;
import marker.course.action.Kind;
import marker.course.action.Scope;

/**
 * What the last `marker mark` was given, so that `marker review` can mark again in the same way. Paths are absolute, and
 * what was not given is empty.
 *
 * @param submissions empty for a course
 * @param timeLimit in ISO 8601
 */
public record RunSource(
        String scheme,
        String submissions,
        String repositoryPattern,
        String githubApi,
        String fixtures,
        String timeLimit) {
    public static final Kind<RunSource> KIND = new Kind<>("run-source", RunSource.class);

    public static Optional<RunSource> of(MarkedAssignment assignment) {
        return assignment.standing().content(KIND, Scope.of(assignment.id()));
    }
}
