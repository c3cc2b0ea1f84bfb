package marker.python.suites;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.engine.key.SuiteKey;
import marker.engine.language.Harness;
import marker.engine.language.Rendering;
import marker.engine.language.WorkingCopy;
import marker.engine.syntax.Lines;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;
import marker.python.syntax.Import;
import marker.python.syntax.Modules;
import marker.python.syntax.PythonLexer;

/** The course's test files, in the places that they have in its project. Nothing of them is left out before they run. */
record TestsHarness(List<Source> sources) implements Harness {
    /** The probe's list of these files, and of the submitted ones that they import at once. */
    private static final String LIST = "MarkerTests.txt";

    private static final String BETWEEN = "\n";

    /** For {@link SuiteKey#borrowed()}. It ends in no name, so that trimming keeps it. */
    static String entryFor(SourceText test) {
        return test.path() + BETWEEN + test.place() + BETWEEN;
    }

    static TestsHarness of(WorkingCopy copy) {
        SuiteKey suite = copy.key().suite();
        Map<String, String> places = suite.borrowed().stream()
                .map(entry -> entry.split(BETWEEN, -1))
                .collect(toMap(entry -> entry[0], entry -> entry[1]));
        List<Source> tests = suite.sources().stream()
                .map(test -> new Source(places.getOrDefault(test.name(), test.name()), test.text()))
                .toList();
        List<String> imported = tests.stream()
                .flatMap(test -> importedAtOnce(test.text()).stream())
                .toList();
        String list = Stream.concat(
                        tests.stream().map(test -> "own " + test.name()),
                        copy.files().stream()
                                .map(file -> file.source().place())
                                .filter(place -> imported.stream().anyMatch(name -> Modules.mayBeCalled(place, name)))
                                .map(place -> "imported " + place))
                .collect(joining("\n"));
        return new TestsHarness(
                Stream.concat(tests.stream(), Stream.of(new Source(LIST, list))).toList());
    }

    /** A script that a test imports inside a function or a {@code with} may be meant to prompt, and to print. */
    private static List<String> importedAtOnce(String text) {
        Lines lines = new Lines(text);
        List<String> names = new ArrayList<>();
        boolean isLater = false;
        for (List<Token> line : PythonLexer.logicalLines(text, PythonLexer.tokens(text))) {
            isLater = line.get(0).text().matches("def|async|class|with")
                    || (isLater && lines.columnOf(line.get(0).start()) > 0);
            if (!isLater) {
                Import.allIn(line).forEach(each -> names.addAll(each.modules()));
            }
        }
        return names;
    }

    @Override
    public boolean leaveOutFailing(List<Problem> problems, Rendering rendering) {
        return false;
    }

    @Override
    public Map<Integer, String> notCallable() {
        return Map.of();
    }
}
