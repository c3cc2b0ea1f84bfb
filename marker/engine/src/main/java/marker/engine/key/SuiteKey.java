package marker.engine.key;

import java.util.List;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Source;

/**
 * A course's own tests, as the reference's run found them. For feedback it holds nothing of the hidden ones.
 *
 * @param sources by their paths in the suite's folder
 * @param resources by their paths in a conventional project
 * @param tests in the order of {@link PartKey#checks()}
 * @param borrowed the full names of what the tests define, and of what they use by a bare name and the reference does not define; and
 *     once more, after {@link #TESTS_ONLY}, what they define and the reference does not use; and the
 *     signatures of the reference's own code that is not to be flagged
 * @param unused the tests that count for nothing, each with the reason
 */
public record SuiteKey(
        List<Source> sources,
        List<BinaryFile> resources,
        List<TestKey> tests,
        List<String> borrowed,
        List<String> unused) {
    public static final SuiteKey NONE = new SuiteKey(List.of(), List.of(), List.of(), List.of(), List.of());
    public static final String TESTS_ONLY = "!";

    /** Among the resources if the tests read source code: a list of where the course keeps it. */
    public static final String SOURCE_PLACES = ".marker/source-places";

    /** The resources that are files of the course's project. */
    public List<BinaryFile> dataFiles() {
        return resources.stream()
                .filter(file -> !file.path().equals(SOURCE_PLACES))
                .toList();
    }

    /** The full names of the tests' definitions that a submission may not use. */
    public List<String> testsOnly() {
        return borrowed.stream()
                .filter(name -> name.startsWith(TESTS_ONLY))
                .map(name -> name.substring(TESTS_ONLY.length()))
                .toList();
    }

    /**
     * One test that must pass.
     *
     * @param id the test runner's unique id for it
     * @param className the top-level class that it is found through
     * @param source the place among the sources of the file that defines it
     * @param offset where in that file
     */
    public record TestKey(String id, String name, int task, boolean hidden, String className, int source, int offset) {}
}
