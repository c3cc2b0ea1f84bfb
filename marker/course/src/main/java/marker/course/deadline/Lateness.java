package marker.course.deadline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import marker.course.cohort.MoodleStatus;
import marker.course.cohort.Owner;
import marker.course.download.HandIn;
import marker.course.download.TimeSpan;
import marker.course.report.ReportDeadline;
import marker.course.text.Times;

/**
 * How late one version of downloaded work is for one deadline, and how sure that is. Where it is not known, the student
 * has the benefit of the doubt, and staff are told.
 *
 * @param place among the student's versions, from 0
 * @param isLateByAnUnknownTime in which case {@code days} is 0
 * @param evidence a sentence for the student, if this version counts; empty if there is none
 */
record Lateness(HandIn work, int place, int days, boolean isLateByAnUnknownTime, String evidence, List<String> doubts) {

    /** {@code isLast} says whether it is the assignment's last deadline, which is the one that Moodle or Canvas has. */
    static List<Lateness> of(List<HandIn> versions, Due due, boolean isLast, Instant now) {
        return IntStream.range(0, versions.size())
                .mapToObj(place -> {
                    HandIn work = versions.get(place);
                    return work.time() == null
                            ? untimed(work, place, due, isLast)
                            : timed(work, work.time(), place, due, isLast, now);
                })
                .toList();
    }

    /** The last of each day on which work is taken, by that day. Work that is late by an unknown time counts only if no other does. */
    static SortedMap<Integer, Lateness> candidates(List<Lateness> all, Due due) {
        SortedMap<Integer, Lateness> byDay = new TreeMap<>();
        all.stream()
                .filter(each -> !each.isLateByAnUnknownTime && each.isTaken(due))
                .forEach(each -> byDay.put(each.days, each));
        if (byDay.isEmpty()) {
            all.stream().filter(Lateness::isLateByAnUnknownTime).forEach(each -> byDay.put(0, each));
        }
        return byDay;
    }

    boolean isTaken(Due due) {
        return work.time() == null || due.takesWorkAt(work.time().first());
    }

    ChosenCommit choice() {
        TimeSpan time = work.time();
        ReportDeadline.Source timedBy =
                work.isTimedByStaff() ? ReportDeadline.Source.STAFF_TIME : ReportDeadline.Source.WORKSHEET;
        return new ChosenCommit(
                String.valueOf(place),
                time == null ? null : time.first(),
                time == null ? ReportDeadline.Source.DOWNLOAD : timedBy,
                null);
    }

    private static Lateness untimed(HandIn work, int place, Due due, boolean isLast) {
        List<String> doubts = new ArrayList<>(work.doubts());
        boolean onCanvas = work.owner().site() == Owner.Site.CANVAS;
        if (BranchRecord.isBy(work.seenAt(), due.cutoff())) {
            return new Lateness(
                    work,
                    place,
                    0,
                    false,
                    "The work that counted had been handed in by " + show(work.seenAt(), due)
                            + ", when the marker first read it.",
                    doubts);
        }
        if (onCanvas && !work.owner().late() && isLast) {
            return new Lateness(work, place, 0, false, "Canvas says that the work that counted was on time.", doubts);
        }
        boolean isLate = work.owner().late() || work.status().seemsLate();
        doubts.add((isLate
                        ? (onCanvas ? "Canvas" : "Moodle")
                                + " says that the latest work was late, but not when it was handed in. "
                        : "Nothing shows when the work was handed in, so it was marked as on time. ")
                + "Staff should give the time.");
        return new Lateness(work, place, 0, isLate, "", doubts);
    }

    private static Lateness timed(HandIn work, TimeSpan time, int place, Due due, boolean isLast, Instant now) {
        List<String> doubts = new ArrayList<>(work.doubts());
        int days = due.daysLate(time.first());
        if (!work.isTimedByStaff()) {
            disagreement(work.status(), time, due, isLast).ifPresent(doubts::add);
        }
        if (time.first().isAfter(now)) {
            doubts.add("The time of handing in, " + show(time.first(), due)
                    + ", is still to come, so it or its time zone is wrong.");
        }
        if (work.newerWork() != null && due.takesWorkAt(work.newerWork())) {
            doubts.add("The worksheet says that the work was changed at " + show(work.newerWork(), due)
                    + ", but no download has that change.");
        }
        return new Lateness(
                work,
                place,
                days,
                false,
                "The work that counted was handed in at " + show(time.first(), due) + ", according to "
                        + (work.isTimedByStaff() ? "staff." : "Moodle's worksheet."),
                doubts);
    }

    /** Moodle's own verdict is a check on the time zone, and on the deadline and the extensions that the course file has. */
    private static Optional<String> disagreement(MoodleStatus status, TimeSpan time, Due due, boolean isLast) {
        int days = due.daysLate(time.first());
        boolean saysOnTime = isLast && !status.text().isEmpty() && !status.seemsLate() && !status.isDraft();
        if (days != due.daysLate(time.last()) && due.takesWorkAt(time.first()) && !(days == 0 && saysOnTime)) {
            return Optional.of("The worksheet's time is not exact enough to say whether the work was "
                    + (days == 0 ? "late" : "a further day late") + ", so the earlier reading was taken.");
        }
        if (days > 0 && isLast && status.hasExtension() && !due.extended()) {
            return Optional.of("Moodle shows an extension, and the marker has been told of none.");
        }
        if (days > 0 && saysOnTime) {
            return Optional.of(
                    "By the worksheet's time the work was late, but Moodle does not call it late. The deadlines or the time zones differ.");
        }
        boolean hadLonger = due.extended() || time.last().isAfter(due.time().toInstant());
        return days == 0 && status.seemsLate() && !hadLonger
                ? Optional.of(
                        "By the worksheet's time the work was on time, but Moodle calls it late. The deadlines or the time zones differ.")
                : Optional.empty();
    }

    private static String show(Instant time, Due due) {
        return Times.show(time, due.time().getZone());
    }
}
