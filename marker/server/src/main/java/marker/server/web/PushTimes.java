package marker.server.web;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.course.ledger.Push;
import marker.server.records.Records;
import marker.server.store.Job;

/** When a repository's commits reached a marked branch, by the same evidence that final marking uses. */
final class PushTimes {
    private final List<Push> pushes;

    /** @param exact false if the commit was only seen then, and may have been pushed earlier */
    record Time(Instant at, boolean exact) {}

    PushTimes(Records records, String repository) {
        List<String> marked = records.store().inbox().markedRefs(repository);
        this.pushes = records.ledger().pushes().of(repository).stream()
                .filter(push -> marked.contains(push.ref()))
                .toList();
    }

    /** The host's log comes first, because a webhook's time may be that of a late delivery. */
    Time of(Job job) {
        return lastBy(job, Push.Source.ACTIVITY)
                .or(() -> lastBy(job, Push.Source.WEBHOOK))
                .or(() -> lastBy(job, Push.Source.UPLOAD))
                .map(at -> new Time(at, true))
                .orElseGet(
                        () -> new Time(recordsBy(job).findFirst().map(Push::at).orElse(job.pushedAt()), false));
    }

    /** Whether the commit first arrived after the other one did. One that is not on record counts as the oldest. */
    boolean cameAfter(String commit, String other) {
        List<String> order =
                pushes.stream().map(push -> String.valueOf(push.commit())).toList();
        return order.indexOf(commit) > order.indexOf(other);
    }

    private Optional<Instant> lastBy(Job job, Push.Source source) {
        return recordsBy(job)
                .filter(push -> push.source() == source)
                .map(Push::at)
                .max(Comparator.naturalOrder());
    }

    private Stream<Push> recordsBy(Job job) {
        return pushes.stream()
                .filter(push -> job.commit().equals(push.commit()) && !push.at().isAfter(job.pushedAt()));
    }
}
