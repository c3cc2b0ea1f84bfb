package marker.server.queue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How much marking time each repository has had lately, and how long an assignment usually takes. */
final class Usage {
    private static final Duration HALF_LIFE = Duration.ofMinutes(10);
    private static final int SAMPLES = 21;
    private static final int TIMES_THE_USUAL = 3;

    private final Duration minimumSlowAfter;
    private final Map<String, Spent> byRepository = new HashMap<>();
    private final Map<String, Deque<Duration>> byAssignment = new HashMap<>();

    private record Spent(double millis, Instant at) {}

    Usage(Duration minimumSlowAfter) {
        this.minimumSlowAfter = minimumSlowAfter;
    }

    void charge(String repository, Duration time, Instant now) {
        byRepository.put(repository, new Spent((double) of(repository, now).toMillis() + time.toMillis(), now));
    }

    Duration of(String repository, Instant now) {
        Spent spent = byRepository.getOrDefault(repository, new Spent(0, now));
        double halfLives = (double) Duration.between(spent.at(), now).toMillis() / HALF_LIFE.toMillis();
        return Duration.ofMillis((long) (spent.millis() * Math.pow(0.5, halfLives)));
    }

    void sample(String assignment, Duration time) {
        Deque<Duration> samples = byAssignment.computeIfAbsent(assignment, key -> new ArrayDeque<>());
        samples.addFirst(time);
        if (samples.size() > SAMPLES) {
            samples.removeLast();
        }
    }

    /** How long a job may run before it counts as slow. */
    Duration slowAfter(String assignment) {
        List<Duration> sorted = byAssignment.getOrDefault(assignment, new ArrayDeque<>()).stream()
                .sorted()
                .toList();
        Duration generous = sorted.isEmpty()
                ? Duration.ZERO
                : sorted.get((sorted.size() - 1) / 2).multipliedBy(TIMES_THE_USUAL);
        return generous.compareTo(minimumSlowAfter) > 0 ? generous : minimumSlowAfter;
    }
}
