package marker.scala;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Token;
import marker.jvm.JvmMistakes;
import marker.protocol.code.Statement;
import marker.scala.syntax.ScalaHeader;

/** The mistakes that only Scala allows. */
final class ScalaMistakes extends JvmMistakes {
    /** Calls after which students lose duplicates, as {@code toSet} or a {@code map} over a set does. */
    private static final Set<String> AFTER_LOSING_DUPLICATES = Set.of("sum", "length", "size");

    @Override
    public boolean isAlternative(Definition definition) {
        return definition.is(Statement.Kind.ENUM_CASE)
                || (definition.is(Statement.Kind.OBJECT)
                        && !definition.isWrapper()
                        && ScalaHeader.of(definition).hasModifier("case"));
    }

    @Override
    protected List<String> insteadOf(Token token, boolean selected) {
        List<String> others = new ArrayList<>(super.insteadOf(token, selected));
        if (selected && AFTER_LOSING_DUPLICATES.contains(token.text())) {
            others.add("toList.distinct." + token.text());
        }
        return others;
    }

    @Override
    protected int endOfCall(List<Token> tokens, int name) {
        return tokens.get(name).end();
    }
}
