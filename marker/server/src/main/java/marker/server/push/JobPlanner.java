package marker.server.push;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import marker.common.MarkingException;
import marker.course.git.KeptCommits;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;
import marker.server.store.Job;
import marker.server.store.Jobs;
import marker.server.store.StoredPush;
import marker.server.watch.AssignedRepository;

/** Makes a job for each assignment that a push changed. */
final class JobPlanner {
    private static final String UNREADABLE = "";
    private static final String NO_FILES = new Submission(List.of()).digest();
    private static final int TRIES = 3;

    private final Clock clock;
    private final Jobs jobs;
    private final Consumer<Job> enqueue;
    private final Consumer<Job> hurry;
    private volatile Instant triesCountFrom;

    /** Digests of the files that the assignment reads, and of those together with the names of all others. */
    private record Files(AssignedRepository assigned, String own, String all) {}

    JobPlanner(Jobs jobs, Consumer<Job> enqueue, Consumer<Job> hurry, Clock clock) {
        this.clock = clock;
        this.triesCountFrom = clock.instant();
        this.jobs = jobs;
        this.enqueue = enqueue;
        this.hurry = hurry;
    }

    /** Gives the jobs that failed too often a fresh start. */
    void forgetFailures() {
        triesCountFrom = clock.instant();
    }

    void plan(StoredPush push, List<AssignedRepository> allAssigned, KeptCommits commits) {
        List<Files> all = allAssigned.stream()
                .map(assigned -> read(assigned, push, commits))
                .toList();
        // An assignment that is not begun is passed over, unless the push holds nothing for any: its file may be
        // misnamed.
        boolean lost =
                !push.bySweep() && all.stream().allMatch(files -> files.own().equals(NO_FILES));
        all.forEach(files -> consider(push, files.assigned(), lost ? files.all() : files.own()));
    }

    /** For a push that could not be fetched, so that its student is told. */
    void planUnfetched(StoredPush push, AssignedRepository assigned) {
        if (latest(assigned).filter(job -> job.commit().equals(push.after())).isEmpty()) {
            add(push, assigned, UNREADABLE, Job.Cause.WEBHOOK);
        }
    }

    private void consider(StoredPush push, AssignedRepository assigned, String files) {
        Job.Cause cause = push.bySweep() ? Job.Cause.SWEEP : Job.Cause.WEBHOOK;
        Job latest = latest(assigned).orElse(null);
        if (latest == null) {
            if (!files.equals(NO_FILES)) {
                add(push, assigned, files, cause);
            }
            return;
        }
        boolean sameCommit = latest.commit().equals(push.after());
        boolean sameFiles = latest.files().equals(Job.ANY_FILE)
                ? sameCommit
                : latest.files().equals(files);
        boolean sameScheme = latest.scheme().equals(assigned.schemeDigest());
        boolean stands = sameFiles
                && switch (latest.state()) {
                    case MARKED -> true;
                    case WAITING -> sameCommit;
                    case FAILED -> sameCommit && jobs.failures(latest, triesCountFrom) >= TRIES;
                    case REPLACED -> false;
                };
        if (!stands) {
            add(push, assigned, files, sameCommit && sameFiles ? latest.cause() : cause);
        } else if (!sameScheme) {
            add(push, assigned, files, latest.state() == Job.State.MARKED ? Job.Cause.REMARK : latest.cause());
        } else if (latest.cause() == Job.Cause.SWEEP && !push.bySweep()) {
            hurry.accept(latest);
        }
    }

    private Optional<Job> latest(AssignedRepository assigned) {
        return jobs.latest(assigned.repository(), assigned.assignment().id());
    }

    private void add(StoredPush push, AssignedRepository assigned, String files, Job.Cause cause) {
        enqueue.accept(jobs.add(push, assigned.assignment().id(), files, assigned.schemeDigest(), cause));
    }

    private static Files read(AssignedRepository assigned, StoredPush push, KeptCommits commits) {
        try {
            Submission submission = commits.read(
                            push.after(),
                            assigned.assignment().setting().folder(),
                            assigned.assignment().scheme().forFeedback()::wants)
                    .submission();
            List<SubmittedFile> own = submission.files().stream()
                    .filter(file -> file.kind() != SubmittedFile.Kind.UNREAD
                            && assigned.assignment().scheme().forFeedback().wants(file.path()))
                    .toList();
            return new Files(assigned, new Submission(own).digest(), submission.digest());
        } catch (IOException | MarkingException e) {
            // The job will meet the same failure, and report it.
            return new Files(assigned, UNREADABLE, UNREADABLE);
        }
    }
}
