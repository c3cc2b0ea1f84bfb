package marker.engine.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import marker.engine.syntax.SourceText;

/** Libraries that a course supplies as files. Only the assignment's own are ever used, and never a student's. */
public interface LibraryFiles {
    /**
     * What a project's build files say that it needs.
     *
     * @param libraries as a scheme lists them
     * @param withNoVersion those whose versions only the build tool could work out
     */
    record Proposal(List<String> libraries, List<String> withNoVersion) {}

    /** Whether a file of this name is one. */
    boolean isLibrary(String name);

    /** Whether one that lies in a folder of libraries is there for people to read, and not for code to use. */
    boolean isDocumentation(String name);

    /** The folders of an assignment whose libraries are used with no setting. */
    List<String> usualFolders();

    /**
     * The language with these too, less whatever in them is a copy of the project's own sources. That would run in place
     * of the student's code, and go out with the kit. Throws {@link IllegalArgumentException} with words for the user.
     */
    Language with(List<LibraryFile> files, List<SourceText> ownSources);

    List<LibraryFile> inUse();

    /** One in use that still has a copy of this source. */
    Optional<LibraryFile> holding(SourceText source);

    /** Build files are read as text, and never run. */
    Proposal proposedFor(Path project);

    /** Sentences for staff whose own code got this message from the compiler, if a library may be the cause. */
    Optional<String> adviceOn(String message, Path project);
}
