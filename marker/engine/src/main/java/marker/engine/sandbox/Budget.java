package marker.engine.sandbox;

import java.time.Duration;

/** A time limit, spent only by processor time and by time in which the code chose to wait. */
public final class Budget {
    private final Duration limit;
    private Duration spent = Duration.ZERO;

    public Budget(Duration limit) {
        this.limit = limit;
    }

    public Duration limit() {
        return limit;
    }

    public Duration spent() {
        return spent;
    }

    public boolean isSpent() {
        return spent.compareTo(limit) >= 0;
    }

    void charge(Duration time) {
        spent = spent.plus(time);
    }
}
