package marker.engine.submission;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import marker.common.Digest;
import marker.common.MarkingException;
import marker.engine.assignment.Assignment;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Source;

/** What students were given, to tell it from what they added. It decides what is flagged, and never a mark. */
public final class Handout {
    private final Set<String> names = new TreeSet<>();
    private final Set<String> texts = new TreeSet<>();

    public Handout(Assignment assignment) {
        assignment.fixtures().forEach(fixture -> addName(fixture.name()));
        assignment.parts().stream().flatMap(part -> part.given().stream()).forEach(file -> {
            addName(file.path());
            texts.add(digestOf(file.text()));
        });
        Set<String> ownFiles = new HashSet<>();
        assignment.parts().forEach(part -> ownFiles.add(part.fileName()));
        for (SubmittedFile file : filesIn(assignment, ownFiles)) {
            addName(file.path());
            addName(EntryPaths.archiveOf(file.path()));
            if (file.kind() == SubmittedFile.Kind.SOURCE) {
                texts.add(digestOf(Sources.textOf(file)));
            }
        }
    }

    /** Students who start from the course's project also hand in its tests and their helpers. */
    public Handout(Assignment assignment, List<Source> tests) {
        this(assignment);
        tests.forEach(test -> texts.add(digestOf(test.text())));
    }

    /** Of all that a result depends on here. */
    public String digest() {
        Digest digest = new Digest();
        names.forEach(digest::add);
        texts.forEach(digest::add);
        return digest.hex();
    }

    /** Under any name, and however an editor has laid it out. */
    public boolean holds(SourceText source) {
        return texts.contains(digestOf(source.text()));
    }

    /** Code is known by its text if that was read, and anything else by its name. */
    boolean holds(SubmittedFile file) {
        return (file.kind() == SubmittedFile.Kind.SOURCE && FileKinds.isCode(file.path()))
                ? texts.contains(digestOf(Sources.textOf(file)))
                : names.contains(FileNames.folded(file.name()));
    }

    private void addName(String path) {
        names.add(FileNames.folded(path.substring(path.lastIndexOf('/') + 1)));
    }

    private static String digestOf(String text) {
        return new Digest().add(text.replaceAll("\\s+", "")).hex();
    }

    private static List<SubmittedFile> filesIn(Assignment assignment, Set<String> ownFiles) {
        Path folder = assignment.verifySettings().handout();
        try {
            return folder == null
                    ? List.of()
                    : FolderSubmission.read(
                                    folder,
                                    path -> FileKinds.isCode(path)
                                            || ownFiles.contains(path.substring(path.lastIndexOf('/') + 1)))
                            .files();
        } catch (IOException | MarkingException unreadable) {
            // Without it more is flagged, and nothing is missed.
            return List.of();
        }
    }
}
