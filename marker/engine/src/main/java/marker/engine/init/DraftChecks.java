package marker.engine.init;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import marker.engine.assignment.Behaviour;
import marker.engine.assignment.Check;
import marker.engine.assignment.Comparison;
import marker.engine.language.Candidate;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;

/** Makes checks of what a language drafts. */
final class DraftChecks {
    static final int VISIBLE_CASES = 50;

    static final int HIDDEN_CASES = 200;

    private DraftChecks() {}

    static Check of(Candidate candidate, boolean hidden, Path file) {
        List<Binding> draws = candidate.generators().entrySet().stream()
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
                draws.isEmpty() ? 1 : hidden ? HIDDEN_CASES : VISIBLE_CASES,
                null,
                Behaviour.NONE);
    }
}
