package marker.server.upload;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.common.Spelling;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.ManualTask;
import marker.engine.assignment.Part;
import marker.engine.result.Note;
import marker.engine.submission.ExpectedNames;
import marker.engine.submission.FileFinder;
import marker.engine.submission.FoundFiles;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;
import marker.engine.syntax.SourceText;
import org.apache.commons.io.FilenameUtils;

/**
 * Looks for an assignment's files in an upload, as marking will, but compiles and runs nothing. An archive is stored as it
 * came and is only read here, so the engine's limits on archives hold.
 */
public final class FileCheck {
    private static final int NAMES_IN_AN_ARCHIVE = 50;
    private static final int NAMES_TO_COMPARE = 1000;

    private final Assignment assignment;
    private final List<UploadedFile> files;
    private final Submission submission;
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean foundAny;

    /** Work that marking could not even read is refused, so that it cannot take the place of an upload that it can. */
    FileCheck(Assignment assignment, List<UploadedFile> files) throws IOException {
        this.assignment = assignment;
        this.files = files;
        List<FileFinder> finders =
                assignment.parts().stream().map(this::finderOf).toList();
        try {
            Submission.Builder builder =
                    new Submission.Builder(path -> finders.stream().anyMatch(finder -> finder.wants(path)));
            for (UploadedFile file : files) {
                builder.file(file.path(), () -> new ByteArrayInputStream(file.content()));
            }
            submission = builder.build();
            assignment.parts().forEach(this::lookFor);
        } catch (MarkingException e) {
            throw UploadRefused.tooLarge(Reasons.of(e));
        }
        filesForStaff(assignment).forEach(this::lookForName);
        checkArchives();
    }

    /** The files that the assignment names. A project names none. */
    public static List<String> expectedBy(Assignment assignment) {
        return Stream.concat(
                        assignment.parts().stream()
                                .filter(part -> !part.isProject())
                                .map(Part::file),
                        filesForStaff(assignment))
                .distinct()
                .toList();
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    List<Receipt.Item> items() {
        return files.stream()
                .map(file -> new Receipt.Item(
                        file.path(), file.content().length, Digest.sha256sum(file.content()), namesIn(file)))
                .toList();
    }

    /** Those that only a person reads, such as a report. */
    private static Stream<String> filesForStaff(Assignment assignment) {
        return assignment.manualTasks().stream()
                .map(ManualTask::file)
                .filter(file -> !file.isEmpty()
                        && assignment.parts().stream()
                                .noneMatch(part -> part.file().equals(file)));
    }

    private FileFinder finderOf(Part part) {
        return new FileFinder(part, assignment.parts(), ExpectedNames.UNKNOWN, assignment.strict());
    }

    private void lookFor(Part part) {
        FoundFiles found = finderOf(part).find(submission);
        List<SourceText> own =
                found.sources().stream().filter(source -> !part.isGiven(source)).toList();
        foundAny |= !own.isEmpty();
        found.notes().stream()
                .filter(note -> note.kind() == Note.Kind.MISSING && note.file() != null)
                .map(Note::message)
                .forEach(warnings::add);
        if (own.isEmpty()) {
            warnings.add(
                    part.isProject() ? "There is no source code of yours in this upload." : missing(part.fileName()));
        } else if (!part.isProject()) {
            checkName(part, own.get(0), found.notes());
        }
    }

    private void checkName(Part part, SourceText file, List<Note> notes) {
        // The finder may have given the source a proper name, and its note has the one that the student gave.
        String path = notes.stream()
                .filter(note -> note.kind() == Note.Kind.FORGIVEN)
                .flatMap(note -> Stream.ofNullable(note.file()))
                .findFirst()
                .orElse(file.path());
        String name = FilenameUtils.getName(path);
        boolean isAnotherForm = FilenameUtils.getBaseName(name).equals(FilenameUtils.getBaseName(part.fileName()))
                && part.language().layout().claims(name);
        if (!name.equals(part.fileName()) && !isAnotherForm) {
            warnings.add(misnamed(part.fileName(), path));
        } else if (file.text().isBlank()) {
            warnings.add(path + " is empty. Save it in your editor, and upload again.");
        }
        if (submission.files().stream()
                        .filter(other -> other.name().equals(name))
                        .map(other -> Digest.sha256sum(other.content()))
                        .distinct()
                        .count()
                > 1) {
            warnings.add("There is more than one " + name + ", and " + path
                    + " will be marked. If that is wrong, upload again without it.");
        }
    }

    private void lookForName(String path) {
        if (submission.files().stream().anyMatch(file -> file.name().equals(FilenameUtils.getName(path)))) {
            foundAny = true;
        } else {
            warnings.add(missing(FilenameUtils.getName(path)));
        }
    }

    private String missing(String name) {
        List<String> expected =
                expectedBy(assignment).stream().map(FilenameUtils::getName).toList();
        List<String> others = submission.files().stream()
                .map(SubmittedFile::name)
                .filter(other -> !expected.contains(other))
                // Renaming another kind of file, such as a compiled one, would not help.
                .filter(other -> FilenameUtils.getExtension(other).equalsIgnoreCase(FilenameUtils.getExtension(name)))
                .limit(NAMES_TO_COMPARE)
                .toList();
        return Spelling.nearest(name, others)
                .map(near -> misnamed(name, near))
                .orElse(name + " is missing. Each upload replaces the one before, so upload all your files together.");
    }

    private static String misnamed(String name, String near) {
        return "There is no " + name + ", but there is " + near + ". If that is the file, rename it to " + name
                + ", and upload again.";
    }

    private void checkArchives() {
        for (SubmittedFile file : submission.files()) {
            file.fault().ifPresent(fault -> {
                String problem = "The archive " + file.path() + " " + fault + ".";
                if (!foundAny) {
                    throw UploadRefused.invalid(
                            problem + " Upload the files themselves, or a new zip of only your own files.");
                }
                warnings.add(problem);
            });
        }
    }

    private List<String> namesIn(UploadedFile archive) {
        String start = archive.path() + "/";
        List<String> names = submission.files().stream()
                .map(SubmittedFile::path)
                .filter(path -> path.startsWith(start))
                .map(path -> path.substring(start.length()))
                .toList();
        return names.size() <= NAMES_IN_AN_ARCHIVE
                ? names
                : Stream.concat(
                                names.stream().limit(NAMES_IN_AN_ARCHIVE),
                                Stream.of("and " + (names.size() - NAMES_IN_AN_ARCHIVE) + " more"))
                        .toList();
    }
}
