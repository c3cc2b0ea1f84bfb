package marker.course.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.common.DecodedText;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.student.Snapshot;
import marker.engine.result.Note;
import marker.engine.submission.FolderSubmission;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;

/** Finds work that was never committed. JGit's own status is not used: it runs the filters that a repository names. */
final class WorkingTree {
    private WorkingTree() {}

    static Snapshot compare(Path folder, Snapshot committed, Predicate<String> wanted) {
        try {
            Map<String, String> before = sources(committed.submission());
            Map<String, String> after = sources(FolderSubmission.read(folder, wanted));
            List<String> changed = Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .filter(path -> !Objects.equals(before.get(path), after.get(path)))
                    .sorted()
                    .toList();
            return changed.isEmpty()
                    ? committed
                    : committed.with(Note.of(
                                    Note.Kind.INFO,
                                    "Only committed work is marked, and there are uncommitted changes to "
                                            + Reasons.some(changed) + ".")
                            .in(changed.get(0))
                            .forStaff());
        } catch (IOException | MarkingException e) {
            return committed.with(Note.of(
                            Note.Kind.INFO,
                            "Only committed work is marked. The marker could not check the folder for uncommitted"
                                    + " changes.")
                    .withDetail(Reasons.of(e))
                    .forStaff());
        }
    }

    /** Decoded, because git may have changed the line ends on checkout. */
    private static Map<String, String> sources(Submission submission) {
        return submission.files().stream()
                .filter(file -> file.kind() == SubmittedFile.Kind.SOURCE)
                .collect(Collectors.toMap(
                        SubmittedFile::path,
                        file -> DecodedText.of(file.content()).text(),
                        (first, second) -> first));
    }
}
