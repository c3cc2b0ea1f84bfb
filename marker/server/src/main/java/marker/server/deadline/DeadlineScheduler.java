package marker.server.deadline;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import marker.common.Reasons;
import marker.course.deadline.CourseRun;
import marker.course.deadline.StaleMarks;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.course.text.Wording;
import marker.server.records.Records;
import marker.server.support.Backoff;
import marker.server.support.Loop;
import marker.server.support.Monitor;
import marker.server.upload.Arrivals;
import marker.server.watch.CourseInForce;
import marker.server.watch.ServedAssignment;

/** At each deadline, takes the snapshot and marks it. Those have a thread each, so no long run delays a snapshot. */
public final class DeadlineScheduler implements AutoCloseable {
    /** A push whose webhook was lost is then seen while it is still on time. */
    private static final Duration LAST_SWEEP = Duration.ofSeconds(60);

    private static final Duration TICK = Duration.ofMillis(250);
    private static final Duration LONGEST_RETRY = Duration.ofHours(1);

    /** Students can move their own deadlines, so marking again for that gets only a share of the machine's time. */
    private static final int REST_FOR_EACH_RUN = 10;

    private final Clock clock;
    private final Supplier<CourseInForce> course;
    private final Records records;
    private final Path out;
    private final int jobs;
    private final Runnable sweep;
    private final Arrivals arrivals;
    private final Monitor monitor;
    private final Loop snapshots;
    private final Loop marking;
    private final Map<String, Instant> sweptFor = new HashMap<>();
    private final Map<String, Instant> snapshotTakenFor = new ConcurrentHashMap<>();
    private final Map<String, Retry> retries = new ConcurrentHashMap<>();
    private final Map<String, Instant> restsUntil = new ConcurrentHashMap<>();
    private final Map<String, String> progress = new ConcurrentHashMap<>();
    private final Set<String> checkedForStaleMarks = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    /** The deadline is empty for a run that replaces stale marks. */
    private record Retry(Optional<Instant> deadline, int failures, Instant at) {}

    public DeadlineScheduler(
            Supplier<CourseInForce> course,
            Records records,
            Path out,
            int jobs,
            Runnable sweep,
            Arrivals arrivals,
            Monitor monitor,
            Clock clock) {
        this.clock = clock;
        this.course = course;
        this.records = records;
        this.out = out;
        this.jobs = jobs;
        this.sweep = sweep;
        this.arrivals = arrivals;
        this.monitor = monitor;
        this.snapshots = new Loop("deadline snapshot", monitor.log(), clock, this::takeSnapshots);
        this.marking = new Loop("final marking", monitor.log(), clock, this::markWhatIsDue);
    }

    /** Snapshots need no marker, so they need not wait for the references, or for a worker to run them. */
    public void startSnapshots() {
        snapshots.start();
    }

    public void startMarking() {
        marking.start();
    }

    public void retryNow() {
        retries.clear();
        restsUntil.clear();
        checkedForStaleMarks.clear();
    }

    public CourseRun.Prepared prepare(ServedAssignment assignment) {
        return runOf(course.get())
                .prepare(assignment.setting(), assignment.scheme().forFinalMarks());
    }

    /** For staff. */
    public String describe(ServedAssignment assignment) {
        CourseInForce now = course.get();
        String done = records.store()
                .latestDeadlineMarked(assignment.id())
                .map(due -> "Marked as of " + now.show(due) + ". ")
                .orElse("");
        String next = assignment.closings().stream()
                .filter(clock.instant()::isBefore)
                .findFirst()
                .map(due -> "Next deadline: " + now.show(due) + ".")
                .orElse(assignment.closings().isEmpty() ? "No deadline." : "");
        return progress.getOrDefault(assignment.id(), done) + next;
    }

    @Override
    public void close() {
        closed = true;
        snapshots.close();
        marking.close();
    }

    private Duration takeSnapshots() {
        CourseInForce now = course.get();
        for (ServedAssignment assignment : now.assignments()) {
            latestBy(assignment, clock.instant().plus(LAST_SWEEP))
                    .filter(due -> assignment.setting().enrolment().usesGit())
                    .filter(due -> !due.equals(sweptFor.put(assignment.id(), due)) && due.isAfter(clock.instant()))
                    .ifPresent(due -> sweep.run());
            unmarkedDeadline(assignment)
                    .filter(due -> !due.equals(snapshotTakenFor.get(assignment.id())))
                    .ifPresent(due -> takeSnapshot(now, assignment, due));
        }
        return TICK;
    }

    private void takeSnapshot(CourseInForce now, ServedAssignment assignment, Instant due) {
        // A deadline that is marked again after an extension has had its snapshot, and the server times uploads itself.
        if (assignment.setting().enrolment().usesGit()
                && !records.store().latestDeadlineMarked(assignment.id()).equals(Optional.of(due))) {
            lookAtEveryRepository(now, assignment, due);
        }
        snapshotTakenFor.put(assignment.id(), due);
        marking.wake();
    }

    private void lookAtEveryRepository(CourseInForce now, ServedAssignment assignment, Instant due) {
        monitor.log()
                .info("The deadline of " + assignment.id() + ", " + now.show(due) + ", has passed. Taking a snapshot.");
        sweep.run();
        try {
            runOf(now).snapshot(assignment.setting(), assignment.members()).stream()
                    .filter(sighting -> sighting.failure() != null)
                    .forEach(missed ->
                            monitor.log().warn("No snapshot for " + missed.student() + ": " + missed.failure()));
        } catch (RuntimeException e) {
            // A later one would prove nothing. The webhooks, the sweep and the host's own log remain.
            monitor.failures().report("The snapshot of " + assignment.id(), Reasons.of(e));
        }
    }

    private Duration markWhatIsDue() {
        for (ServedAssignment assignment : course.get().assignments()) {
            Retry retry = retries.get(assignment.id());
            Optional<Instant> due = unmarkedDeadline(assignment);
            boolean wanted = due.isPresent()
                    ? due.get().equals(snapshotTakenFor.get(assignment.id()))
                            && arrivals.areSettledBefore(due.get().plusSeconds(1))
                    : (retry != null && retry.deadline().isEmpty()) || hasNewStaleMarks(assignment.id());
            boolean resting = retry != null
                    && retry.deadline().equals(due)
                    && !clock.instant().isAfter(retry.at());
            if (wanted && !resting && !closed && !isDownloaded(assignment) && !wasJustMarked(assignment.id(), due)) {
                long start = System.nanoTime();
                mark(assignment, due, retry == null ? 0 : retry.failures());
                restsUntil.put(
                        assignment.id(), clock.instant().plusNanos(REST_FOR_EACH_RUN * (System.nanoTime() - start)));
            }
        }
        return Duration.ofSeconds(1);
    }

    private boolean wasJustMarked(String id, Optional<Instant> due) {
        return due.isPresent()
                && clock.instant().isBefore(restsUntil.getOrDefault(id, Instant.MIN))
                && records.store().latestDeadlineMarked(id).equals(due);
    }

    /** It takes a query for each student, so it looks once after each start, edit or word from staff. */
    private boolean hasNewStaleMarks(String id) {
        return checkedForStaleMarks.add(id)
                && course.get()
                        .assignment(id)
                        .filter(now -> !new StaleMarks(records.ledger(), id, now.members())
                                .students()
                                .isEmpty())
                        .isPresent();
    }

    private void mark(ServedAssignment assignment, Optional<Instant> due, int earlierFailures) {
        String id = assignment.id();
        String subject = "Final marking of " + id;
        String failure;
        long lastChange = assignment.timetable().lastChange();
        try {
            CourseRun.Prepared run = prepare(assignment);
            Summary summary = run.run(
                    jobs, true, (row, done, total) -> progress.put(id, "Marking: " + done + " of " + total + ". "));
            List<String> failed = summary.rows().stream()
                    .filter(StudentRow::failed)
                    .map(row -> row.id().text())
                    .toList();
            monitor.log()
                    .info("Final marks of " + id + " for "
                            + Wording.count(summary.rows().size(), "student") + " are in " + run.folder() + ".");
            if (failed.isEmpty()) {
                due.ifPresent(time -> records.store().deadlineMarked(id, time, lastChange));
                retries.remove(id);
                monitor.failures().clear(subject);
                return;
            }
            failure = "Marking ended in an error for " + Reasons.some(failed) + ". The cohort page says why.";
        } catch (RuntimeException e) {
            failure = Reasons.of(e);
        } finally {
            progress.remove(id);
        }
        if (!closed) {
            Duration wait = Backoff.after(earlierFailures + 6, LONGEST_RETRY);
            retries.put(id, new Retry(due, earlierFailures + 1, clock.instant().plus(wait)));
            monitor.failures().report(subject, failure + " It will be tried again.");
        }
    }

    private Optional<Instant> unmarkedDeadline(ServedAssignment assignment) {
        // The whole of a deadline's own second is on time.
        return latestBy(assignment, clock.instant().minusSeconds(1))
                .filter(due -> !isDownloaded(assignment)
                        && !records.store()
                                .isMarked(
                                        assignment.id(),
                                        due,
                                        assignment.timetable().lastChange()));
    }

    /** Only staff know when a download holds all the work, so they mark it. */
    private static boolean isDownloaded(ServedAssignment assignment) {
        return assignment.setting().enrolment().download() != null;
    }

    private static Optional<Instant> latestBy(ServedAssignment assignment, Instant time) {
        return assignment.closings().stream().filter(time::isAfter).max(Instant::compareTo);
    }

    private CourseRun runOf(CourseInForce now) {
        return new CourseRun(
                now.course(),
                out,
                records.ledger(),
                now.host().mirrors(),
                now.host().github(),
                now.host().activity());
    }
}
