package marker.course.distribute;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import marker.common.Threads;
import marker.course.action.StoredAction;
import marker.course.handout.Access;
import marker.course.handout.MadeRepository;
import marker.course.hosting.HostAddress;
import marker.course.hosting.RetryPolicy;
import marker.course.ledger.Ledger;

/** Spaces out the calls that make something, so that the host's limit on those is not reached. */
public final class Pace {

    private static final Duration HOUR = Duration.ofHours(1);
    /** GitHub asks for a second between two such calls, which also keeps under its 80 a minute. */
    private static final Duration GITHUB_GAP = Duration.ofSeconds(1);
    /** Of GitHub's 500. The rest are left for the server, and for what staff do by hand. */
    private static final int GITHUB_AN_HOUR = 450;

    private final Duration gap;
    private final int anHour;
    private final Clock clock;
    private final RetryPolicy.Sleeper sleeper;
    private final Deque<Instant> calls = new ArrayDeque<>();

    private Pace(Duration gap, int anHour, Clock clock, RetryPolicy.Sleeper sleeper) {
        this.gap = gap;
        this.anHour = anHour;
        this.clock = clock;
        this.sleeper = sleeper;
    }

    public static Pace none() {
        return new Pace(Duration.ZERO, Integer.MAX_VALUE, Clock.systemUTC(), time -> {});
    }

    /** Only GitHub's own cloud publishes such a limit by the hour. What earlier runs did counts too. */
    public static Pace on(HostAddress host, Ledger ledger, RetryPolicy.Sleeper sleeper) {
        if (!host.site().getAuthority().matches("github\\.com|.*\\.ghe\\.com")) {
            return none();
        }
        Pace pace = new Pace(GITHUB_GAP, GITHUB_AN_HOUR, ledger.clock(), sleeper);
        ledger.actions().since(0).stream().filter(Pace::standsForACall).forEach(action -> pace.calls.add(action.at()));
        return pace;
    }

    /** Returns when the next call may be made. */
    void await() {
        Instant now = clock.instant();
        while (calls.size() > anHour) {
            calls.removeFirst();
        }
        Instant next = calls.isEmpty() ? now : calls.getLast().plus(gap);
        if (calls.size() == anHour && calls.getFirst().plus(HOUR).isAfter(next)) {
            next = calls.getFirst().plus(HOUR);
        }
        try {
            if (next.isAfter(now)) {
                sleeper.sleep(Duration.between(now, next));
            }
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
        calls.add(clock.instant());
    }

    private static boolean standsForACall(StoredAction action) {
        return action.kind().equals(MadeRepository.KIND.name())
                || action.as(Access.KIND)
                        .filter(access -> access.content().state() == Access.State.ASKED)
                        .isPresent();
    }
}
