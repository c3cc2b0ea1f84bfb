package marker.engine.run;

import marker.probe.wire.TestEvent;
import marker.sandbox.Budget;

/** Hears of a suite's tests as they run. */
public interface TestListener {
    /** What the code that runs now may spend. */
    Budget budget();

    /** False if the JVM must not go on. */
    boolean heard(TestEvent event);
}
