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

    /** Both are as an answer key holds them: see {@link Observation#asValue}. */
    public Optional<Difference> difference(Value expected, Value actual) {
        return differenceBesidesValues(expected, actual).or(() -> betweenValues(valueIn(expected), valueIn(actual)));
    }

    public Optional<Difference> differenceBesidesValues(Value expected, Value actual) {
        return new Observations(check, notation)
                .difference(Observation.in(expected, check), Observation.in(actual, check));
    }

    /** What the call returned. */
    public Value valueIn(Value answer) {
        return Observation.in(answer, check).value();
    }

    public Optional<Difference> betweenValues(Value expected, Value actual) {
        return check.command() == null
                ? Comparer.difference(expected, actual, check.comparison(), notation)
                : Output.of(expected).differenceTo(Output.of(actual), check.comparison());
    }

    public String show(Value answer) {
        return check.behaviour().watch().any() ? predicate(answer) : showValue(answer);
    }

    /** Completes "The call ...". */
    public String predicate(Value answer) {
        return check.behaviour().watch().any()
                ? new Observations(check, notation).show(Observation.in(answer, check))
                : "gives " + showValue(answer);
    }

    public String showValue(Value value) {
        return check.command() == null
                ? ValueText.brief(value, notation)
                : Output.of(value).brief(check.comparison());
    }
}
