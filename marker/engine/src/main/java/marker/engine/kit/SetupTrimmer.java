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
import marker.compiler.Span;
import marker.engine.assignment.Binding;
import marker.engine.assignment.Check;
import marker.engine.assignment.Code;
import marker.engine.assignment.Part;
import marker.engine.hidden.CutText;
import marker.engine.hidden.HiddenUse;
import marker.engine.hidden.Names;
import marker.engine.hidden.Outline;
import marker.engine.hidden.Piece;
import marker.engine.key.PartKey;
import marker.engine.lexing.Token;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.JavaMembers;
import marker.engine.syntax.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Cuts what only hidden checks use out of one part's {@code setup}, {@code inputs} and judges, and lists what is in
 * doubt. A key has only the statements that its checks need, but it has each of those whole.
 */
final class SetupTrimmer {
    private static final String HOLDER = "Holder_";

    private final Kit kit;
    private final int number;
    private final Part part;
    private final List<Check> hidden;
    private final Trials trials;
    private final Secrets secrets;
    private final SourceText setup;
    private final SourceText judges;
    private final SourceText inputs;

    SetupTrimmer(Kit kit, int number, List<Check> hidden, Trials trials, Secrets secrets) {
        this.kit = kit;
        this.number = number;
        this.part = kit.assignment().parts().get(number);
        this.hidden = hidden;
        this.trials = trials;
        this.secrets = secrets;
        this.setup = held("setup", textOf(part.setup()));
        this.judges = held("judges", textOf(part.judges()));
        this.inputs = held("inputs", part.inputs().stream().map(this::declared).collect(joining("\n")));
    }

    Kit trimmed() {
        noteHiddenChecks();
        if (part.setup() == null && part.judges() == null && part.inputs().isEmpty()) {
            return kit;
        }
        HiddenUse use = use();
        secrets.addUsed(use.tokensOfHidden());
        List<Piece> shipped =
                use.onlyHidden().stream().filter(piece -> isIn(kit, piece)).toList();
        Map<Set<Piece>, Optional<Kit>> tried = new HashMap<>();
        Function<Set<Piece>, Optional<Kit>> remade = cuts -> tried.computeIfAbsent(use.goingWith(cuts), this::without);
        Set<Piece> chosen = Trials.mostOf(shipped, cuts -> remade.apply(cuts).isPresent());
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
            if (key.checks().stream().noneMatch(check -> check.inputs().contains(input.name()))) {
                secrets.doubt(placeOf(input.name(), "inputs"), "a visible check's judge needs its value");
            } else if (hiddenWords.contains(input.name())) {
                secrets.doubt(placeOf(input.name(), "inputs"), Secrets.SHARED);
            }
        }
        return result;
    }

    private void noteHiddenChecks() {
        Set<String> visible =
                part.checks().stream().map(check -> check.call().text()).collect(toSet());
        for (Check check : hidden) {
            secrets.addUsed(tokensOf(check));
            Optional.ofNullable(check.command()).ifPresent(command -> secrets.addUsed(command.line()));
            if (!visible.contains(check.call().text()) && tokensOf(check.call()).anyMatch(HiddenUse::isData)) {
                secrets.addCode(check.call().text());
            }
        }
        Optional.ofNullable(part.judges())
                .ifPresent(file -> secrets.addFile(
                        String.valueOf(file.file().getFileName()), file.text().getBytes(UTF_8)));
    }

    private HiddenUse use() {
        List<SourceText> files = List.of(withoutJavaImports(setup), withoutJavaImports(judges), inputs);
        Outline outline = new Outline(trials.parse(files, part.language()), Outline.Grain.IMPLICITS);
        Set<String> hiddenWords = new HashSet<>(wordsOf(hidden));
        hiddenWords.add(HOLDER);
        List<Piece> holders =
                IntStream.range(0, files.size()).mapToObj(i -> outline.at(i, 0)).toList();
        return new HiddenUse(
                outline, new HiddenUse.Checks(holders, wordsOf(part.checks()), hiddenWords), (file, offset) -> false);
    }

    private Optional<Kit> without(Collection<Piece> cuts) {
        List<Binding> staying = part.inputs().stream()
                .filter(input -> cuts.stream()
                        .noneMatch(cut -> cut.source().path().equals(inputs.path())
                                && cut.names().contains(input.name())))
                .toList();
        List<Part> parts = new ArrayList<>(kit.assignment().parts());
        parts.set(
                number,
                new Part(
                        part.file(),
                        part.object(),
                        part.language(),
                        part.timeLimit(),
                        part.otherFiles(),
                        without(cuts, setup, part.setup()),
                        staying,
                        without(cuts, judges, part.judges()),
                        part.tasks(),
                        part.suite(),
                        part.build(),
                        part.line()));
        return trials.remade(kit.schemeWith(kit.assignment().fixtures(), parts), kit.key());
    }

    private static @Nullable Code without(Collection<Piece> cuts, SourceText held, @Nullable Code code) {
        String text = CutText.without(cuts, held).text();
        return code == null
                ? null
                : new Code(text.substring(text.indexOf('{') + 1, text.length() - 1), code.file(), code.line());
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
        // A class file has each name after its length.
        return written.containsAll(tokens.stream().map(Token::name).toList())
                || (!compiled.isEmpty()
                        && path.stream()
                                .allMatch(name -> compiled.contains((char) name.length() + name)
                                        || compiled.contains("$" + name)));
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
        return checks.stream().flatMap(this::tokensOf).flatMap(Names::wordsIn).collect(toSet());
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

    private Stream<Token> tokensOf(Check check) {
        return codeOf(check).flatMap(this::tokensOf);
    }

    private Stream<Token> tokensOf(Code code) {
        return tokensOf(code.text());
    }

    private Stream<Token> tokensOf(String code) {
        return new SourceText(setup.path(), code).tokens().stream();
    }

    private String declared(Binding input) {
        return part.language().isJava()
                ? "Object " + input.name() + " = " + input.code().text() + "\n;"
                : "val `" + input.name() + "` = {\n" + input.code().text() + "\n}";
    }

    /** As a file that a parser takes. */
    private SourceText held(String section, String code) {
        boolean isJava = part.language().isJava();
        return new SourceText(
                section + (isJava ? ".java" : ".scala"),
                (isJava ? "class " : "object ") + HOLDER + " {\n" + code + "\n}");
    }

    /** They cannot stand in a class. */
    private static SourceText withoutJavaImports(SourceText held) {
        List<Token> tokens = held.tokens();
        List<Edit> blanks = JavaMembers.of(tokens.subList(3, tokens.size() - 1)).stream()
                .filter(member -> held.isJava() && member.get(0).text().matches("import|package"))
                .map(member -> new Span(
                        member.get(0).start(), member.get(member.size() - 1).end()))
                .map(span -> new Edit(span, " ".repeat(span.end() - span.start())))
                .toList();
        return new SourceText(held.path(), new EditedText(held.text(), blanks).text());
    }

    private static String textOf(@Nullable Code code) {
        return code == null ? "" : code.text();
    }
}
