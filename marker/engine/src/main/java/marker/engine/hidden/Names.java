package marker.engine.hidden;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.Graphs;
import marker.engine.hidden.Piece.Role;
import marker.engine.lexing.Token;

/** Finds the pieces that a word may mean. Where it cannot tell, it gives them all. */
public final class Names {
    /** The word with which code goes through all the constants of an enum. */
    static final String ALL_CONSTANTS = "values";

    private final Map<String, List<Piece>> byName = new HashMap<>();
    private final Map<Piece, Set<Piece>> supertypes = new HashMap<>();

    Names(List<Piece> pieces) {
        pieces.forEach(piece -> piece.names()
                .forEach(name ->
                        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(piece)));
    }

    /** Those in an interpolated string too, and in a string that is just a name, as for a test's provider. */
    public static Stream<String> wordsIn(Token token) {
        if (token.kind() != Token.Kind.LITERAL) {
            return Stream.of(token.name());
        }
        return token.text().contains("$") || token.text().matches("\"[\\p{L}\\p{N}_.#]+(\\(.*\\))?\"")
                ? Stream.of(token.text().split("[^\\p{L}\\p{N}_]+", -1))
                : Stream.empty();
    }

    /** Those that a check could mean by it. */
    List<Piece> called(String name) {
        return byName.getOrDefault(name, List.of()).stream()
                .filter(piece -> !piece.isLocal())
                .toList();
    }

    /** The other pieces that these tokens of a piece name. */
    Set<Piece> usedBy(Piece user, List<Token> tokens) {
        Set<Piece> used = new LinkedHashSet<>();
        for (int i = 0; i < tokens.size(); i++) {
            used.addAll(meantBy(user, tokens, i));
        }
        if (tokens.stream().anyMatch(token -> token.is("EnumSource"))
                && tokens.stream().noneMatch(token -> token.is("names"))) {
            used.addAll(called(ALL_CONSTANTS));
        }
        used.remove(user);
        return used;
    }

    List<Piece> meantBy(Piece user, List<Token> tokens, int index) {
        Token token = tokens.get(index);
        boolean qualified = (index > 0 && tokens.get(index - 1).text().matches("\\.|::"))
                || token.text().contains(".")
                || token.text().contains("#");
        return wordsIn(token)
                .flatMap(word -> meanings(user, word, qualified).stream())
                .toList();
    }

    /** A bare word means the nearest piece of that name, with what it overrides and what overrides it. */
    private List<Piece> meanings(Piece user, String word, boolean qualified) {
        List<Piece> all = byName.getOrDefault(word, List.of()).stream()
                .filter(piece -> !piece.isLocal()
                        || user.ancestry().contains(piece.parent().orElseThrow()))
                .filter(piece -> !piece.is(Role.IMPORT) || piece.source().equals(user.source()))
                .toList();
        List<Piece> scopes = qualified || all.size() < 2 ? List.of() : user.ancestry();
        for (int i = scopes.size() - 1; i >= 0; i--) {
            Piece scope = scopes.get(i);
            if (scope.children().stream().anyMatch(piece -> !piece.is(Role.IMPORT) && all.contains(piece))) {
                return all.stream()
                        .filter(piece -> piece.parent()
                                .filter(owner -> scopes.contains(owner)
                                        || supertypesOf(owner).contains(scope)
                                        || supertypesOf(scope).contains(owner))
                                .isPresent())
                        .toList();
            }
        }
        return all;
    }

    private Set<Piece> supertypesOf(Piece type) {
        return supertypes.computeIfAbsent(
                type,
                start -> Graphs.reachable(
                        List.of(start),
                        piece -> piece.ownTokens().stream()
                                .dropWhile(token -> !token.text().matches("extends|implements"))
                                .flatMap(token -> called(token.name()).stream())
                                .filter(other -> other.is(Role.TYPE))
                                .collect(toSet())));
    }
}
