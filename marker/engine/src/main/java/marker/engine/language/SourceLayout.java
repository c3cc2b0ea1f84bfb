package marker.engine.language;

import java.util.List;
import java.util.Optional;
import marker.engine.result.Note;
import marker.engine.syntax.SourceText;

/** Which files are a language's, and how they lie in a project. It works before any compiler has started. */
public interface SourceLayout {
    /** With their dots, and the usual one first. A language with none takes any file, and never reads its code. */
    List<String> endings();

    default String ending() {
        return endings().isEmpty() ? "" : endings().get(0);
    }

    default boolean claims(String path) {
        return endings().stream().anyMatch(path::endsWith);
    }

    /** Those with which a file is still the one that was asked for. Windows hides a `.txt` after the real ending. */
    default List<String> endingsThatStandFor(String asked) {
        return List.of(asked, asked + ".txt", asked + asked);
    }

    /**
     * What the compiler knows a solution's file by, and so what stack traces show. It must differ for each file. A
     * language in which files import each other by name needs the path.
     */
    default String nameForCompiler(SourceText source, int number) {
        return Rendering.STEM + number + ending();
    }

    /** Whether code finds other code by its path. If not, a name is visible from any file, and may be defined only once. */
    default boolean findsCodeByPath() {
        return true;
    }

    /** How much larger than other source files this one may be. */
    default int timesTheUsualSize(String path) {
        return 1;
    }

    /** Where a project keeps its sources. */
    default String usualFolder() {
        return "src";
    }

    /** Whether the path alone shows that it is no source of the project's. */
    default boolean isOutside(String path) {
        return false;
    }

    /** The project's own folder, if the path lies where a build tool looks for sources. */
    default Optional<String> projectOf(String path) {
        return Optional.empty();
    }

    /** Whether it is a student's own test. */
    default boolean isATest(SourceText source) {
        return false;
    }

    /** With dots; empty if it declares none. */
    default String packageOf(SourceText source) {
        return "";
    }

    /** The names of the types that stand in nothing else. */
    default List<String> typesOf(SourceText source) {
        return List.of();
    }

    /** What the student should know of a file that is marked. */
    default List<Note> notesOn(SourceText source) {
        return List.of();
    }

    /** Empty if a file's name means nothing to the language. */
    default Optional<FileReferences> fileReferences() {
        return Optional.empty();
    }

    /** For a language in which code names the files that it needs. Those files are marked with it, unasked. */
    @FunctionalInterface
    interface FileReferences {
        /** The {@code starts} and all that they lead to, in the order of {@code all}, which holds them too. */
        List<SourceText> reachable(List<SourceText> all, List<SourceText> starts);
    }
}
