package marker.course.download;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the files that a course names held at one time. It is stored, so a field may be added and none renamed.
 *
 * @param seenAt in ISO 8601
 * @param downloads the names of the kept copies, oldest first
 * @param worksheets the rows of each, oldest first
 */
record Reading(
        int format,
        String seenAt,
        List<String> downloads,
        List<List<WorksheetRow>> worksheets,
        List<ListedTime> times) {
    static final int FORMAT = 1;

    Instant at() {
        return Instant.parse(seenAt);
    }

    boolean saysTheSameAs(Reading other) {
        return downloads.equals(other.downloads) && worksheets.equals(other.worksheets) && times.equals(other.times);
    }

    Reading with(List<ListedTime> listed) {
        return new Reading(format, seenAt, downloads, worksheets, listed);
    }

    Stream<WorksheetRow> rows() {
        return worksheets.stream().flatMap(List::stream);
    }
}
