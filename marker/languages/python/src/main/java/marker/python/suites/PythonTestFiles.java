package marker.python.suites;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.language.TestFiles;
import marker.engine.syntax.SourceText;
import marker.python.syntax.Modules;

/** Tells test files from the solution's by their names and their code, as pytest and unittest do. */
public final class PythonTestFiles implements TestFiles {
    /** pytest reads these in the folder of a test, and in each folder above it. */
    public static final List<String> OF_THE_RUNNER =
            List.of("conftest.py", "pytest.ini", ".pytest.ini", "pyproject.toml", "tox.ini", "setup.cfg");

    private static final Pattern SAYS_TEST = Pattern.compile(
            "(?i)(.*[^a-z])?(conf|unit|py)?tests?([^a-z].*)?|.*[a-z](?-i:Tests?)\\.py|(?-i:[Tt]est[A-Z]).*");
    private static final Pattern TEST_CODE =
            Pattern.compile("(?m)^[ \\t]*((async )?def test|class \\w+\\([^)]*Test|class Test)");
    private static final Pattern FRAMEWORK = Pattern.compile("(?m)^(import|from) (unittest|pytest)\\b");

    /** A solution may have a function called `test`, so the file's name or its imports must say so too. */
    public static boolean isATest(SourceText source) {
        return holdsTests(source) && (SAYS_TEST.matcher(source.fileName()).matches() || onlyTests(source));
    }

    static boolean holdsTests(SourceText source) {
        return !source.fileName().equals("conftest.py")
                && TEST_CODE.matcher(source.text()).find();
    }

    /** A student may keep tests at the end of the file that they hand in. */
    private static boolean onlyTests(SourceText source) {
        return FRAMEWORK.matcher(source.text()).find()
                && source.text()
                        .lines()
                        .filter(line -> line.matches("(def|class) .*"))
                        .allMatch(line -> TEST_CODE.matcher(line).find());
    }

    @Override
    public List<SourceText> testsAmong(List<SourceText> sources) {
        return sources.stream().filter(PythonTestFiles::isATest).toList();
    }

    @Override
    public List<SourceText> helpersAmong(List<SourceText> others, List<SourceText> tests) {
        List<SourceText> imported =
                Modules.reachable(Stream.concat(tests.stream(), others.stream()).toList(), tests);
        return others.stream()
                .filter(imported::contains)
                .filter(other -> SAYS_TEST.matcher(other.fileName()).matches())
                .toList();
    }

    /** Gradescope's decorator. */
    @Override
    public boolean keepsBackItsFailure(Set<String> words) {
        return words.contains("hide_errors");
    }

    @Override
    public List<String> namesReadByTheRunner() {
        return OF_THE_RUNNER;
    }

    @Override
    public boolean isSource(String path) {
        return true;
    }

    @Override
    public boolean isCode(String path) {
        return path.matches("(?s).*\\.(py[cw]?|ipynb)");
    }

    @Override
    public boolean isSetting(String path) {
        return OF_THE_RUNNER.contains(path.substring(path.lastIndexOf('/') + 1));
    }
}
