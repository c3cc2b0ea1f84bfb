package marker.course.html;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import marker.course.student.Names;
import marker.course.student.StudentId;

/** What the similarity pages know of the present cohort's students besides their code. */
public record Authors(Names names, Path out) {
    public boolean hasReport(StudentId student) {
        try {
            return Files.isRegularFile(
                    out.resolve("students").resolve(student.folderName()).resolve("report.html"));
        } catch (InvalidPathException noSuchFolder) {
            return false;
        }
    }
}
