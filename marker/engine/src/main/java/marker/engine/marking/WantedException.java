package marker.engine.marking;

import marker.engine.compare.Observation;
import marker.engine.compare.Observations;
import marker.engine.language.Execution;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Reply;

/** Decides whether what a student's call threw is what the reference's did. */
record WantedException(Observation.Thrown expected, Execution execution) {

    boolean isMetBy(Reply.Threw actual) {
        String type = actual.classes().isEmpty() ? "" : actual.classes().get(0);
        boolean unfinished =
                execution.mayMeanUnfinished(type) && !type.equals(expected.type()) && !type.equals(expected.wanted());
        return actual.fault().kind() == Fault.Kind.EXCEPTION
                && !execution.showsMismatch(actual.fault())
                && !unfinished
                && (expected.wanted().isEmpty() || actual.classes().contains(expected.wanted()));
    }

    /** A sentence on an exception that does not meet it, with a space in front. */
    String whyNot(Reply.Threw actual) {
        String name = Observations.nameOf(expected.wanted());
        if (expected.wanted().isEmpty() || actual.classes().contains(expected.wanted())) {
            return " That exception marks code that is still to be written, so it does not count.";
        } else if (actual.classes().stream().map(Observations::nameOf).anyMatch(name::equals)) {
            return " It should throw " + (expected.wanted().equals(name) ? "this assignment's own " : "")
                    + expected.wanted() + ", which is another class of the same name.";
        }
        return " It should throw " + name + ".";
    }
}
