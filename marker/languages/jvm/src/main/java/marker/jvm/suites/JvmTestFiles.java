package marker.jvm.suites;

import java.nio.file.Path;
import java.util.Optional;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.List;
import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import marker.engine.language.TestFiles;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;

/** Tells a test class from a helper by its tokens, so that layout, comments and strings make no difference. */
public final class JvmTestFiles implements TestFiles {
    /** The test framework and libraries find these by themselves, and work differently without them. */
    private static final Pattern SETTINGS =
            Pattern.compile("src/(test|main)/resources/((META-INF|mockito-extensions)/.*"
                    + "|(junit-platform|log4j|logback|simplelogger|logging)[^/]*)");

    private static final String ANNOTATION = "@ (\\w+ \\. )*";
    private static final Pattern TEST =
            Pattern.compile(ANNOTATION + "(Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate) ");
    private static final Pattern SWITCHED_OFF = Pattern.compile(ANNOTATION + "(Disabled|Ignore)\\b");
    private static final Pattern INHERITS = Pattern.compile(" (extends|implements) ");
    private static final Pattern DECLARATION = Pattern.compile("(?<!\\. )\\b(class|object) ");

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

    @Override
    public boolean looksLikeATest(SourceText source) {
        String name = source.fileName().substring(0, source.fileName().lastIndexOf('.'));
        String code = source.tokens().stream()
                .filter(token -> token.kind() != Token.Kind.LITERAL)
                .map(Token::text)
                .collect(joining(" "));
        boolean hasTests = TEST.matcher(code).find()
                || (INHERITS.matcher(code).find() && name.matches("Test.*|.*(Tests?|TestCase|Suite|Spec)"));
        boolean isAbstract = Pattern.compile(
                        "\\b(abstract (public )?class|interface|trait) " + Pattern.quote(name) + "\\b")
                .matcher(code)
                .find();
        String beforeTheClass = DECLARATION.split(code, 2)[0];
        return hasTests && !isAbstract && !SWITCHED_OFF.matcher(beforeTheClass).find();
    }
}
