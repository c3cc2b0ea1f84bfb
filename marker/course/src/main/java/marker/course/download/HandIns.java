package marker.course.download;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.course.cohort.MoodleStatus;
import marker.course.cohort.Owner;
import marker.course.text.VisibleText;
import org.jspecify.annotations.Nullable;

/** Works out one student's versions from all the downloads, and which time belongs to which. */
final class HandIns {
    private final OpenDownloads downloads;
    private final Map<String, Instant> given;
    private final List<Version> versions = new ArrayList<>();

    /** Each time of the worksheet that an earlier version has, with that version's digest. */
    private final Map<TimeSpan, String> taken = new HashMap<>();

    private final List<HandIn> handIns = new ArrayList<>();
    private final Set<String> digests = new HashSet<>();

    private HandIns(OpenDownloads downloads, Map<String, Instant> given) {
        this.downloads = downloads;
        this.given = given;
    }

    /** Oldest first. {@code given} has the times in the ledger, by the download that each is for, oldest first. */
    static List<HandIn> of(
            List<Event> events, Map<String, Instant> given, OpenDownloads downloads, Predicate<String> wanted) {
        HandIns all = new HandIns(downloads, given);
        all.gather(events, wanted);
        all.versions.forEach(all::settle);
        List<HandIn> handIns = all.handIns;
        if (handIns.stream().allMatch(each -> each.time() != null)) {
            handIns.sort(
                    Comparator.comparing(each -> requireNonNull(each.time()).first()));
        } else if (handIns.stream().allMatch(each -> each.owner().upload() > 0)) {
            handIns.sort(Comparator.comparingLong(each -> each.owner().upload()));
        }
        return List.copyOf(handIns);
    }

    private void gather(List<Event> events, Predicate<String> wanted) {
        boolean hasSeveral = events.stream()
                        .flatMap(event -> event instanceof Event.Work work
                                ? Stream.of(work.download() + work.owner().id())
                                : Stream.empty())
                        .distinct()
                        .count()
                > 1;
        Map<String, String> known = new HashMap<>();
        Instant waiting = null;
        for (Event event : events) {
            Version current = versions.isEmpty() ? null : versions.get(versions.size() - 1);
            if (event instanceof Event.Work work) {
                String digest = hasSeveral
                        ? known.computeIfAbsent(
                                work.download() + work.owner().id(), key -> downloads.digestOf(work, wanted))
                        : "";
                if (current == null || !current.digest.equals(digest)) {
                    current = new Version(digest);
                    current.listed = waiting;
                    waiting = null;
                    versions.add(current);
                }
                current.copies.add(work);
            } else if (event instanceof Event.Row row && current != null) {
                current.rows.add(row);
            } else if (event instanceof Event.Listed listed) {
                if (current == null) {
                    waiting = listed.time();
                } else if (listed.time() == null) {
                    versions.forEach(version -> version.listed = null);
                } else {
                    current.listed = listed.time();
                }
            }
        }
    }

    private void settle(Version version) {
        boolean isRepeat = !digests.add(version.digest);
        Optional<Event.Row> own = version.timeAmong(
                time -> taken.getOrDefault(time, version.digest).equals(version.digest));
        own.ifPresent(row -> taken.put(requireNonNull(row.time()), version.digest));
        Instant byStaff = staffTime(version);
        if (byStaff != null) {
            add(version, TimeSpan.of(byStaff), true, null, List.of());
        } else if (own.isPresent()) {
            add(version, own.get().time(), false, own.get(), List.of());
        } else if (!isRepeat || isPutBack(version)) {
            settleWithNoTimeOfItsOwn(version);
        }
    }

    /** An old download that is given again adds nothing. But staff may undo a change that they made in a folder. */
    private boolean isPutBack(Version version) {
        return version.owner().site() == Owner.Site.NONE && version.equals(versions.get(versions.size() - 1));
    }

    private void settleWithNoTimeOfItsOwn(Version version) {
        Optional<Event.Row> shared = version.timedRows().reduce((earlier, later) -> later);
        HandIn before = handIns.isEmpty() ? null : handIns.get(handIns.size() - 1);
        if (shared.isPresent()) {
            add(
                    version,
                    shared.get().time(),
                    false,
                    shared.get(),
                    List.of(
                            "The files have changed since an earlier download, but the worksheet's time has not, so the worksheet may be out of date."));
        } else if (before != null && before.isTimedByStaff() && version.owner().site() == Owner.Site.NONE) {
            add(version, before.time(), true, null, List.of("The files have changed since staff gave that time."));
        } else {
            add(
                    version,
                    null,
                    false,
                    version.rows.isEmpty() ? null : version.rows.get(version.rows.size() - 1),
                    List.of());
        }
    }

    private @Nullable Instant staffTime(Version version) {
        return given.entrySet().stream()
                .filter(time ->
                        version.copies.stream().anyMatch(copy -> copy.download().equals(time.getKey())))
                .reduce((earlier, later) -> later)
                .map(Map.Entry::getValue)
                .orElse(version.listed);
    }

    private void add(
            Version version, @Nullable TimeSpan time, boolean byStaff, Event.@Nullable Row row, List<String> others) {
        List<String> doubts = new ArrayList<>(others);
        if (row != null) {
            doubts.addAll(doubtsOf(row, version.rows.get(version.rows.size() - 1)));
        }
        Event.Work first = version.copies.get(0);
        boolean isLast = version.equals(versions.get(versions.size() - 1));
        handIns.add(new HandIn(
                downloads.filesOf(first),
                version.owner(),
                first.seenAt(),
                time,
                byStaff,
                row == null ? new MoodleStatus("") : row.status(),
                doubts,
                time == null || byStaff || !isLast ? null : version.newerThan(time)));
    }

    private static List<String> doubtsOf(Event.Row row, Event.Row latest) {
        MoodleStatus status = row.status();
        if (latest.status().isNoSubmission()
                || (row.time() != null && !latest.row().hasTime())) {
            return List.of("Moodle's worksheet now shows no submission, so the work may have been withdrawn.");
        }
        if (row.time() == null && row.row().hasTime()) {
            return List.of("The worksheet's time, `"
                    + VisibleText.oneLine(row.row().modified()) + "`, cannot be read, or has two meanings.");
        }
        if (status.isDraft()) {
            return List.of("Moodle says that this work is a draft or was reopened, and is not submitted.");
        }
        return row.isUnusual() && !status.isSubmitted() && row.time() != null
                ? List.of("Moodle's status, `" + VisibleText.oneLine(status.state())
                        + "`, may mean that this work is a draft.")
                : List.of();
    }
}
