package marker.engine.language;

import java.util.List;
import java.util.Optional;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import marker.engine.syntax.Solution;
import marker.engine.syntax.SourceText;

/** The code that a part's checks share: its {@code setup}, its {@code inputs} and its file of {@code judges}. */
public interface Setups {
    /** Splits it into statements. Throws {@link Code#error} for one that may not stand there. */
    List<Item> statementsOf(Code code, Compiler compiler);

    /**
     * An import that lets a set-up use this name of the generators', if it is one. It is added only where the set-up
     * does not compile without it, so that it hides none of the course's own names.
     */
    default Optional<String> generatorImport(String name) {
        return Optional.empty();
    }

    /** An input's type, without what differs between submissions. Throws {@link Code#error} if it cannot be sent as data. */
    String typeOfInput(Binding input, String typeInTheReference, Solution reference);

    /** An input's definition, for a student to paste. */
    String definitionOf(String name, String code);

    /** An input as a statement among others, for trimming. */
    String memberFor(Binding input);

    /** What goes on a line before such statements, so that they parse as the members of a holder with that name. */
    String opening(String holder);

    /** What goes on a line after them. */
    String closing();

    /** Such a file, with spaces in place of any statement that cannot stand in a holder. */
    default SourceText parsable(SourceText held) {
        return held;
    }

    /** Whether compiled files, read as ISO 8859-1, may hold a definition of that name. */
    boolean mayHold(String compiled, String name);

    Trimming trimming();
}
