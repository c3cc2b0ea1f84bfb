package marker.server.upload;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import marker.common.Quantities;
import marker.course.coursefile.Uploads;
import marker.course.text.Wording;
import marker.engine.submission.Submission;
import marker.server.watch.ServedAssignment;

/**
 * How much one student or group may upload for one assignment.
 *
 * @param bytes of all the files of one upload
 */
public record UploadLimits(long bytes, int files) {
    static final int AT_ONCE = 3;
    static final int UPLOADS = 1000;

    /** A browser with no script sends a folder's `.git` too, which is dropped and does not count as files. */
    static final int PARTS = 50_000;

    private static final int FULL_UPLOADS = 50;
    private static final long ROOM_FOR_A_NAME = 1 << 10;

    public static UploadLimits of(ServedAssignment assignment) {
        Uploads uploads = requireNonNull(assignment.setting().enrolment().uploads());
        return new UploadLimits(uploads.maxBytes(), uploads.maxFiles());
    }

    /** Of the request that carries the files. */
    long requestBytes() {
        return bytes + ROOM_FOR_A_NAME * (files + 1);
    }

    /** Of all the uploads together. */
    long bytesInAll() {
        return FULL_UPLOADS * bytes;
    }

    /** The commonest of the folders that are dropped, so that a browser need not send them. */
    public static List<String> junkFolders() {
        return Stream.of(
                        ".git",
                        ".venv",
                        "site-packages",
                        "__pycache__",
                        ".idea",
                        ".scala-build",
                        ".bloop",
                        ".metals",
                        ".mypy_cache")
                .filter(Submission.Builder::isJunkFolder)
                .toList();
    }

    public String tooLarge() {
        return "This is more than " + Quantities.showBytes(bytes)
                + ", which is the limit for one upload. Leave out build output, libraries and data, and upload again.";
    }

    public String tooMany() {
        return "This is more than " + Wording.count(files, "file")
                + ", which is the limit for one upload. Leave out build output and libraries, or upload a zip.";
    }
}
