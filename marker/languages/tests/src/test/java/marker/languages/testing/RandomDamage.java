package marker.languages.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import marker.engine.syntax.Grammar;
import marker.engine.syntax.Token;

/** Damages one definition, as a slip of the hand might. */
public final class RandomDamage {
    private RandomDamage() {}

    public static String of(String definition, Grammar grammar, List<String> junk, Random random) {
        List<Token> tokens = grammar.tokens(definition);
        Token token = tokens.get(random.nextInt(tokens.size()));
        String before = definition.substring(0, token.start());
        String after = definition.substring(token.end());
        List<String> lines = new ArrayList<>(definition.lines().toList());
        lines.remove(random.nextInt(lines.size()));
        return switch (random.nextInt(6)) {
            case 0 -> before + after;
            case 1 -> before + junk.get(random.nextInt(junk.size())) + after;
            case 2 -> before + token.text() + junk.get(random.nextInt(junk.size())) + after;
            case 3 -> definition.substring(0, random.nextInt(definition.length()));
            case 4 -> String.join("\n", lines);
            default -> before + tokens.get(random.nextInt(tokens.size())).text() + after;
        };
    }
}
