package marker.jvm.suites;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.common.Graphs;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.jvm.JvmLayout;

/**
 * Tells the files of a suite from those of the solution in a folder that holds both. A file in doubt is the solution's:
 * if it were wrongly taken for the suite's, every student would be marked with the course's copy of it.
 */
final class TestsAmongSources {
    private static final Pattern HELPERS_NAME = Pattern.compile(
            "(Test|Mock|Fake|Stub)(\\p{Lu}.*)?|.*Test(s|Case|Base|Data|Helpers?|Utils?|Support|Runner|Suite)?");
    private static final Pattern FRAMEWORKS_WORD = Pattern.compile(
            "assert\\p{Lu}\\w*|Assertions|(Before|After)(Each|All|Class)?(Callback)?|TestRule|TestWatcher|RunListener"
                    + "|JUnitCore|LauncherFactory|RunNotifier|BlockJUnit4ClassRunner|ExtensionContext|ArgumentsProvider");
    private static final Set<String> INHERITING = Set.of("extends", "implements", "with");

    private TestsAmongSources() {}

    /** Those that use a test framework's annotations or classes, and those that inherit from them. */
    static List<SourceText> tests(List<SourceText> all) {
        Map<SourceText, Set<String>> parents = new HashMap<>();
        all.forEach(source -> parents.put(source, namesAfter(source, INHERITING)));
        Set<SourceText> tests = Graphs.reachable(
                all.stream().filter(JvmLayout::hasTests).toList(),
                test -> all.stream()
                        .filter(other -> parents.getOrDefault(other, Set.of()).contains(stemOf(test)))
                        .toList());
        return all.stream().filter(tests::contains).toList();
    }

    /** Those that look like helpers, have no test that is named after them, and that the solution does not use. */
    static List<SourceText> helpers(List<SourceText> others, List<SourceText> tests) {
        List<SourceText> solution = new ArrayList<>(others);
        solution.removeIf(source -> looksLikeAHelper(source) && !hasATest(source, tests));
        Set<SourceText> inUse = Graphs.reachable(solution, source -> {
            Set<String> words = source.tokens().stream().map(Token::name).collect(toSet());
            return others.stream()
                    .filter(other -> words.contains(stemOf(other)))
                    .toList();
        });
        return solution.isEmpty()
                ? List.of()
                : others.stream().filter(source -> !inUse.contains(source)).toList();
    }

    private static boolean looksLikeAHelper(SourceText source) {
        List<Token> tokens = source.tokens();
        boolean statesMarks =
                !Collections.disjoint(namesAfter(source, Set.of("interface")), Set.of("GradedTest", "Points"))
                        && source.text().contains("@interface");
        return HELPERS_NAME.matcher(stemOf(source)).matches()
                || statesMarks
                || (JvmLayout.namesATestFramework(tokens)
                        && IntStream.range(1, tokens.size())
                                .anyMatch(i -> FRAMEWORKS_WORD
                                                .matcher(tokens.get(i).text())
                                                .matches()
                                        && !(i + 1 < tokens.size()
                                                && tokens.get(i + 1).is(";"))));
    }

    /** `TestScores` is the work, if `TestScoresTest` is there. */
    private static boolean hasATest(SourceText source, List<SourceText> tests) {
        String name = Pattern.quote(stemOf(source));
        return tests.stream().anyMatch(test -> stemOf(test).matches(name + "_?(Test|Spec|Suite).*|Tests?_?" + name));
    }

    /** The last name of each that follows one of the keywords. */
    private static Set<String> namesAfter(SourceText source, Set<String> keywords) {
        List<Token> tokens = source.tokens();
        return IntStream.range(1, tokens.size())
                .filter(i -> keywords.contains(tokens.get(i - 1).text()))
                .mapToObj(i -> {
                    int last = i;
                    while (last + 2 < tokens.size() && tokens.get(last + 1).is(".")) {
                        last += 2;
                    }
                    return tokens.get(last).name();
                })
                .collect(toSet());
    }

    private static String stemOf(SourceText source) {
        return source.fileName().replaceFirst("\\..*", "");
    }
}
