package marker.course.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportJson;
import marker.course.report.ReportOverride;
import marker.course.student.StudentId;
import marker.course.summary.MarksCsv;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;

/** Output folders, without the wait for a run. */
public final class MarkedFolders {
    private MarkedFolders() {}

    /** What {@link WordMarker} makes of this text: 0.5 for "first" and 9.5 for "second". */
    public static Report report(String student, String work) {
        SubmittedFile file = new SubmittedFile("work.scala", SubmittedFile.Kind.SOURCE, work.getBytes(UTF_8));
        return Samples.report(student, new WordMarker().mark(new Submission(List.of(file))));
    }

    /** A day late for an extended deadline, at the cost of one mark. */
    public static Report late(Report report, String due) {
        return report.withDeadlines(
                List.of(new ReportDeadline(
                        List.of("1", "2"), due, true, null, null, null, 1, BigDecimal.ONE, false, null)),
                List.of());
    }

    public static Report overridden(Report report, int mark) {
        return report.overridden(
                new ReportOverride(
                        new BigDecimal(mark),
                        "Appeal.",
                        "staff",
                        "2025-04-01T09:00:00Z",
                        report.status(),
                        report.mark()),
                List.of());
    }

    public static Path write(Path out, Report... reports) throws IOException {
        for (Report report : reports) {
            Path folder = out.resolve("students").resolve(new StudentId(report.student()).folderName());
            Files.write(Files.createDirectories(folder).resolve("report.json"), ReportJson.write(report));
        }
        Files.writeString(out.resolve("marks.csv"), MarksCsv.of(Samples.summaryOf(reports)));
        return out;
    }
}
