package marker.engine.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.assignment.Check;
import marker.engine.assignment.Part;
import marker.engine.assignment.SharedCode;
import marker.engine.hidden.CutText;
import marker.engine.hidden.HiddenUse;
import marker.engine.hidden.Outline;
import marker.engine.key.PartKey;
import marker.engine.language.Calls;
import marker.engine.language.Piece;
import marker.engine.language.Setups;
import marker.engine.language.Trimming;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import marker.engine.syntax.Grammar;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.value.Value;

/**
 * Cuts what only hidden checks use out of one part's {@code setup}, {@code inputs} and judges, and lists what is in
 * doubt. A key has only the statements that its checks need, but it has each of those whole.
 */
final class SetupTrimmer {
    private static final String HOLDER = "Holder_";

    private final Kit kit;
    private final int number;
    private final Part part;
    private final Setups setups;
    private final List<Check> hidden;
    private final CutTrials trials;
    private final Secrets secrets;
    private final SourceText setup;
    private final SourceText judges;
    private final SourceText inputs;

    private SetupTrimmer(Kit kit, int number, List<Check> hidden, CutTrials trials, Secrets secrets) {
        this.kit = kit;
        this.number = number;
        this.part = kit.assignment().parts().get(number);
        this.setups = part.language().calls().flatMap(Calls::setups).orElseThrow();
        this.hidden = hidden;
        this.trials = trials;
        this.secrets = secrets;
        this.setup = held("setup", part.code().setup().map(Code::text).orElse(""));
        this.judges = held("judges", part.code().judges().map(Code::text).orElse(""));
        this.inputs = held(
                "inputs", part.code().inputs().stream().map(setups::memberFor).collect(joining("\n")));
    }

    static Kit trimmed(Kit kit, int number, List<Check> hidden, CutTrials trials, Secrets secrets) {
        Part part = kit.assignment().parts().get(number);
        noteHiddenChecks(part, hidden, secrets);
        return part.code().equals(SharedCode.NONE) || part.language().calls().isEmpty()
                ? kit
                : new SetupTrimmer(kit, number, hidden, trials, secrets).trimmed();
    }

    private Kit trimmed() {
        HiddenUse use = use();
        secrets.addUsed(use.tokensOfHidden());
        List<Piece> shipped =
                use.onlyHidden().stream().filter(piece -> isIn(kit, piece)).toList();
        Map<Set<Piece>, Optional<Kit>> tried = new HashMap<>();
        Function<Set<Piece>, Optional<Kit>> remade = cuts -> tried.computeIfAbsent(use.goingWith(cuts), this::without);
        Set<Piece> chosen = CutTrials.mostOf(shipped, cuts -> remade.apply(cuts).isPresent());
        Set<Piece> going = use.goingWith(chosen);
        Kit result = going.isEmpty() ? kit : remade.apply(chosen).orElse(kit);
        use.onlyHidden().stream()
                .filter(piece -> !going.contains(piece) || result.equals(kit))
                .filter(piece -> piece.source().tokens(piece.span()).stream().anyMatch(HiddenUse::isData))
                .forEach(piece -> doubt(result, piece, Secrets.NOT_CUT));
        use.sharedData().forEach(piece -> doubt(result, piece, Secrets.SHARED));
        Set<String> hiddenWords = wordsOf(hidden);
        PartKey key = result.key().parts().get(number);
        for (PartKey.InputKey input : key.inputs()) {
            if (input.value().equals(new Value.Text(""))) {
                // It gives nothing away. The input that stands for a program's own is such a text.
                continue;
            }
            if (key.checks().stream().noneMatch(check -> check.inputs().contains(input.name()))) {
                secrets.doubt(placeOf(input.name(), "inputs"), "a visible check's judge needs its value");
            } else if (hiddenWords.contains(input.name())) {
                secrets.doubt(placeOf(input.name(), "inputs"), Secrets.SHARED);
            }
        }
        return result;
    }

    private static void noteHiddenChecks(Part part, List<Check> hidden, Secrets secrets) {
        Grammar grammar = part.language().grammar();
        Set<String> visible =
                part.checks().stream().map(check -> check.call().text()).collect(toSet());
        for (Check check : hidden) {
            secrets.addUsed(codeOf(check).flatMap(code -> grammar.tokens(code).stream()));
            Optional.ofNullable(check.command()).ifPresent(command -> secrets.addUsed(command.line()));
            if (!visible.contains(check.call().text())
                    && grammar.tokens(check.call().text()).stream().anyMatch(HiddenUse::isData)) {
                secrets.addCode(check.call().text());
            }
        }
        part.code()
                .judges()
                .ifPresent(file -> secrets.addFile(
                        String.valueOf(file.file().getFileName()), file.text().getBytes(UTF_8)));
    }

    private HiddenUse use() {
        List<SourceText> files = List.of(setups.parsable(setup), setups.parsable(judges), inputs);
        Outline outline =
                new Outline(trials.parse(files, part.language()), Trimming.Grain.IMPLICITS, setups.trimming());
        Set<String> hiddenWords = new HashSet<>(wordsOf(hidden));
        hiddenWords.add(HOLDER);
        List<Piece> holders =
                IntStream.range(0, files.size()).mapToObj(i -> outline.at(i, 0)).toList();
        return new HiddenUse(
                outline, new HiddenUse.Checks(holders, wordsOf(part.checks()), hiddenWords), (file, offset) -> false);
    }

    private Optional<Kit> without(Collection<Piece> cuts) {
        List<Binding> staying = part.code().inputs().stream()
                .filter(input -> cuts.stream()
                        .noneMatch(cut -> cut.source().path().equals(inputs.path())
                                && cut.names().contains(input.name())))
                .toList();
        List<Part> parts = new ArrayList<>(kit.assignment().parts());
        parts.set(
                number,
                part.with(
                        part.common(),
                        new SharedCode(
                                part.code().setup().map(code -> without(cuts, setup, code)),
                                staying,
                                part.code().judges().map(code -> without(cuts, judges, code)))));
        return trials.remade(kit.schemeWith(kit.assignment().fixtures(), parts), kit.key());
    }

    private Code without(Collection<Piece> cuts, SourceText held, Code code) {
        String text = CutText.without(cuts, held, setups.trimming()).text();
        return new Code(
                text.substring(
                        setups.opening(HOLDER).length(),
                        text.length() - setups.closing().length()),
                code.file(),
                code.line());
    }

    /** Whether a kit holds the piece, as text or in its compiled judges. */
    private boolean isIn(Kit candidate, Piece piece) {
        PartKey key = candidate.key().parts().get(number);
        List<String> path = piece.ancestry().stream()
                .skip(2)
                .flatMap(around -> around.names().stream().limit(1))
                .toList();
        if (piece.source().path().equals(inputs.path())) {
            return key.inputs().stream().anyMatch(input -> path.contains(input.name()));
        }
        List<Token> tokens = piece.source().tokens(piece.span());
        String compiled = key.judges().stream()
                .map(file -> new String(file.bytes(), ISO_8859_1))
                .collect(joining());
        Set<String> written =
                key.setup().stream().flatMap(this::tokensOf).map(Token::name).collect(toSet());
        return written.containsAll(tokens.stream().map(Token::name).toList())
                || (!compiled.isEmpty() && path.stream().allMatch(name -> setups.mayHold(compiled, name)));
    }

    private void doubt(Kit result, Piece piece, String reason) {
        if (isIn(result, piece)) {
            String name = piece.path().substring(HOLDER.length()).replaceFirst("^\\.", "");
            String firstLine =
                    piece.span().of(piece.source().text()).lines().findFirst().orElse("");
            secrets.doubt(
                    placeOf(
                            name.isEmpty() ? firstLine : name,
                            piece.source().path().replaceFirst("\\..*", "")),
                    reason);
        }
    }

    private String placeOf(String name, String section) {
        return "`" + name + "` in the " + section + " of " + part.fileName();
    }

    private Set<String> wordsOf(List<Check> checks) {
        return checks.stream()
                .flatMap(SetupTrimmer::codeOf)
                .flatMap(this::tokensOf)
                .flatMap(setups.trimming()::wordsIn)
                .collect(toSet());
    }

    static Stream<String> codeOf(Check check) {
        return Stream.of(
                        Stream.of(check.call()),
                        check.draws().stream().map(Binding::code),
                        Stream.ofNullable(check.expect()),
                        check.accept().stream(),
                        Stream.ofNullable(check.judge()))
                .flatMap(codes -> codes)
                .map(Code::text);
    }

    private Stream<Token> tokensOf(String code) {
        return part.language().grammar().tokens(code).stream();
    }

    /** As a file that a parser takes. */
    private SourceText held(String section, String code) {
        return part.language()
                .source(
                        section + part.language().layout().ending(),
                        setups.opening(HOLDER) + "\n" + code + "\n" + setups.closing());
    }
}
