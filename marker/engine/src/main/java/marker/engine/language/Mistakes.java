package marker.engine.language;

import java.util.List;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;

/** What a student might have written by mistake. {@code verify} makes a mutant of the reference with each. */
public interface Mistakes {
    /** At one token of a function's body. */
    List<Edit> at(List<Token> tokens, int index);

    /** Code that can take the place of a condition: one that always holds, and one that never does. */
    List<String> constantConditions();

    /** Whether it is one of some alternatives that stand side by side, and can be mistaken for the next. */
    default boolean isAlternative(Definition definition) {
        return definition.is(Statement.Kind.ENUM_CASE);
    }
}
