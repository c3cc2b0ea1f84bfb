package marker.engine.run;

import marker.protocol.wire.TestEvent;
import marker.sandbox.Budget;

/** Hears of a suite's tests as they run. */
public interface TestListener {
    /** What the code that runs now may spend. */
    Budget budget();

    /** False if the process must not go on. */
    boolean heard(TestEvent event);
}
