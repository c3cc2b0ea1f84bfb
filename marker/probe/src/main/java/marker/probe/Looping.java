package marker.probe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import marker.protocol.wire.Fault;

/** Finds the call that does not return. One look at a thread would show whichever helper it happened to be in. */
final class Looping {
    private static final long WATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    private static final long LONGEST_WATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(900);
    private static final long PAUSE_NANOS = TimeUnit.MICROSECONDS.toNanos(50);

    /** A busy machine allows fewer looks, so it is watched for longer. */
    private static final int ENOUGH_LOOKS = 200;

    private Looping() {}

    /** The submitted calls that were under way at every look, innermost first. */
    static List<Fault.Call> callsOf(Thread thread) {
        List<Fault.Call> lasting = outermostFirst(thread);
        long start = System.nanoTime();
        for (int looks = 0;
                !lasting.isEmpty()
                        && System.nanoTime() - start < (looks < ENOUGH_LOOKS ? LONGEST_WATCH_NANOS : WATCH_NANOS);
                looks++) {
            LockSupport.parkNanos(PAUSE_NANOS);
            List<Fault.Call> shared = sharedBy(lasting, outermostFirst(thread));
            if (shared.isEmpty()) {
                break;
            }
            lasting = shared;
        }
        Collections.reverse(lasting);
        return lasting;
    }

    /** A call that has moved to another line is the last. It keeps its earliest line, which is nearest to its loop's head. */
    private static List<Fault.Call> sharedBy(List<Fault.Call> before, List<Fault.Call> now) {
        List<Fault.Call> shared = new ArrayList<>();
        for (int i = 0; i < Math.min(before.size(), now.size()); i++) {
            Fault.Call one = before.get(i);
            Fault.Call other = now.get(i);
            if (!one.method().equals(other.method()) || !one.file().equals(other.file())) {
                break;
            }
            shared.add(other.line() > 0 && (one.line() <= 0 || other.line() < one.line()) ? other : one);
            if (one.line() != other.line()) {
                break;
            }
        }
        return shared;
    }

    private static List<Fault.Call> outermostFirst(Thread thread) {
        List<Fault.Call> calls = Faults.submittedCalls(thread.getStackTrace());
        Collections.reverse(calls);
        return calls;
    }
}
