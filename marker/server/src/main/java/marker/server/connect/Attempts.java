package marker.server.connect;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import marker.course.student.StudentId;
import marker.server.hook.Secret;
import org.jspecify.annotations.Nullable;

/** Sign-ins that are under way. Each can be finished once, by the browser that began it, and a student has one at most. */
final class Attempts {

    /** Time enough to make an account on the way. */
    static final Duration LIFE = Duration.ofMinutes(30);

    private final Map<StudentId, Attempt> byStudent = new HashMap<>();
    private final Clock clock;

    /**
     * @param home the path of the student's page, which the git host is never told
     * @param state goes to the git host and back
     * @param cookie stays in the browser
     */
    record Attempt(StudentId student, String home, String state, String cookie, String verifier, Instant ends) {
        @Override
        public String toString() {
            return "a sign-in of " + student;
        }
    }

    Attempts(Clock clock) {
        this.clock = clock;
    }

    synchronized Attempt begin(StudentId student, String home) {
        Attempt attempt = new Attempt(
                student,
                home,
                Secret.random(),
                Secret.random(),
                Secret.random() + Secret.random(),
                clock.instant().plus(LIFE));
        byStudent.put(student, attempt);
        return attempt;
    }

    synchronized Optional<Attempt> finish(@Nullable String state, @Nullable String cookie) {
        Optional<Attempt> found = byStudent.values().stream()
                .filter(attempt -> new Secret(attempt.state()).is(state) && new Secret(attempt.cookie()).is(cookie))
                .findFirst();
        found.ifPresent(attempt -> byStudent.remove(attempt.student()));
        return found.filter(attempt -> clock.instant().isBefore(attempt.ends()));
    }
}
