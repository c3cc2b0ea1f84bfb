package marker.server.push;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import marker.common.Reasons;
import marker.course.github.CheckRun;
import marker.course.hosting.HostException;
import marker.server.access.StudentCopy;
import marker.server.answer.PostWording;
import marker.server.host.CommitPost;
import marker.server.records.Records;
import marker.server.store.Job;
import marker.server.store.Outbox;
import marker.server.support.Backoff;
import marker.server.support.Loop;
import marker.server.support.Monitor;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;
import org.jspecify.annotations.Nullable;

/** Empties the outbox, one post at a time as GitHub asks. When posts are scarce, results get them and "pending" does not. */
final class StatusPoster implements AutoCloseable {
    private static final Duration IDLE = Duration.ofMillis(500);
    private static final Duration LONGEST_RETRY = Duration.ofMinutes(10);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private final Clock clock;
    private final Supplier<CourseInForce> course;
    private final Records records;
    private final Outbox outbox;
    private final Supplier<String> publicAddress;
    private final Monitor monitor;
    private final PostRate rate = new PostRate();
    private final Loop loop;
    private int failuresInARow;

    StatusPoster(
            Supplier<CourseInForce> course,
            Records records,
            Supplier<String> publicAddress,
            Monitor monitor,
            Clock clock) {
        this.clock = clock;
        this.course = course;
        this.records = records;
        this.outbox = records.store().outbox();
        this.publicAddress = publicAddress;
        this.monitor = monitor;
        this.loop = new Loop("outbox", monitor.log(), clock, this::sendOne);
    }

    void start() {
        loop.start();
    }

    void wake() {
        loop.wake();
    }

    @Override
    public void close() {
        loop.close();
    }

    private Duration sendOne() {
        CourseInForce now = course.get();
        int limit = requireNonNullElse(
                now.settings().postsAMinute(), now.host().client().postsAMinute());
        int room = rate.room(limit, clock.instant());
        boolean scarce = room <= limit / 2;
        Optional<Outbox.Item> next = room <= 0 ? Optional.empty() : outbox.next(clock.instant(), scarce);
        if (next.isEmpty()) {
            return IDLE;
        }
        Job job = next.get().job();
        Optional<AssignedRepository> assigned =
                now.assigned(job.repository(), job.assignment()).filter(now::postsOn);
        if (assigned.isEmpty() || (job.state() == Job.State.REPLACED && !job.announced())) {
            outbox.done(job);
            return Duration.ZERO;
        }
        String subject = "Posting a commit status on " + job.repository();
        try {
            send(now, assigned.get(), next.get(), scarce);
            failuresInARow = 0;
            monitor.failures().clear(subject);
        } catch (HostException e) {
            recover(subject, next.get(), e);
        } catch (RuntimeException e) {
            // It must not hold up those behind it.
            outbox.postpone(job, clock.instant().plus(Backoff.after(next.get().tries() + 1, LONGEST_RETRY)));
            monitor.failures().reportOn(job.repository(), subject, Reasons.of(e));
        }
        return Duration.ZERO;
    }

    private void send(CourseInForce now, AssignedRepository assigned, Outbox.Item item, boolean scarce)
            throws HostException {
        Job job = item.job();
        PostWording answers = new PostWording(
                job.assignment(),
                publicAddress.get() + "/"
                        + records.linkRules().forCommits(now, assigned).path());
        Long checkRun = job.checkRun();
        Optional<Instant> rationed = rationedUntil(now, job);
        if (job.state() == Job.State.WAITING || (!job.announced() && !scarce)) {
            outbox.announcing(job);
            CommitPost pending = rationed.map(now::show).map(answers::rationed).orElseGet(answers::pending);
            checkRun = post(now, assigned, item, pending, checkRun);
        }
        if (job.state() != Job.State.WAITING) {
            CommitPost answer = switch (job.state()) {
                case MARKED ->
                    records.reportOf(job, assigned.students())
                            .map(new StudentCopy(now, assigned, records.ledger().folder())::of)
                            .map(answers::of)
                            .orElseGet(answers::failed);
                case REPLACED -> answers.replaced();
                default -> answers.failed();
            };
            post(
                    now,
                    assigned,
                    item,
                    fromTheRoot(answer, assigned.assignment().setting().folder()),
                    checkRun);
        }
        outbox.done(job);
        // The job before it may have used up the ration while this was on its way.
        if (rationed.isEmpty() && rationedUntil(now, job).isPresent()) {
            outbox.announceWaitingAgain(job.repository(), job.assignment());
        }
    }

    private Optional<Instant> rationedUntil(CourseInForce course, Job job) {
        Instant now = clock.instant();
        return Optional.of(job)
                .filter(each -> each.state() == Job.State.WAITING)
                .map(each -> records.earliest(each, course.settings().ration(), now))
                .filter(now::isBefore);
    }

    private @Nullable Long post(
            CourseInForce now,
            AssignedRepository assigned,
            Outbox.Item item,
            CommitPost answer,
            @Nullable Long checkRun)
            throws HostException {
        try {
            Optional<Long> shownBy = now.host()
                    .client()
                    .post(assigned.address(), item.job().commit(), answer, checkRun, item.tries() > 0);
            shownBy.ifPresent(id -> outbox.keepCheckRun(item.job(), id));
            monitor.metrics().post("sent");
            return shownBy.orElse(null);
        } finally {
            rate.posted(clock.instant());
        }
    }

    /** A report's paths start in the assignment's folder. */
    private static CommitPost fromTheRoot(CommitPost answer, String folder) {
        List<CheckRun.Annotation> moved = answer.annotations().stream()
                .map(it -> new CheckRun.Annotation(
                        folder.isEmpty() ? it.path() : folder + "/" + it.path(),
                        it.line(),
                        it.level(),
                        it.title(),
                        it.message()))
                .toList();
        return new CommitPost(answer.state(), answer.name(), answer.headline(), answer.link(), answer.summary(), moved);
    }

    private void recover(String subject, Outbox.Item item, HostException failure) {
        Instant now = clock.instant();
        Optional<Duration> limited = failure.retryAfter();
        monitor.metrics().post(limited.isPresent() ? "limited" : "failed");
        if (limited.isPresent()) {
            rate.pauseUntil(now.plus(limited.get()));
            monitor.log().warn(Reasons.of(failure));
            return;
        }
        monitor.failures().reportOn(item.job().repository(), subject, Reasons.of(failure));
        if (failure.isTemporary()) {
            outbox.postpone(item.job(), now.plus(Backoff.after(item.tries() + 1, LONGEST_RETRY)));
            rate.pauseUntil(now.plus(Backoff.after(++failuresInARow, LONGEST_PAUSE)));
        } else if (failure.status() == 409) {
            // GitLab is updating this commit's status for another poster. Other commits need not wait.
            outbox.postpone(item.job(), now.plus(Backoff.after(item.tries() + 1, LONGEST_RETRY)));
        } else if (failure.status() == 422) {
            outbox.done(item.job());
        } else {
            outbox.postpone(item.job(), null);
        }
    }
}
