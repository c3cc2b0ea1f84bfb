package marker.engine.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.engine.syntax.SourceText;

/** Tells apart the files in and around a suite's folder. */
public interface TestFiles {
    /** Where a project keeps its tests. The first that holds a source is the suite's; if none does, the tests lie among the solution's files. */
    default List<String> usualFolders() {
        return List.of("test", "tests");
    }

    /** Of the sources in a folder that holds the solution too, those that are tests. Paths start at the project's top. */
    List<SourceText> testsAmong(List<SourceText> sources);

    /**
     * Of the other sources there, those that only serve the tests. Err towards none: every student is marked with the
     * course's copy of a helper.
     */
    default List<SourceText> helpersAmong(List<SourceText> others, List<SourceText> tests) {
        return List.of();
    }

    /**
     * The folders whose files are all placed beside a submission, each with the folder that it is placed as.
     *
     * @param suite the suite's own folder, if it has one; like the results, it starts at the project's top
     */
    default Map<Path, String> resourceFolders(Optional<Path> suite) {
        return Map.of();
    }

    /** Whether a file with the language's ending is compiled with the tests. The path starts in the suite's folder. */
    boolean isSource(String path);

    /** The names of the files that the runner reads in the suite's folder and in each folder above it. They belong to the suite. */
    default List<String> namesReadByTheRunner() {
        return List.of();
    }

    /** Whether a test with these words in its code asks that students are not told how it failed. */
    default boolean keepsBackItsFailure(Set<String> words) {
        return false;
    }

    /** Whether it holds code, compiled or not. No such file is placed beside a submission as data. */
    boolean isCode(String path);

    /** Whether a library finds this resource by itself, so that a kit must keep it though no test names it. */
    boolean isSetting(String path);
}
