package marker.server.support;

import java.time.Clock;

/** The three ways in which the server tells its operators how it is doing. */
public record Monitor(Log log, Failures failures, Metrics metrics) {
    public Monitor(Log log, Clock clock) {
        this(log, new Failures(log, clock), new Metrics());
    }
}
