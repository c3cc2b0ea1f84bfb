package marker.course.deadline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.common.Threads;
import marker.course.batch.CohortRun;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.git.Mirrors;
import marker.course.github.GitHub;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.student.StudentId;
import marker.course.summary.Summary;
import marker.engine.Marker;
import org.jspecify.annotations.Nullable;

/** Takes a course's snapshots and marks its assignments. It owns none of what it is given. */
public final class CourseRun {
    /** A snapshot races the clock, and spends its time waiting for the network. */
    private static final int SNAPSHOT_THREADS = 16;

    private final Course course;
    private final Path out;
    private final Ledger ledger;
    private final Mirrors mirrors;
    private final GitHub github;
    private final ActivityLog activity;

    /**
     * Where a student's branch stood.
     *
     * @param commit null if it had none, or the repository could not be reached
     * @param failure why it could not be
     */
    public record SeenCommit(
            StudentId student,
            @Nullable String commit,
            @Nullable String failure) {}

    /** An assignment whose roster, deadlines and extensions have been read and found sound. */
    public final class Prepared {
        private final Marker marker;
        private final DeadlineIntake intake;
        private final Optional<String> awaited;

        private Prepared(Marker marker, DeadlineIntake intake) {
            this.marker = marker;
            this.intake = intake;
            this.awaited = intake.awaited();
        }

        /** Where its reports go. */
        public Path folder() {
            return out.resolve(intake.id());
        }

        /** Why it cannot be run yet, if its deadline and its download are still to come. */
        public Optional<String> awaited() {
            return awaited;
        }

        /** See {@link CohortRun#preview}. */
        public List<MarkChange> preview(int jobs, IntConsumer progress) {
            try (intake) {
                return batch(jobs, true).preview(progress);
            }
        }

        /** See {@link CohortRun#run}. */
        public Summary run(int jobs, boolean useCache, CohortRun.Listener listener) {
            try (intake) {
                CohortRun batch = batch(jobs, useCache);
                intake.recordIdentities();
                return batch.run(listener);
            }
        }

        private CohortRun batch(int jobs, boolean useCache) {
            awaited.ifPresent(reason -> {
                throw new BadInputException(reason);
            });
            return new CohortRun(marker, intake, ledger, folder(), jobs, useCache);
        }
    }

    /** The ledger is that of {@code out}, and the mirrors are those of its {@link #mirrorFolder}. */
    public CourseRun(Course course, Path out, Ledger ledger, Mirrors mirrors, GitHub github, ActivityLog activity) {
        this.course = course;
        this.out = out;
        this.ledger = ledger;
        this.mirrors = mirrors;
        this.github = github;
        this.activity = activity;
    }

    public static Path mirrorFolder(Path out) {
        return CohortRun.workFolder(out).resolve("mirrors");
    }

    /** A fault in the course's files is a {@link BadInputException}. Nothing is fetched or marked yet. */
    public Prepared prepare(CourseAssignment assignment, Marker marker) {
        return new Prepared(marker, new DeadlineIntake(course, assignment, marker, github, inspector(), ledger));
    }

    /** Records where every student's branch stands now, and keeps those commits. Work that the marker keeps itself needs none. */
    public List<SeenCommit> snapshot(CourseAssignment assignment, String id) {
        return snapshot(assignment, Members.of(assignment, id, github, ledger));
    }

    /** For a caller that has read the roster already. */
    public List<SeenCommit> snapshot(CourseAssignment assignment, Members members) {
        RepositoryInspector inspector = inspector();
        List<Member> pushing = members.all().stream()
                .filter(member -> assignment.enrolment().usesGit()
                        && (member.hasRepository() || !assignment.enrolment().distributed()))
                .toList();
        return Threads.map(pushing, SNAPSHOT_THREADS, member -> {
            try {
                return new SeenCommit(member.id(), inspector.snapshot(member.address(), assignment.branch()), null);
            } catch (IOException | MarkingException e) {
                return new SeenCommit(member.id(), null, Reasons.of(e));
            }
        });
    }

    private RepositoryInspector inspector() {
        return new RepositoryInspector(course, ledger, mirrors, activity);
    }
}
