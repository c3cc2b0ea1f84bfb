package marker.course.student;

import java.io.IOException;
import java.io.InputStream;
import marker.engine.submission.Submission;
import marker.engine.support.MarkingException;

/** Bounds what is unpacked for one student. A submission's own limits leave out the files that prove too large. */
public final class ReadBudget {
    private static final int MAX_MEGABYTES = 256;

    private long spent;

    /** Reads as much of the content as a submission needs to take it or to call it too large, and closes it. */
    public byte[] read(InputStream content) throws IOException {
        try (content) {
            byte[] bytes = content.readNBytes(Submission.MAX_SOURCE_BYTES + 1);
            spent += bytes.length;
            if (spent > (long) MAX_MEGABYTES << 20) {
                throw new MarkingException("The submission's source files unpack to more than " + MAX_MEGABYTES
                        + " MB. Remove what is not coursework from it.");
            }
            return bytes;
        }
    }
}
