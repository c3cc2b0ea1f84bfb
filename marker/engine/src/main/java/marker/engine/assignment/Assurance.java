package marker.engine.assignment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
/**
 * What a scheme claims of itself, for {@code verify} to test.
 *
 * @param total the stated sum of the marks
 * @param equivalentMutants each mutant's description, with the reason why no check can catch it
 */
public record Assurance(@Nullable Code total, @Nullable Path handout, List<Path> alsoCorrect, List<Binding> equivalentMutants) {}
