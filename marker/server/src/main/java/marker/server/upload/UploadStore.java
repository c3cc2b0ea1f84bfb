package marker.server.upload;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import marker.common.MarkingException;
import marker.common.Quantities;
import marker.common.Reasons;
import marker.course.ledger.Push;
import marker.course.student.StudentId;
import marker.course.text.Wording;
import marker.server.records.Records;
import marker.server.support.Monitor;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;
import marker.server.watch.ServedAssignment;

/**
 * The uploads of a course. Each goes first into its repository, which alone is enough to recover it, and then into the
 * ledger and the queue as a push would.
 */
public final class UploadStore {
    private static final String STORING = "Storing an upload";

    private final Records records;
    private final Arrivals arrivals;
    private final Consumer<Push> feedback;
    private final Monitor monitor;
    private final Map<String, Object> locks = new ConcurrentHashMap<>();
    private final Set<String> recovered = ConcurrentHashMap.newKeySet();

    /** {@code feedback} is given each upload once the ledger has it. */
    public UploadStore(Records records, Arrivals arrivals, Consumer<Push> feedback, Monitor monitor) {
        this.records = records;
        this.arrivals = arrivals;
        this.feedback = feedback;
        this.monitor = monitor;
    }

    /** Records any upload that a crash, or a ledger from a backup, left out of the ledger. */
    public void recover(CourseInForce course) {
        for (ServedAssignment assignment : course.assignments()) {
            course.assignedIn(assignment).stream()
                    .filter(assigned -> assigned.isUploaded() && !recovered.contains(assigned.repository()))
                    .forEach(this::recover);
        }
    }

    /** Oldest first. */
    public List<Push> of(AssignedRepository assigned) {
        return records.ledger().pushes().of(assigned.repository()).stream()
                .filter(push -> push.source() == Push.Source.UPLOAD)
                .toList();
    }

    /** Empty unless the commit is that of one of these students' uploads. */
    public Optional<Upload> find(AssignedRepository assigned, String commit) throws IOException {
        return of(assigned).stream().anyMatch(push -> commit.equals(push.commit()))
                ? repositoryOf(assigned).find(commit)
                : Optional.empty();
    }

    public byte[] read(AssignedRepository assigned, Upload upload, Receipt.Item file) throws IOException {
        return repositoryOf(assigned).read(upload.commit(), file.path());
    }

    Arrivals arrivals() {
        return arrivals;
    }

    /** Returns once the upload is on the disk, in its repository and in the ledger. */
    Upload store(
            AssignedRepository assigned, StudentId student, Instant arrival, List<UploadedFile> files, FileCheck check)
            throws IOException {
        List<Receipt.Item> items = check.items();
        synchronized (lockOf(assigned)) {
            UploadRepository repository = repositoryOf(assigned);
            Optional<Receipt> earlier = repository.latest().map(Upload::receipt);
            // The clock may be put back. The branch and the times must agree on which upload is the last.
            Instant time = earlier.map(Receipt::time).filter(arrival::isBefore).orElse(arrival);
            Receipt receipt = Receipt.after(earlier, time, student, items, check.warnings());
            requireRoom(receipt, UploadLimits.of(assigned.assignment()));
            Upload upload = repository.add(files, receipt);
            recordNew(assigned);
            monitor.failures().clear(STORING);
            monitor.log()
                    .info("Upload " + Wording.shortCommit(upload.commit()) + " of "
                            + assigned.assignment().id() + " by " + student + ": " + Wording.count(files.size(), "file")
                            + ".");
            return upload;
        }
    }

    /** Tells staff the reason, and returns what to tell the student. */
    UploadRefused failed(Exception cause) {
        monitor.failures().report(STORING, Reasons.of(cause));
        return new UploadRefused(
                503,
                "The server could not store it. Staff can see the reason. Try again in a minute, and tell staff if the deadline is near.");
    }

    private void recover(AssignedRepository assigned) {
        String subject = "Reading the uploads in " + assigned.address();
        try {
            synchronized (lockOf(assigned)) {
                if (!repositoryOf(assigned).isEmpty()) {
                    recordNew(assigned);
                }
                recovered.add(assigned.repository());
            }
            monitor.failures().clear(subject);
        } catch (IOException | MarkingException e) {
            monitor.failures().reportOn(assigned.repository(), subject, Reasons.of(e));
        }
    }

    private void recordNew(AssignedRepository assigned) throws IOException {
        Set<String> known = of(assigned).stream().map(Push::commit).collect(toSet());
        List<Upload> fresh =
                repositoryOf(assigned).newestFirst(Integer.MAX_VALUE, upload -> !known.contains(upload.commit()));
        Collections.reverse(fresh);
        for (Upload upload : fresh) {
            Push push = new Push(
                    assigned.repository(),
                    UploadRepository.BRANCH,
                    upload.before(),
                    upload.commit(),
                    upload.receipt().time(),
                    Push.Source.UPLOAD,
                    upload.commit(),
                    upload.receipt().student());
            records.ledger().pushes().record(push);
            try {
                feedback.accept(push);
            } catch (MarkingException e) {
                // The work is handed in, so the student must get their receipt. Polling will find it for feedback.
                monitor.log().warn("An upload could not be queued for feedback: " + Reasons.of(e));
            }
        }
    }

    private static void requireRoom(Receipt receipt, UploadLimits limits) {
        if (receipt.number() > UploadLimits.UPLOADS || receipt.bytesSoFar() > limits.bytesInAll()) {
            throw UploadRefused.tooLarge(
                    "Your uploads for this assignment would come to more than " + UploadLimits.UPLOADS + " uploads or "
                            + Quantities.showBytes(limits.bytesInAll()) + ", which is the limit. Tell staff.");
        }
    }

    private Object lockOf(AssignedRepository assigned) {
        return locks.computeIfAbsent(assigned.repository(), key -> new Object());
    }

    private static UploadRepository repositoryOf(AssignedRepository assigned) {
        return new UploadRepository(Path.of(assigned.address().toString()));
    }
}
