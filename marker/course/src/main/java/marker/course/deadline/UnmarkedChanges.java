package marker.course.deadline;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import marker.common.Reasons;
import marker.course.download.DownloadedWork;
import marker.engine.result.Mode;

/** Finds what has changed since the last final marking, and could change a mark. */
public final class UnmarkedChanges {
    private UnmarkedChanges() {}

    /** A sentence for staff; empty if the marks are up to date. */
    public static Optional<String> of(Timetable timetable) {
        List<Member> members = timetable.members().all();
        Optional<Instant> downloaded = timetable.members().downloads().flatMap(DownloadedWork::changedAt);
        String since = " changed since `" + timetable.assignment().id() + "` was last marked";
        if (downloaded
                .filter(time -> members.stream().allMatch(member -> isUnmarked(timetable, member, time)))
                .isPresent()) {
            return Optional.of("The downloads or their times have" + since + ".");
        }
        List<String> moved = members.stream()
                .filter(member -> hasAnotherDeadline(timetable, member) || hasAnotherTime(timetable, member))
                .map(member -> member.id().toString())
                .toList();
        return moved.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The deadline or the time of handing in has" + since + ", for " + Reasons.some(moved) + ".");
    }

    private static boolean hasAnotherDeadline(Timetable timetable, Member member) {
        List<Instant> marked =
                timetable
                        .ledger()
                        .results()
                        .latest(timetable.assignment().id(), member.id().text(), Mode.FINAL)
                        .stream()
                        .flatMap(entry -> entry.report().deadlines().stream())
                        .map(deadline -> OffsetDateTime.parse(deadline.due()).toInstant())
                        .toList();
        return !marked.isEmpty()
                && !marked.equals(timetable.of(member).stream()
                        .map(due -> due.time().toInstant())
                        .toList());
    }

    private static boolean hasAnotherTime(Timetable timetable, Member member) {
        return timetable
                .ledger()
                .actions()
                .standing()
                .of(GivenTimes.KIND, timetable.assignment().id(), member.id().text())
                .stream()
                .anyMatch(action -> isUnmarked(timetable, member, action.at()));
    }

    private static boolean isUnmarked(Timetable timetable, Member member, Instant change) {
        return timetable
                .ledger()
                .runs()
                .lastWith(timetable.assignment().id(), Mode.FINAL, member.id().text())
                .filter(run -> !run.isBefore(change.truncatedTo(ChronoUnit.MILLIS)))
                .isEmpty();
    }
}
