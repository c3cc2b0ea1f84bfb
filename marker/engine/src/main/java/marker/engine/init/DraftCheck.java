package marker.engine.init;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.engine.assignment.Behaviour;
import marker.engine.assignment.Check;
import marker.engine.assignment.Comparison;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;

/**
 * A check as the scheme will have it.
 *
 * @param entries those under {@code for}
 */
record DraftCheck(Candidate candidate, Map<String, String> entries, boolean hidden) {
    /** What a scheme means if it says nothing. */
    private static final int USUAL_CASES = 100;

    private static final int HIDDEN_CASES = 200;

    int cases() {
        return entries.isEmpty() ? 1 : hidden ? HIDDEN_CASES : USUAL_CASES;
    }

    /** It draws the inputs that the finished scheme will draw. */
    Check asCheck(Path file) {
        List<Binding> draws = entries.entrySet().stream()
                .map(entry -> new Binding(entry.getKey(), new Code(entry.getValue(), file, 1)))
                .toList();
        return new Check(
                new Code(candidate.call(), file, 1),
                hidden,
                null,
                BigDecimal.ONE,
                Comparison.DEFAULT,
                null,
                List.of(),
                null,
                draws,
                cases(),
                null,
                new Behaviour(candidate.watch(), "", null, false));
    }
}
