package marker.course.deadline;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import marker.course.download.HandIn;
import marker.course.download.OpenDownloads;
import marker.course.report.Report;
import marker.course.student.Snapshot;

/** Reads the downloaded work that a final report is about. */
public final class CountedDownloads implements AutoCloseable {
    private final Timetable timetable;
    private final OpenDownloads downloads;

    /** The assignment must have {@code submissions}. */
    public CountedDownloads(Timetable timetable) {
        this.timetable = timetable;
        this.downloads = timetable.members().downloads().orElseThrow().open();
    }

    /** That of the last deadline for which any counted. */
    public Snapshot read(Member member, Report report, Predicate<String> wanted) throws IOException {
        List<HandIn> versions = downloads.of(member.id(), new GivenTimes(timetable).of(member), wanted);
        List<Due> dues = timetable.of(member);
        HandIn counted = dues.isEmpty() && !versions.isEmpty() ? versions.get(versions.size() - 1) : null;
        for (int i = 0; i < dues.size(); i++) {
            List<Lateness> timed = Lateness.of(
                    versions,
                    dues.get(i),
                    i == dues.size() - 1,
                    timetable.ledger().clock().instant());
            Lateness chosen = Lateness.candidates(timed, dues.get(i))
                    .get(
                            i < report.deadlines().size()
                                    ? report.deadlines().get(i).daysLate()
                                    : 0);
            counted = chosen == null ? counted : chosen.work();
        }
        return counted == null
                ? Snapshot.empty("Nothing was handed in on time.")
                : counted.files().read(wanted);
    }

    @Override
    public void close() {
        downloads.close();
    }
}
