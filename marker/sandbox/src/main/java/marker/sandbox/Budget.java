package marker.sandbox;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A time limit, spent only by processor time and by time in which the code chose to wait. */
public final class Budget {
    private final Duration limit;
    private final @Nullable Budget outer;
    private Duration spent = Duration.ZERO;

    public Budget(Duration limit) {
        this(limit, null);
    }

    private Budget(Duration limit, @Nullable Budget outer) {
        this.limit = limit;
        this.outer = outer;
    }

    /** A further limit for a stretch of the work. What it spends, this one spends too. */
    public Budget inner(Duration innerLimit) {
        return new Budget(innerLimit, this);
    }

    /** Goes back to a value that {@link #spent} had, for work that is tried again. */
    public void rewindTo(Duration earlier) {
        spent = earlier;
    }

    public Duration limit() {
        return limit;
    }

    public Duration spent() {
        return spent;
    }

    public boolean isSpent() {
        return spent.compareTo(limit) >= 0 || (outer != null && outer.isSpent());
    }

    void charge(Duration time) {
        spent = spent.plus(time);
        if (outer != null) {
            outer.charge(time);
        }
    }
}
