package marker.course.cohort;

import java.io.Closeable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marker.course.student.Names;
import marker.course.student.Student;
import marker.course.student.StudentId;
import marker.engine.submission.Submission;

/**
 * What one kind of source found.
 *
 * @param strays the names of the files that lie beside the student folders
 * @param repositories where each student's work is, if that may be another's too
 * @param isFromMoodle whether the ids were made from the names in Moodle's zip
 * @param fromCanvas what the names in Canvas's zip say
 * @param resource what must stay open while the students are read
 */
record Listing(
        List<Student> students,
        List<String> strays,
        List<String> warnings,
        Map<StudentId, String> repositories,
        Names names,
        boolean isFromMoodle,
        Map<StudentId, Owner> fromCanvas,
        Closeable resource) {
    private static final Set<String> SYSTEM_FOLDERS =
            Set.of("System Volume Information", "lost+found", "@eaDir", "__pycache__");

    Listing(List<Student> students, List<String> strays, List<String> warnings, Closeable resource) {
        this(students, strays, warnings, Map.of(), Names.NONE, false, Map.of(), resource);
    }

    /** Whether a name beside the student folders is the work of a tool or an operating system. */
    static boolean isJunk(String name) {
        return name.startsWith(".") || SYSTEM_FOLDERS.contains(name) || Submission.Builder.isJunkFolder(name);
    }
}
