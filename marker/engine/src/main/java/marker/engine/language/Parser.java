package marker.engine.language;

import java.util.Set;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;

/** Reads a file into definitions, and goes round those that do not parse. */
@FunctionalInterface
public interface Parser {
    /**
     * How a file stands among others.
     *
     * @param number tells it from the files that are compiled with it
     * @param alone whether there are none, so that its top level need not stay visible to them
     * @param wantedNames the functions that the scheme calls
     */
    record Context(int number, boolean alone, Set<String> wantedNames) {
        /** For a file whose functions no scheme calls. */
        public static Context amongOthers(int number) {
            return new Context(number, false, Set.of());
        }
    }

    SourceFile read(SourceText source, Compiler compiler, Context context);
}
