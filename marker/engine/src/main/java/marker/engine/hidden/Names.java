package marker.engine.hidden;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marker.common.Graphs;
import marker.engine.language.Piece;
import marker.engine.language.Piece.Role;
import marker.engine.language.Trimming;
import marker.engine.syntax.Token;

/** Finds the pieces that a word may mean. Where it cannot tell, it gives them all. */
final class Names {
    private final Trimming trimming;
    private final Map<String, List<Piece>> byName = new HashMap<>();
    private final Map<Piece, Set<Piece>> supertypes = new HashMap<>();

    Names(List<Piece> pieces, Trimming trimming) {
        this.trimming = trimming;
        pieces.forEach(piece -> piece.names()
                .forEach(name ->
                        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(piece)));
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
        trimming.wordsImpliedBy(tokens).forEach(word -> used.addAll(called(word)));
        used.remove(user);
        return used;
    }

    List<Piece> meantBy(Piece user, List<Token> tokens, int index) {
        Token token = tokens.get(index);
        boolean qualified = (index > 0 && tokens.get(index - 1).text().matches("\\.|::"))
                || token.text().contains(".")
                || token.text().contains("#");
        return trimming.wordsIn(token)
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
                        piece -> trimming.parentsOf(piece).stream()
                                .flatMap(token -> called(token.name()).stream())
                                .filter(other -> other.is(Role.TYPE))
                                .collect(toSet())));
    }
}
