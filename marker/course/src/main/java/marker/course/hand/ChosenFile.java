package marker.course.hand;

import java.util.List;
import marker.course.action.Action;
import marker.course.action.Kind;
import marker.course.action.Standing;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;

/**
 * Staff's choice of the file that is marked. Its scope's subject is {@code as}.
 *
 * @param path in the submission; empty if the choice is withdrawn
 * @param as the path that the scheme asks for
 */
public record ChosenFile(String path, String as) {
    public static final Kind<ChosenFile> KIND = new Kind<>("chosen-file", ChosenFile.class);

    /** Those that are not withdrawn. */
    public static List<Action<ChosenFile>> allFor(Standing standing, String assignment, String student) {
        return standing.of(KIND, assignment, student).stream()
                .filter(choice -> !choice.content().path.isEmpty())
                .toList();
    }

    /** With the file under the wanted name, and without the others that have that name. Unchanged if it lacks the file. */
    public Submission applyTo(Submission submission) {
        if (submission.files().stream().noneMatch(file -> file.path().equals(path))) {
            return submission;
        }
        String name = as.substring(as.lastIndexOf('/') + 1);
        return new Submission(submission.files().stream()
                .filter(file -> file.path().equals(path) || !file.name().equalsIgnoreCase(name))
                // One that is not read yet keeps its name, so that the marker looks for the work and reads it.
                .map(file -> file.path().equals(path) && file.kind() != SubmittedFile.Kind.UNREAD
                        ? new SubmittedFile(as, file.kind(), file.content())
                        : file)
                .toList());
    }

    @Override
    public String toString() {
        return path.isEmpty() ? "the marker finds `" + as + "` itself" : "`" + path + "` is marked as `" + as + "`";
    }
}
