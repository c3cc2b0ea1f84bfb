package marker.server.upload;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import marker.common.MarkingException;
import marker.course.student.StudentId;
import marker.engine.assignment.Assignment;
import marker.server.watch.AssignedRepository;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.jspecify.annotations.Nullable;

/** Takes an upload from the body of its request to its receipt. */
public final class UploadReceiver {
    private static final int BYTES_IN_MEMORY = 256 << 10;
    private static final int PIECE_BYTES = 1 << 16;

    private final UploadStore uploads;
    private final Path incoming;
    private final Map<StudentId, Semaphore> underWay = new ConcurrentHashMap<>();

    /** A large upload waits on the disk for its turn in memory. A small one never waits behind it. */
    private final Semaphore largeOnes = new Semaphore(2, true);

    private final Semaphore smallOnes = new Semaphore(16, true);

    /** {@code bytes} is how long the body says that it is; negative if it does not say. */
    public record Request(@Nullable String contentType, long bytes, InputStream body) {}

    /** {@code incoming} is a folder of its own, for bodies that are still arriving. */
    public UploadReceiver(UploadStore uploads, Path incoming) throws IOException {
        this.uploads = uploads;
        this.incoming = Files.createDirectories(incoming);
        FileUtils.cleanDirectory(incoming.toFile());
    }

    /** Throws {@link UploadRefused} unless the upload is stored. */
    public Upload receive(AssignedRepository assigned, StudentId student, Request request) {
        UploadLimits limits = UploadLimits.of(assigned.assignment());
        if (request.bytes() > limits.requestBytes()) {
            throw UploadRefused.tooLarge(limits.tooLarge());
        }
        String boundary = FormFiles.boundaryOf(request.contentType());
        Semaphore own = underWay.computeIfAbsent(student, id -> new Semaphore(UploadLimits.AT_ONCE));
        if (!own.tryAcquire()) {
            throw new UploadRefused(
                    429,
                    "You have " + UploadLimits.AT_ONCE
                            + " other uploads under way. Wait for them to end, and upload again.");
        }
        Path file = incoming.resolve(UUID.randomUUID().toString());
        try {
            DeferredFileOutputStream body = DeferredFileOutputStream.builder()
                    .setThreshold(BYTES_IN_MEMORY)
                    .setOutputFile(file)
                    .get();
            try (body) {
                copy(request.body(), body, limits);
            }
            return store(assigned, student, body, boundary);
        } catch (IOException | MarkingException e) {
            throw uploads.failed(e);
        } finally {
            own.release();
            FileUtils.deleteQuietly(file.toFile());
        }
    }

    /** The time is that of the last byte. That of the first would let a student hold a request open past the deadline. */
    private Upload store(AssignedRepository assigned, StudentId student, DeferredFileOutputStream body, String boundary)
            throws IOException {
        Arrivals.Arrival arrival = uploads.arrivals().arrive(assigned.repository());
        Semaphore turn = body.isInMemory() ? smallOnes : largeOnes;
        turn.acquireUninterruptibly();
        try (InputStream in = body.toInputStream()) {
            Assignment assignment = assigned.assignment().scheme().assignment();
            UploadLimits limits = UploadLimits.of(assigned.assignment());
            List<UploadedFile> files =
                    UploadPaths.tidy(FormFiles.read(in, boundary, limits), FileCheck.expectedBy(assignment), limits);
            return uploads.store(assigned, student, arrival.time(), files, new FileCheck(assignment, files));
        } finally {
            turn.release();
            uploads.arrivals().settle(arrival);
        }
    }

    private static void copy(InputStream from, OutputStream to, UploadLimits limits) throws IOException {
        byte[] piece = new byte[PIECE_BYTES];
        long total = 0;
        for (int count = read(from, piece); count >= 0; count = read(from, piece)) {
            total += count;
            if (total > limits.requestBytes()) {
                throw UploadRefused.tooLarge(limits.tooLarge());
            }
            to.write(piece, 0, count);
        }
    }

    /** A failure to read is the connection's, and no fault of the server. */
    private static int read(InputStream from, byte[] piece) {
        try {
            return from.read(piece);
        } catch (IOException e) {
            throw UploadRefused.invalid("Only part of it arrived. Check your connection, and upload again.");
        }
    }
}
