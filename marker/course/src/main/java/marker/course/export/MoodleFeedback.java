package marker.course.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marker.course.cohort.MoodleName;
import marker.course.html.Pages;
import marker.course.summary.StudentRow;

/** A zip of reports for Moodle's "Upload multiple feedback files in a zip". */
public final class MoodleFeedback {
    private MoodleFeedback() {}

    /** The worksheet gives the participant numbers, by which alone Moodle tells whose a file is. */
    public static Exported write(MarkedFolder folder, Path worksheet, Path out, GradebookSettings settings)
            throws IOException {
        Destination.requireApart(out, worksheet);
        MoodleSheet moodle = new MoodleSheet(worksheet, settings.headings());
        ExportNotes tally = new ExportNotes(folder);
        Matching matching = MoodleMatching.of(moodle, folder, settings, tally);
        Map<String, StudentRow> students = new LinkedHashMap<>();
        for (GradebookStudent row : moodle.rows()) {
            matching.resultFor(row).ifPresent(student -> students.put(folderOf(row), student));
        }
        Destination.write(out, stream -> {
            try (ZipOutputStream zip = new ZipOutputStream(stream, UTF_8)) {
                for (Map.Entry<String, StudentRow> each : students.entrySet()) {
                    StudentRow student = each.getValue();
                    if (student.mark() == null) {
                        tally.hasNoMark(student);
                    } else {
                        zip.putNextEntry(new ZipEntry(each.getKey() + "/report.html"));
                        zip.write(Pages.student(folder.report(student)).getBytes(UTF_8));
                        tally.wrote(student);
                    }
                }
            }
        });
        tally.remark("Upload the worksheet before this zip."
                + " Otherwise Moodle skips the worksheet's grades as out of date."
                + " For the zip, turn on the assignment's feedback type \"Feedback files\".");
        return tally.done();
    }

    /** Moodle splits the name at underscores, and skips one that starts with a dot or a tilde. */
    private static String folderOf(GradebookStudent row) {
        String name = row.name().replaceAll("[^\\p{L}\\p{M}\\p{N}-]+", " ").strip();
        return new MoodleName(name.isEmpty() ? "Participant" : name, MoodleSheet.participantNumber(row.ownId()), "")
                        .id()
                + "_assignsubmission_file_";
    }
}
