package marker.course.download;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.course.cohort.Owner;
import org.jspecify.annotations.Nullable;

/** One version of a student's work, while what is known of it is gathered. */
final class Version {
    final String digest;
    final List<Event.Work> copies = new ArrayList<>();
    final List<Event.Row> rows = new ArrayList<>();

    /** From the list of times. */
    @Nullable
    Instant listed;

    Version(String digest) {
        this.digest = digest;
    }

    /** It is late only if every download says so, since Canvas's own due date may have been moved. */
    Owner owner() {
        return copies.stream()
                .map(Event.Work::owner)
                .min(Comparator.comparing(Owner::late))
                .orElseThrow();
    }

    Stream<Event.Row> timedRows() {
        return rows.stream().filter(row -> row.time() != null);
    }

    /**
     * The same work sent again keeps its first time, but a draft's time gives way to that of submitting it. Of the rows
     * with that time, the last has the status as it now is.
     */
    Optional<Event.Row> timeAmong(Predicate<TimeSpan> allowed) {
        return timedRows()
                .filter(row -> allowed.test(requireNonNull(row.time())))
                .reduce(BinaryOperator.minBy(
                        Comparator.comparing((Event.Row row) -> row.status().isDraft())
                                .thenComparing(row -> requireNonNull(row.time()).first())
                                .thenComparing(Event.Row::seenAt, Comparator.reverseOrder())));
    }

    /** A time from the worksheet that is later than {@code own}, and came with no download of its own. */
    @Nullable
    Instant newerThan(TimeSpan own) {
        Event.Work newest = copies.stream()
                .filter(copy ->
                        copy.download().equals(copies.get(copies.size() - 1).download()))
                .findFirst()
                .orElseThrow();
        return timedRows()
                .map(row -> requireNonNull(row.time()))
                .filter(time -> time.first().isAfter(own.last()))
                .filter(time -> timedRows()
                        .noneMatch(
                                row -> time.equals(row.time()) && !row.seenAt().isAfter(newest.seenAt())))
                .map(TimeSpan::first)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }
}
