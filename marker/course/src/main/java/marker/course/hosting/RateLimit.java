package marker.course.hosting;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/** Remembers a limit for every thread, since calling on while limited can get an integration banned. */
final class RateLimit {
    private static final Duration LEAST = Duration.ofSeconds(1);
    private static final Duration MOST = Duration.ofHours(1);

    private Instant heldUntil = Instant.MIN;
    private Duration latestWait = Duration.ZERO;
    private int unexplained;
    private Duration asked = Duration.ZERO;

    synchronized Optional<Duration> remaining(Instant now) {
        return heldUntil.isAfter(now) ? Optional.of(Duration.between(now, heldUntil)) : Optional.empty();
    }

    /** The latest wait as the host gave it, which may be more than is held to. */
    synchronized Duration asked() {
        return asked;
    }

    /** Whoever has sat out the whole wait need not ask the clock. */
    synchronized void waited(Duration time) {
        if (time.compareTo(latestWait) >= 0) {
            heldUntil = Instant.MIN;
        }
    }

    /** The wait that an answer asks for. A 403 with no sign of a limit is about permissions, and asks for none. */
    synchronized Optional<Duration> learn(int status, HttpHeaders headers, String message, Instant now) {
        boolean tooQuick = status == 422 && message.contains("submitted too quickly");
        if (status != 403 && status != 429 && !tooQuick) {
            unexplained = 0;
            return Optional.empty();
        }
        Optional<Duration> wait = number(headers, "retry-after").map(Duration::ofSeconds);
        if (wait.isEmpty() && number(headers, "x-ratelimit-remaining").equals(Optional.of(0L))) {
            wait = number(headers, "x-ratelimit-reset")
                    .map(reset -> Duration.ofSeconds(reset - now.getEpochSecond() + 1));
        }
        if (wait.isEmpty()
                && (status == 429
                        || tooQuick
                        || message.toLowerCase(Locale.ROOT).contains("rate limit"))) {
            wait = Optional.of(Duration.ofMinutes(1L << Math.min(unexplained++, 6)));
        }
        wait.ifPresent(time -> asked = time.compareTo(LEAST) < 0 ? LEAST : time);
        wait = wait.map(time -> time.compareTo(LEAST) < 0 ? LEAST : time.compareTo(MOST) > 0 ? MOST : time);
        wait.ifPresent(time -> {
            latestWait = time;
            heldUntil = now.plus(time);
        });
        return wait;
    }

    private static Optional<Long> number(HttpHeaders headers, String name) {
        return headers.firstValue(name)
                .filter(text -> text.matches("\\d{1,15}"))
                .map(Long::valueOf);
    }
}
