package marker.course.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.course.git.LocalRepository;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.course.student.StudentId;
import marker.engine.result.Note;
import marker.engine.submission.FolderSubmission;

/** A folder with a folder for each student: plain files, or a git repository. */
final class FolderCohort {
    private FolderCohort() {}

    static Listing list(Path folder, Path workFolder) throws IOException {
        if (LocalRepository.isBare(folder)) {
            throw new BadInputException(
                    folder + " is one git repository; give the folder that has one for each student");
        }
        List<Student> students = new ArrayList<>();
        List<String> strays = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Path work = workFolder.toAbsolutePath().normalize();
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.sorted().toList()) {
                String name = String.valueOf(child.getFileName());
                if (Listing.isJunk(name)) {
                    continue;
                }
                if (work.startsWith(child.toAbsolutePath().normalize())) {
                    warnings.add(
                            "`" + name + "` was not treated as a student's folder, because the marker writes into it.");
                } else if (Files.isDirectory(child) || !Files.exists(child)) {
                    // A link to nowhere is a student whose work cannot be read.
                    String id = LocalRepository.isBare(child) ? name.replaceFirst("\\.git$", "") : name;
                    students.add(new Student(new StudentId(id), wanted -> read(child, wanted)));
                } else {
                    strays.add(name);
                }
            }
        }
        return new Listing(students, strays, warnings, () -> {});
    }

    private static Snapshot read(Path folder, Predicate<String> wanted) throws IOException {
        if (LocalRepository.isRoot(folder)) {
            return LocalRepository.read(folder, wanted);
        }
        Snapshot plain = Snapshot.of(FolderSubmission.read(folder, wanted));
        if (!Files.exists(folder.resolve(".git"))) {
            return plain;
        } else if (plain.submission().files().isEmpty()) {
            throw new MarkingException("The .git folder in " + folder
                    + " is not a complete repository, and there are no other files. Clone it again.");
        }
        return plain.with(Note.of(
                Note.Kind.FORGIVEN,
                "The .git folder is not a complete repository, so the files beside it were marked."));
    }
}
