package marker.engine.hidden;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.Graphs;
import marker.engine.language.Piece;
import marker.engine.language.Piece.Role;
import marker.engine.language.Trimming;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;

/** Which pieces of a course's code the visible checks need, and which the hidden ones do. */
public final class HiddenUse {
    private final List<Piece> pieces;
    private final Trimming trimming;
    private final Names names;
    private final Map<Piece, List<Token>> tokens = new HashMap<>();
    private final Map<Piece, Set<Piece>> uses = new HashMap<>();
    private final Map<Piece, List<Piece>> variablesOfSteps = new HashMap<>();
    private final Set<Piece> visible;
    private final Set<Piece> ofHidden;
    private final Set<Piece> named = new HashSet<>();
    private final Set<Piece> staying = new HashSet<>();

    /**
     * What the checks themselves are, and name.
     *
     * @param visible the visible tests, and the classes that they run in
     * @param visibleWords the words of visible checks that are written elsewhere
     * @param hiddenWords the words of the hidden checks, and the names of the classes that they run in
     */
    public record Checks(Collection<Piece> visible, Set<String> visibleWords, Set<String> hiddenWords) {}

    /** {@code isGone} says whether the code at an offset of a file is cut in any case, and so needs nothing. */
    public HiddenUse(Outline outline, Checks checks, BiPredicate<SourceText, Integer> isGone) {
        this.pieces = outline.all()
                .filter(piece -> piece.isFile()
                        || !isGone.test(piece.source(), piece.span().start()))
                .toList();
        this.trimming = outline.trimming();
        this.names = new Names(pieces, trimming);
        this.visible = checks.visible().stream()
                .flatMap(piece -> piece.ancestry().stream())
                .collect(toSet());
        for (Piece piece : pieces) {
            List<Token> own = piece.ownTokens().stream()
                    .filter(token -> !isGone.test(piece.source(), token.start()))
                    .toList();
            tokens.put(piece, own);
            uses.put(piece, names.usedBy(piece, own));
            if (piece.is(Role.STEP)) {
                variablesOfSteps.put(piece, variablesSetBy(piece, own));
            }
        }
        this.ofHidden = Graphs.reachable(called(checks.hiddenWords()), this::neededWith);
        named.addAll(called(checks.visibleWords()));
        for (int before = -1; before < staying.size(); ) {
            before = staying.size();
            for (Piece piece : pieces) {
                if (!staying.contains(piece) && stays(piece)) {
                    staying.add(piece);
                    named.addAll(usesOf(piece));
                }
            }
        }
    }

    /** The outermost pieces that only hidden checks use, and the files that no visible check leads to. */
    public List<Piece> onlyHidden() {
        return pieces.stream()
                .filter(piece -> !staying.contains(piece)
                        && piece.parent().map(staying::contains).orElse(true))
                .toList();
    }

    /** Some of {@link #onlyHidden}, with the others that name them, and any set-up that they leave empty. */
    public Set<Piece> goingWith(Collection<Piece> chosen) {
        List<Piece> others = onlyHidden();
        Set<Piece> going = Graphs.reachable(chosen, piece -> {
            Set<Piece> inside = piece.all().collect(toSet());
            return others.stream()
                    .filter(other ->
                            other.all().flatMap(user -> usesOf(user).stream()).anyMatch(inside::contains))
                    .toList();
        });
        going.addAll(pieces.stream()
                .filter(piece ->
                        piece.is(Role.SET_UP) && !piece.children().isEmpty() && going.containsAll(piece.children()))
                .toList());
        return going;
    }

    /** The pieces that stay and hold data, where hidden checks use them too or no check is known to. */
    public List<Piece> sharedData() {
        return pieces.stream()
                .filter(piece -> staying.contains(piece) && !visible.contains(piece) && !piece.is(Role.TEST, Role.FILE))
                .filter(piece -> ofHidden.contains(piece)
                        || (piece.is(Role.STEP)
                                && piece.parent().filter(ofHidden::contains).isPresent())
                        || (piece.is(Role.HELPER, Role.VARIABLE) && !named.contains(piece)))
                .filter(piece -> piece.is(Role.CONSTANT)
                        || requireNonNull(tokens.get(piece)).stream().anyMatch(HiddenUse::isData))
                .map(piece -> piece.is(Role.CONSTANT) ? piece.parent().orElseThrow() : piece)
                .distinct()
                .toList();
    }

    /** The tokens of every piece that hidden checks use. */
    public Stream<Token> tokensOfHidden() {
        return ofHidden.stream().flatMap(piece -> tokens.getOrDefault(piece, List.of()).stream());
    }

    /** Whether it is a literal that says more than a loop's bounds do. */
    public static boolean isData(Token token) {
        return (token.kind() == Token.Kind.LITERAL || token.kind() == Token.Kind.NUMBER)
                && !token.text().matches("[01]|\"\"");
    }

    private boolean stays(Piece piece) {
        if (visible.contains(piece)) {
            return true;
        } else if (piece.isFile()) {
            return piece.children().stream().anyMatch(child -> named.contains(child) && !child.is(Role.IMPORT));
        }
        return staying.contains(piece.parent().orElseThrow())
                && (named.contains(piece)
                        || !ofHidden.contains(piece)
                        || piece.is(Role.ALWAYS, Role.SET_UP, Role.TEST)
                        || (piece.is(Role.STEP)
                                && (variablesOf(piece).isEmpty()
                                        || variablesOf(piece).stream()
                                                .anyMatch(variable -> staying.contains(variable)
                                                        && !putsAnUnreadEntry(piece, variable)))));
    }

    /** Whether a step puts an entry in a map that is only ever used with keys written out, and never with this one. */
    private boolean putsAnUnreadEntry(Piece step, Piece map) {
        List<Token> own = requireNonNull(tokens.get(step));
        Optional<String> key = keyAfter(own, 0)
                .filter(found -> own.get(2).is("put") || own.get(1).is("("));
        // In a class of the student's, one entry may well disturb another.
        boolean ofTheLibrary = trimming.isLibraryMap(requireNonNull(tokens.get(map)));
        if (key.isEmpty() || !ofTheLibrary || !map.names().contains(own.get(0).name())) {
            return false;
        }
        return pieces.stream()
                .filter(user -> !user.equals(step) && usesOf(user).contains(map))
                .map(user -> requireNonNull(tokens.get(user)))
                .allMatch(code -> IntStream.range(0, code.size())
                        .filter(i -> trimming.wordsIn(code.get(i)).anyMatch(map.names()::contains))
                        .allMatch(i -> keyAfter(code, i)
                                .filter(other -> !other.equals(key.get()))
                                .isPresent()));
    }

    /** That of {@code map.get("key")}, {@code map.put("key", value)} or {@code map("key")}, if the map's name is there. */
    private static Optional<String> keyAfter(List<Token> code, int name) {
        int open = name + 2 < code.size()
                        && code.get(name + 1).is(".")
                        && code.get(name + 2).text().matches("get|put")
                ? name + 3
                : name + 1;
        return open + 2 < code.size()
                        && code.get(open).is("(")
                        && code.get(open + 1).text().matches("\"[^\"]*\"")
                        && code.get(open + 2).text().matches("[,)]")
                ? Optional.of(code.get(open + 1).text())
                : Optional.empty();
    }

    /** What a hidden check needs once it needs this piece. */
    private Collection<Piece> neededWith(Piece piece) {
        List<Piece> needed = new ArrayList<>(usesOf(piece));
        piece.children().stream()
                .filter(child -> child.is(Role.ALWAYS, Role.SET_UP, Role.CONSTANT, Role.UNKNOWN)
                        || (child.is(Role.STEP) && variablesOf(child).isEmpty()))
                .filter(child -> !(visible.contains(child) && child.children().isEmpty()))
                .forEach(needed::add);
        if (piece.is(Role.VARIABLE)) {
            variablesOfSteps.keySet().stream()
                    .filter(step -> variablesOf(step).contains(piece))
                    .forEach(needed::add);
        }
        return needed;
    }

    /** The variable that a statement starts with; or else those that it assigns to or calls; or else all that it names. */
    private List<Piece> variablesSetBy(Piece step, List<Token> own) {
        int first = own.size() > 2 && own.get(0).is("this") ? 2 : 0;
        List<IntPredicate> places = List.of(
                i -> i == first,
                i -> i + 1 < own.size() && own.get(i + 1).text().matches("[.\\[]|[-+:]*="),
                i -> true);
        return places.stream()
                .map(place -> IntStream.range(0, own.size())
                        .filter(place)
                        .boxed()
                        .flatMap(i -> names.meantBy(step, own, i).stream())
                        .filter(piece -> piece.is(Role.VARIABLE))
                        .toList())
                .filter(variables -> !variables.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Piece> called(Set<String> words) {
        return words.stream().flatMap(word -> names.called(word).stream()).toList();
    }

    private Set<Piece> usesOf(Piece piece) {
        return uses.getOrDefault(piece, Set.of());
    }

    private List<Piece> variablesOf(Piece step) {
        return variablesOfSteps.getOrDefault(step, List.of());
    }
}
