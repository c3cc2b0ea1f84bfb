package marker.course.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marker.common.Threads;
import marker.course.ledger.Ledger;
import marker.course.ledger.Results;
import marker.course.ledger.Runs;
import marker.course.report.Report;
import marker.course.student.StudentId;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.engine.result.Mode;

/** Keeps a folder of reports in step with its ledger between runs. */
public final class WrittenReports {
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(250);

    private WrittenReports() {}

    /** Whether a course wrote them, so that their ledger is in the folder above. */
    public static boolean areOfACourse(Path folder) {
        return CourseLinkFile.isIn(folder);
    }

    /** The file of the course that wrote them, if the folder tells. */
    public static Optional<Path> courseFileOf(Path folder) {
        return CourseLinkFile.courseFile(folder);
    }

    /**
     * Writes one student's final report again, and the cohort's files with it. It first waits for any run to end, and
     * calls {@code waiting} once if it has to.
     *
     * @return false, with nothing written, if the folder holds no final report of theirs
     */
    public static boolean refresh(Path out, Ledger ledger, String assignment, StudentId student, Runnable waiting)
            throws IOException {
        try (OutputFolder folder = claimWhenFree(out, waiting)) {
            if (folder.earlierReport(student)
                    .filter(report -> report.mode() == Mode.FINAL)
                    .isEmpty()) {
                return false;
            }
            Report changed = ledger.finalReport(assignment, student.text()).orElseThrow();
            folder.write(student, changed);
            Optional<Runs.Run> run = ledger.runs().latest(assignment, Mode.FINAL);
            if (run.isPresent()) {
                folder.write(summary(ledger, run.get(), changed), NamesFile.read(out));
            }
            return true;
        }
    }

    /** Links the cohort page and the similarity page to each other. A run that is under way does so when it ends. */
    public static void linkPages(Path out) throws IOException {
        if (Files.isDirectory(out.resolve(OutputFolder.STUDENTS))) {
            Optional<OutputFolder> free = OutputFolder.tryToClaim(out);
            if (free.isPresent()) {
                try (OutputFolder folder = free.get()) {
                    folder.linkPages();
                }
            }
        }
    }

    /** The run's cohort as the ledger has it now. Any one of its reports will do for {@code changed}. */
    public static Summary summary(Ledger ledger, Runs.Run run, Report changed) {
        List<StudentRow> rows = new ArrayList<>();
        Report sample = changed;
        for (String student : run.students()) {
            Optional<Results.Entry> entry = ledger.results().latest(changed.assignment(), student, Mode.FINAL);
            if (entry.isPresent()) {
                Report report = entry.get().report();
                rows.add(
                        StudentRow.of(new StudentId(student), ledger.decisions().applyTo(report)));
                // One that outlived an error may be from an older scheme.
                sample = report.latestError() == null ? report : sample;
            }
        }
        return Summary.of(sample.scheme(), rows, run.warnings(), 0);
    }

    private static OutputFolder claimWhenFree(Path out, Runnable waiting) {
        Optional<OutputFolder> folder = OutputFolder.tryToClaim(out);
        if (folder.isEmpty()) {
            waiting.run();
        }
        while (folder.isEmpty()) {
            try {
                Thread.sleep(BETWEEN_TRIES.toMillis());
            } catch (InterruptedException e) {
                throw Threads.interrupted(e);
            }
            folder = OutputFolder.tryToClaim(out);
        }
        return folder.get();
    }
}
