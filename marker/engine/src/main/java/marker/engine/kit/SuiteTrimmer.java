package marker.engine.kit;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.assignment.Part;
import marker.engine.assignment.TestSelector;
import marker.engine.assignment.TestSuite;
import marker.engine.hidden.CutText;
import marker.engine.hidden.HiddenUse;
import marker.engine.hidden.Outline;
import marker.engine.key.SuiteKey;
import marker.engine.language.Language;
import marker.engine.language.Piece;
import marker.engine.language.StatedMarks;
import marker.engine.language.Trimming;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Source;

/** Cuts out of one part's visible tests what only a run can show that they do not need, and lists what is in doubt. */
final class SuiteTrimmer {
    private static final Pattern SAYS_HIDDEN = Pattern.compile("\\bhidden\\b", Pattern.CASE_INSENSITIVE);

    private final Language language;
    private final TestSuite suite;
    private final Trimming trimming;
    private final int number;
    private final CutTrials trials;
    private final Secrets secrets;

    /** A kit, with the sources of this part's tests as pieces. */
    private record Parsed(Kit kit, Outline outline, List<Piece> visible) {}

    SuiteTrimmer(Part.OfTests part, int number, CutTrials trials, Secrets secrets) {
        this.language = part.language();
        this.suite = part.suite();
        this.trimming = part.suites().trimming();
        this.number = number;
        this.trials = trials;
        this.secrets = secrets;
    }

    /** False if no suite has a hidden test. It parses nothing. */
    static boolean mayHideTests(Kit kit) {
        return kit.assignment().partsOfTests().stream()
                .anyMatch(part -> part.suite().hidden().stream()
                                .anyMatch(selector -> selector.code().line() > 0)
                        || part.suite().sources(part.language()).values().stream()
                                .anyMatch(StatedMarks::hides));
    }

    Kit trimmed(Kit given) {
        Parsed parsed = parse(given);
        List<Piece> leftOver = hiddenTestsIn(parsed);
        if (!leftOver.isEmpty()) {
            parsed = parse(without(given, CutTrials.mostOf(leftOver, cuts -> passesWithout(given, cuts))));
        }
        Kit kit = parsed.kit();
        if (leftOver.isEmpty() && goneFrom(kit).isEmpty()) {
            return kit;
        }
        HiddenUse use = useOf(parsed);
        Set<Piece> chosen = CutTrials.mostOf(use.onlyHidden(), cuts -> passesWithout(kit, use.goingWith(cuts)));
        Parsed result = chosen.isEmpty() ? parsed : parse(without(kit, use.goingWith(chosen)));
        report(result);
        return result.kit();
    }

    private Parsed parse(Kit kit) {
        SuiteKey key = keyOf(kit);
        Outline outline = new Outline(trials.parse(textsOf(key), language), Trimming.Grain.STATEMENTS, trimming);
        List<Piece> visible = key.tests().stream()
                .flatMap(test -> Stream.concat(
                        Stream.of(outline.at(test.source(), test.offset())),
                        outline.typesCalled(test.className()).stream()))
                .toList();
        return new Parsed(kit, outline, visible);
    }

    /** Feedback cuts the hidden tests that ran. These are disabled, or hidden by another part that has the same tests. */
    private List<Piece> hiddenTestsIn(Parsed parsed) {
        Set<Piece> visible = parsed.visible().stream()
                .flatMap(piece -> piece.ancestry().stream())
                .collect(toSet());

        List<TestSelector> selectors = parsed.kit().assignment().partsOfTests().stream()
                .map(Part.OfTests::suite)
                .filter(other -> other.pathOf("").equals(suite.pathOf("")))
                .flatMap(other -> other.hidden().stream())
                .toList();
        return parsed.outline().tests().stream()
                .filter(test -> !visible.contains(test))
                .filter(test -> {
                    Trimming.Labels labels = trimming.labelsOf(test);
                    List<String> tags = labels.tags().stream()
                            .flatMap(tag -> Stream.of(tag, tag.toLowerCase(Locale.ROOT)))
                            .toList();
                    return selectors.stream()
                            .anyMatch(selector ->
                                    selector.selects(test.source().path(), labels.className(), labels.name(), tags));
                })
                .toList();
    }

    private HiddenUse useOf(Parsed parsed) {
        Set<String> words = new HashSet<>();
        goneFrom(parsed.kit()).forEach((file, tokens) -> {
            tokens.stream().flatMap(trimming::wordsIn).forEach(words::add);
            words.addAll(parsed.outline().typesIn(file));
        });
        return new HiddenUse(
                parsed.outline(), new HiddenUse.Checks(parsed.visible(), Set.of(), words), (file, offset) -> false);
    }

    /** For each of the suite's files that has lost any, the tokens that the kit's copy lacks. */
    private Map<String, List<Token>> goneFrom(Kit kit) {
        Map<String, List<Token>> gone = new HashMap<>();
        suite.sources(language).forEach((path, text) -> {
            Map<String, Integer> left = new HashMap<>();
            textsOf(keyOf(kit)).stream()
                    .filter(copy -> copy.path().equals(path))
                    .flatMap(copy -> copy.tokens().stream())
                    .forEach(token -> left.merge(token.text(), 1, Integer::sum));
            for (Token token : language.source(path, text).tokens()) {
                if (left.merge(token.text(), -1, Integer::sum) < 0) {
                    gone.computeIfAbsent(path, key -> new ArrayList<>()).add(token);
                }
            }
        });
        return gone;
    }

    private void report(Parsed result) {
        Kit kit = result.kit();

        HiddenUse use = useOf(result);
        secrets.addUsed(Stream.concat(goneFrom(kit).values().stream().flatMap(List::stream), use.tokensOfHidden()));
        hiddenTestsIn(result).forEach(test -> doubt(test, "this hidden test could not be removed"));
        use.onlyHidden().forEach(piece -> doubt(piece, Secrets.NOT_CUT));
        use.sharedData().forEach(piece -> doubt(piece, Secrets.SHARED));
        Set<String> lines = new HashSet<>();
        for (SourceText copy : textsOf(keyOf(kit))) {
            copy.text().lines().forEach(line -> lines.add(line.strip()));
            SAYS_HIDDEN
                    .matcher(copy.text())
                    .results()
                    .forEach(word -> secrets.doubt(
                            suite.pathOf(copy.path()) + ":" + copy.lines().lineOf(word.start()),
                            "this line says \"hidden\""));
        }
        suite.sources(language).forEach((path, text) -> {
            SourceText original = language.source(path, text);
            original.tokens().stream()
                    .filter(HiddenUse::isData)
                    .map(token -> original.lines().span(original.lines().lineOf(token.start())))
                    .map(line -> line.of(text).strip())
                    .filter(line -> !lines.contains(line))
                    .forEach(secrets::addCode);
        });
        Set<String> kept = keyOf(kit).resources().stream().map(BinaryFile::path).collect(toSet());
        suite.resources(language).forEach((path, content) -> {
            if (!kept.contains(path)) {
                secrets.leaveOut(path, content);
            }
        });
    }

    private void doubt(Piece piece, String reason) {
        SourceText file = piece.source();
        secrets.doubt(
                suite.pathOf(file.path()) + ":"
                        + file.lines().lineOf(piece.span().start())
                        + (piece.path().isEmpty() ? "" : ", `" + piece.path() + "`"),
                reason);
    }

    private boolean passesWithout(Kit kit, Collection<Piece> cuts) {
        return trials.passes(without(kit, cuts), number);
    }

    private Kit without(Kit kit, Collection<Piece> cuts) {
        SuiteKey key = keyOf(kit);
        List<SourceText> before = textsOf(key);
        List<String> staying = before.stream()
                .map(SourceText::path)
                .filter(path -> cuts.stream()
                        .noneMatch(cut -> cut.isFile() && cut.source().path().equals(path)))
                .toList();
        List<CutText> after = before.stream()
                .map(file -> CutText.without(cuts, file, trimming))
                .toList();
        List<Source> sources = new ArrayList<>();
        Set<String> lost = new HashSet<>();
        before.forEach(file -> file.tokens().forEach(token -> lost.add(token.name())));
        for (int i = 0; i < before.size(); i++) {
            if (staying.contains(before.get(i).path())) {
                SourceText file =
                        language.source(before.get(i).path(), after.get(i).text());
                sources.add(new Source(file.path(), file.text()));
                file.tokens().forEach(token -> lost.remove(token.name()));
            }
        }
        List<SuiteKey.TestKey> tests = key.tests().stream()
                .map(test -> new SuiteKey.TestKey(
                        test.id(),
                        test.name(),
                        test.task(),
                        test.hidden(),
                        test.className(),
                        staying.indexOf(before.get(test.source()).path()),
                        after.get(test.source()).placeOf(test.offset())))
                .toList();
        List<String> borrowed = key.borrowed().stream()
                .filter(name -> !lost.contains(name.substring(name.lastIndexOf('.') + 1)))
                .toList();
        return kit.with(number, new SuiteKey(sources, key.resources(), tests, borrowed, key.unused()));
    }

    private List<SourceText> textsOf(SuiteKey key) {
        return key.sources().stream()
                .map(source -> language.source(source.name(), source.text()))
                .toList();
    }

    private SuiteKey keyOf(Kit kit) {
        return kit.key().parts().get(number).suite();
    }
}
