package marker.engine.assignment;

import java.nio.file.Path;
import java.util.List;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme claims of itself, for {@code verify} to test.
 *
 * @param total the stated sum of the marks
 * @param equivalentMutants each mutant's description, with the reason why no check can catch it
 * @param mutantsCaught the percentage of the other mutants that the checks must catch
 */
public record VerifySettings(
        @Nullable Code total,
        @Nullable Path handout,
        List<Path> alsoCorrect,
        List<Binding> equivalentMutants,
        int mutantsCaught) {
    public static final int USUAL_MUTANTS_CAUGHT = 95;
}
