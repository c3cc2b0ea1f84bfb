package marker.course.export;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import marker.course.cohort.MoodleStatus;
import marker.course.export.MoodleSheet.Part;
import marker.course.summary.StudentRow;
import marker.course.text.VisibleText;
import marker.engine.result.Status;

/** Names the work that Moodle calls late or unsubmitted. Its zip of submissions has no sign of either. */
final class MoodleStatuses {
    /** A status that more than this many have, and most of the class, is quoted without their names. */
    private static final int MOST_NAMED = 10;

    private record Unread(String student, String status) {}

    private final MoodleSheet moodle;
    private final ExportNotes tally;
    private final boolean handedInHere;
    private final List<Unread> unread = new ArrayList<>();
    private int graded;

    MoodleStatuses(MoodleSheet moodle, ExportNotes tally) {
        this.moodle = moodle;
        this.tally = tally;
        this.handedInHere =
                !moodle.rows().stream().allMatch(row -> statusOf(row).isNoSubmission());
    }

    void graded(GradebookStudent row, StudentRow student) {
        if (student.status() == Status.NO_SUBMISSION && !statusOf(row).isSubmitted()) {
            return;
        }
        graded++;
        MoodleStatus status = statusOf(row);
        String id = student.id().text();
        String who =
                Person.mentions(id, row.label()) || row.label().equals(row.ownId()) ? id : id + " for " + row.label();
        if (status.isLate() && !student.standing().late() && !student.standing().extended()) {
            tally.check("Moodle says that this work was late, and the mark includes no penalty", quoting(who, status));
        }
        if (status.isDraft()) {
            tally.check("Moodle says that this work is a draft or was reopened, and is not submitted", who);
        } else if (status.isNoSubmission() && handedInHere) {
            tally.check("Moodle says that these students made no submission, but they have a mark", who);
        } else if (student.status() == Status.NO_SUBMISSION) {
            tally.check("Moodle has a submission from these students, but the marker found nothing to mark", who);
        }
        if (!status.isUnderstood() && !status.isLate() && !status.isDraft()) {
            unread.add(new Unread(who, status.text()));
        }
    }

    void hasNoReport(GradebookStudent row) {
        if (statusOf(row).isSubmitted() || statusOf(row).isDraft()) {
            tally.check(
                    "Moodle has a submission from these students, but they have no report; it may have arrived"
                            + " after the download",
                    row.label());
        }
    }

    void finish() {
        if (moodle.placeOf(Part.STATUS) < 0) {
            tally.check("No column gives the status of the submissions, so the marker could not look for late work"
                    + " or drafts. If the worksheet has such a column, name it with --heading status=TEXT.");
        }
        String lead = "The marker does not understand this status, which may mean late work or a draft";
        unread.stream()
                .collect(groupingBy(Unread::status, LinkedHashMap::new, mapping(Unread::student, toList())))
                .forEach((status, students) -> {
                    if (students.size() > Math.max(MOST_NAMED, graded / 2)) {
                        tally.check(lead + ". Most students have it (" + students.size() + "): `"
                                + VisibleText.oneLine(status) + "`.");
                    } else {
                        students.forEach(who -> tally.check(lead, quoting(who, new MoodleStatus(status))));
                    }
                });
    }

    private MoodleStatus statusOf(GradebookStudent row) {
        return new MoodleStatus(moodle.cell(row.row(), Part.STATUS));
    }

    private static String quoting(String who, MoodleStatus status) {
        return who + " (`" + status.text() + "`)";
    }
}
