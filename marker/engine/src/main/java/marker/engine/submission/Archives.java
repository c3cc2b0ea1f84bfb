package marker.engine.submission;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import marker.common.MarkingException;

/**
 * The archives of one submission. Their limits are apart from those of its other files, and one that goes past a limit
 * is only left closed, so that no library or backup can cost a mark.
 */
final class Archives {
    private static final int MAX_ARCHIVES = 1_000;
    private static final int MAX_DEPTH = 4;
    private static final long MAX_UNPACKED_IN_ALL = 2L * Submission.MAX_UNPACKED_BYTES;

    private final Predicate<String> wanted;
    private final List<SubmittedFile> files = new ArrayList<>();
    private int opened;
    private int entries;
    private long sourceBytes;
    private long unpacked;
    private long unpackedBefore;

    /** Something is wrong with an archive itself. The message completes "it could not be opened:". */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    Archives(Predicate<String> wanted) {
        this.wanted = wanted;
    }

    List<SubmittedFile> files() {
        return files;
    }

    /** It throws only for a fault of the host, or of the place that the archive comes from. */
    void add(String path, Submission.Content content) throws IOException {
        unpackedBefore = unpacked;
        try {
            files.addAll(open(path, content, 1));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The archive's files; or the archive itself, with its fault if it has one. */
    List<SubmittedFile> open(String path, Submission.Content content, int depth) throws IOException {
        int entriesBefore = entries;
        long sourceBefore = sourceBytes;
        SubmittedFile closed;
        try {
            require(depth <= MAX_DEPTH, "it lies inside " + MAX_DEPTH + " other archives");
            require(++opened <= MAX_ARCHIVES, "there are more than " + MAX_ARCHIVES + " archives");
            require(
                    unpackedBefore <= MAX_UNPACKED_IN_ALL,
                    "other archives unpack to more than " + (MAX_UNPACKED_IN_ALL >> 20) + " MB");
            List<SubmittedFile> inside = new Archive(path, depth, this).read(content);
            if (!inside.isEmpty()) {
                return inside;
            }
            closed = SubmittedFile.named(path, SubmittedFile.Kind.UNREAD);
        } catch (Refusal | MarkingException e) {
            closed = SubmittedFile.faultyArchive(path, "could not be opened: " + e.getMessage());
        }
        entries = entriesBefore;
        sourceBytes = sourceBefore;
        return List.of(closed);
    }

    boolean wants(String path) {
        return wanted.test(path);
    }

    void countEntry() throws Refusal {
        require(++entries <= Submission.MAX_FILES, "it holds more than " + Submission.MAX_FILES + " entries");
    }

    void countSource(int bytes) throws Refusal {
        sourceBytes += bytes;
        if (sourceBytes > Submission.MAX_TOTAL_SOURCE_BYTES) {
            throw new Refusal("it holds more than " + (Submission.MAX_TOTAL_SOURCE_BYTES >> 20) + " MB of source code");
        }
    }

    void countUnpacked(long bytes) throws Refusal {
        unpacked += Math.min(bytes, Submission.MAX_UNPACKED_BYTES + 1L);
        if (unpacked - unpackedBefore > Submission.MAX_UNPACKED_BYTES) {
            throw new Refusal("it unpacks to more than " + (Submission.MAX_UNPACKED_BYTES >> 20) + " MB");
        }
    }

    static void require(boolean condition, String otherwise) throws Refusal {
        if (!condition) {
            throw new Refusal(otherwise);
        }
    }
}
