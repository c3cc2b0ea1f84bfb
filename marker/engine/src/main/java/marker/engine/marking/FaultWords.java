package marker.engine.marking;

import java.time.Duration;
import java.util.Optional;
import marker.engine.prepare.Build;
import marker.engine.prepare.PreparedCode;
import marker.engine.result.Outcome;
import marker.engine.run.FaultText;
import marker.probe.wire.Fault;

/** Tells a student what stopped a call, and where in their own file. */
final class FaultWords {
    private FaultWords() {}

    /** Completes "It ...". */
    static String whatHappened(Fault fault, PreparedCode code, Duration limit) {
        Optional<PreparedCode.Withheld> withheld =
                fault.kind() == Fault.Kind.WITHHELD ? code.withheld(fault.type()) : Optional.empty();
        return withheld.map(reached -> "needs " + reached.definition().subject() + ", which was left out because it "
                        + reached.reason())
                .orElseGet(() -> FaultText.whatHappened(fault, limit));
    }

    static String sentence(String subject, Fault fault, Build.Compiled build, Duration limit) {
        String where = build.rendering()
                .place(fault)
                .filter(place -> fault.kind() != Fault.Kind.WITHHELD)
                .map(place -> (fault.kind() == Fault.Kind.TIMED_OUT ? "; it was" : ",") + " at line " + place.line()
                        + " of " + place.path()
                        + (place.definition().isTerm()
                                ? ", in " + place.definition().subject()
                                : ""))
                .orElse("");
        return subject + " " + build.rendering().inAuthorsTerms(whatHappened(fault, build.code(), limit)) + where + "."
                + FaultText.advice(fault);
    }

    static Outcome outcomeOf(Fault fault) {
        return Outcome.valueOf(fault.kind().name());
    }
}
