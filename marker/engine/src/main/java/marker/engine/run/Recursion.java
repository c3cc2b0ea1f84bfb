package marker.engine.run;

import java.util.List;
import marker.protocol.wire.Fault;

/** Functions that call each other may be stopped in any of them, so the one that was called first is named. */
final class Recursion {
    private Recursion() {}

    /** The trace from that call outwards. A trace that does not end in such functions stays as it is. */
    static List<Fault.Call> fromItsStart(List<Fault.Call> trace) {
        int start = 0;
        for (int inner = 0; inner <= start && inner < trace.size(); inner++) {
            for (int outer = start + 1; outer < trace.size(); outer++) {
                start = isOneFunction(trace.get(inner), trace.get(outer)) ? outer : start;
            }
        }
        for (int call = 0; call < start; call++) {
            if (isOneFunction(trace.get(call), trace.get(start))) {
                return trace.subList(call, trace.size());
            }
        }
        return trace;
    }

    private static boolean isOneFunction(Fault.Call one, Fault.Call other) {
        return one.method().equals(other.method()) && one.file().equals(other.file());
    }
}
