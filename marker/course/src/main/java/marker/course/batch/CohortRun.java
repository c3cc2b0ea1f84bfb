package marker.course.batch;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import marker.course.cohort.Cohort;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.course.summary.TaskMark;
import marker.course.text.Reasons;
import marker.engine.Marker;
import marker.engine.result.Result;
import marker.engine.support.BadInputException;
import marker.engine.support.MarkingException;

/** Marks every student of a cohort, and writes the reports. */
public final class CohortRun {
    /** Threads beyond the marking jobs. They fetch ahead, and each holds one submission, which bounds the memory. */
    private static final int FETCHERS = 6;

    private final Marker marker;
    private final Cohort cohort;
    private final Path out;
    private final int jobs;
    private final boolean useCache;

    /** Hears of progress, on the thread that called {@link #run}. */
    @FunctionalInterface
    public interface Listener {
        /** A student's reports are written; {@code done} counts this student too. */
        void finished(StudentRow row, int done, int total);
    }

    /** At most {@code jobs} submissions are marked at once. Without {@code useCache} each is marked afresh. */
    public CohortRun(Marker marker, Cohort cohort, Path out, int jobs, boolean useCache) {
        if (jobs < 1) {
            throw new BadInputException("--jobs must be 1 or more, not " + jobs);
        }
        this.marker = marker;
        this.cohort = cohort;
        this.out = out;
        this.jobs = Math.min(jobs, cohort.students().size());
        this.useCache = useCache;
    }

    /** The marker's own folder in an output folder, to open the cohort with. */
    public static Path workFolder(Path out) {
        return out.resolve(OutputFolder.WORK);
    }

    /**
     * Returns when every student has an outcome.
     *
     * @throws BadInputException before any marking, if the cohort or the output folder cannot be used
     * @throws MarkingException if the thread is interrupted, or the cohort's files cannot be written at the end
     */
    public Summary run(Listener listener) {
        cohort.requireWorkInStudentFolders(marker::wants);
        // Every result lists the whole scheme, an error's too.
        Result scheme = marker.error("Not marked yet.");
        try (OutputFolder folder = OutputFolder.claim(out)) {
            List<String> warnings = prepare(folder, scheme);
            StudentMarking marking = new StudentMarking(marker, folder, jobs, useCache);
            List<StudentRow> rows = markAll(marking, listener);
            List<TaskMark> tasks = scheme.tasks().stream()
                    .map(task -> new TaskMark(task.id(), task.title(), null, task.outOf()))
                    .toList();
            Summary summary = new Summary(
                    scheme.assignment(),
                    scheme.title(),
                    scheme.mode(),
                    scheme.sandbox(),
                    tasks,
                    rows,
                    warnings,
                    marking.fromCache());
            folder.write(summary);
            return summary;
        } catch (IOException e) {
            throw new MarkingException(
                    "The cohort's marks could not be written to " + out + " (" + Reasons.of(e)
                            + "). Put that right, then mark again.",
                    e);
        }
    }

    private List<String> prepare(OutputFolder folder, Result scheme) {
        cohort.students().forEach(student -> folder.requireNameFor(student.id()));
        try {
            return Stream.concat(
                            cohort.warnings().stream(), EarlierRun.makeRoom(out, scheme, cohort.students()).stream())
                    .toList();
        } catch (IOException e) {
            throw OutputFolder.unwritable(out, e);
        }
    }

    private List<StudentRow> markAll(StudentMarking marking, Listener listener) {
        ExecutorService threads = Executors.newFixedThreadPool(jobs + FETCHERS, task -> new Thread(task, "cohort-run"));
        try {
            CompletionService<StudentRow> finished = new ExecutorCompletionService<>(threads);
            int total = cohort.students().stream()
                    .map(student -> finished.submit(() -> marking.mark(student)))
                    .toList()
                    .size();
            List<StudentRow> rows = new ArrayList<>();
            while (rows.size() < total) {
                StudentRow row = finished.take().get();
                rows.add(row);
                listener.finished(row, rows.size(), total);
            }
            return rows;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MarkingException("Marking was stopped. The same command marks the rest.", e);
        } catch (ExecutionException e) {
            throw new MarkingException(
                    "Marking broke off (" + Reasons.of(requireNonNullElse(e.getCause(), e)) + ").", e);
        } finally {
            marking.stop();
            stop(threads);
        }
    }

    /** Waits, so that no thread still writes to the folder once its lock is gone. */
    private static void stop(ExecutorService threads) {
        boolean interrupted = Thread.interrupted();
        threads.shutdownNow();
        try {
            threads.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
