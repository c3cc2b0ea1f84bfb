package marker.engine.compare;

import java.util.Optional;
import marker.engine.assignment.Check;
import marker.engine.language.Language;
import marker.engine.language.Notation;
import marker.engine.result.Difference;
import marker.protocol.value.Value;

/** How one check's answers are compared and shown. */
public record CheckComparer(Check check, Notation notation) {
    public CheckComparer(Check check, Language language) {
        this(check, language.notation());
    }

    public Optional<Difference> difference(Value expected, Value actual) {
        return check.command() == null
                ? Comparer.difference(expected, actual, check.comparison(), notation)
                : Output.of(expected).differenceTo(Output.of(actual), check.comparison());
    }

    public String show(Value value) {
        return check.command() == null
                ? ValueText.brief(value, notation)
                : Output.of(value).brief(check.comparison());
    }
}
