package marker.jvm.suites;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.language.TestFiles;
import marker.engine.syntax.SourceText;

/** Where build tools and IDEs keep tests and their resources. */
final class JvmTestFiles implements TestFiles {
    /** The test framework and libraries find these by themselves, and work differently without them. */
    private static final Pattern SETTINGS =
            Pattern.compile("src/(test|main)/resources/((META-INF|mockito-extensions)/.*"
                    + "|(junit-platform|log4j|logback|simplelogger|logging)[^/]*)");

    @Override
    public boolean isSource(String path) {
        return !path.endsWith("-info.java") && !path.startsWith("resources/");
    }

    @Override
    public List<String> usualFolders() {
        return List.of("src/test", "app/src/test", "lib/src/test", "test", "tests");
    }

    @Override
    public List<SourceText> testsAmong(List<SourceText> sources) {
        return TestsAmongSources.tests(sources);
    }

    @Override
    public List<SourceText> helpersAmong(List<SourceText> others, List<SourceText> tests) {
        return TestsAmongSources.helpers(others, tests);
    }

    @Override
    public Map<Path, String> resourceFolders(Optional<Path> suite) {
        Path tests = suite.orElse(Path.of("src/test"));
        Map<Path, String> folders = new LinkedHashMap<>();
        folders.put(Path.of("src/main/resources"), "src/main/resources");
        folders.put(tests.resolveSibling("main/resources"), "src/main/resources");
        folders.put(tests.resolve("resources"), "src/test/resources");
        return folders;
    }

    @Override
    public boolean isCode(String path) {
        return path.matches("(?s).*\\.(java|scala|sc|class|jar)");
    }

    @Override
    public boolean isSetting(String path) {
        return SETTINGS.matcher(path).matches();
    }
}
