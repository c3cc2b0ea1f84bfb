package marker.course.student;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;

/** One member of a cohort. Nothing is fetched or read until their source is asked. */
public record Student(StudentId id, Source source) {
    /** Where a student's work is kept. The sources of different students may be read at the same time. */
    @FunctionalInterface
    public interface Source {
        /** Reads the work as it is now, with the content of the {@code wanted} paths only. */
        Snapshot read(Predicate<String> wanted) throws IOException;

        /** If the student has a second repository with other commits in it, a sentence that says so. */
        default Optional<String> secondRepository() throws IOException {
            return Optional.empty();
        }
    }
}
