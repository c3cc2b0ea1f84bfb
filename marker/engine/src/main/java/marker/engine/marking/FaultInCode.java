package marker.engine.marking;

import java.time.Duration;
import marker.engine.prepare.Build;
import marker.engine.result.Outcome;
import marker.engine.run.FaultPhrases;
import marker.protocol.wire.Fault;

/** Tells a student what stopped a call, and where in their own file. */
final class FaultInCode {
    private FaultInCode() {}

    /** Completes "It ...". */
    static String whatHappened(Fault fault, Build.Compiled build, Duration limit) {
        return build.code()
                .reachedBy(fault)
                .map(reached -> "needs " + reached.definition().subject() + ", which was left out because it "
                        + reached.reason())
                .orElseGet(() -> FaultPhrases.whatHappened(fault, limit, build.language()));
    }

    static String sentence(String subject, Fault fault, Build.Compiled build, Duration limit) {
        String where = build.rendering()
                .place(fault)
                .filter(place -> fault.kind() != Fault.Kind.WITHHELD)
                .map(place -> (fault.kind() == Fault.Kind.TIMED_OUT ? "; it was" : ",") + " at "
                        + place.file().source().inWords(place.offset())
                        + (place.definition().isTerm()
                                ? ", in " + place.definition().subject()
                                : ""))
                .orElse("");
        return subject + " " + build.rendering().inAuthorsTerms(whatHappened(fault, build, limit)) + where + "."
                + FaultPhrases.advice(fault, build.language());
    }

    static Outcome outcomeOf(Fault fault) {
        return switch (fault.kind()) {
            case EXCEPTION -> Outcome.EXCEPTION;
            case NOT_IMPLEMENTED -> Outcome.NOT_IMPLEMENTED;
            case WITHHELD -> Outcome.WITHHELD;
            case TIMED_OUT -> Outcome.TIMED_OUT;
            case OUT_OF_MEMORY -> Outcome.OUT_OF_MEMORY;
            case STACK_OVERFLOW -> Outcome.STACK_OVERFLOW;
            case EXITED -> Outcome.EXITED;
            case TOO_MUCH_OUTPUT -> Outcome.TOO_MUCH_OUTPUT;
            case VALUE_TOO_LARGE -> Outcome.VALUE_TOO_LARGE;
            case CRASHED -> Outcome.CRASHED;
        };
    }
}
