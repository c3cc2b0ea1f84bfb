package marker.course.batch;

import static marker.course.testing.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import marker.course.cohort.Cohort;
import marker.course.report.ReportNote;
import marker.course.student.StudentId;
import marker.course.testing.SampleRepository;
import marker.course.testing.WordMarker;
import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CohortIntakeTest {
    /** Suspects each file that it was not shown, if the rest earn nothing. */
    private final Marker marker = new WordMarker() {
        @Override
        public Result mark(Submission submission) {
            Result result = super.mark(submission);
            List<Note> notes = submission.files().stream()
                    .filter(file -> file.kind() == SubmittedFile.Kind.UNREAD
                            && result.mark().signum() == 0)
                    .map(file -> Note.of(Note.Kind.MISSING, file.path()).forStaff())
                    .toList();
            return new Result(
                    "words", "Words", result.mode(), result.sandbox(), result.status(), notes, result.tasks());
        }
    };

    @TempDir
    Path folder;

    @Test
    void otherFilesAreReadOnlyWhenTheMarkerSuspectsThem() throws Exception {
        write(folder.resolve("class/text/work.txt"), "first");
        write(folder.resolve("class/pdf/work.pdf"), "first");
        write(folder.resolve("class/tidy/work.scala"), "first");
        write(folder.resolve("class/tidy/notes.txt"), "second");
        assertThat(assess("class", "text").report().mark()).isEqualByComparingTo("0.5");
        assertThat(assess("class", "tidy").report().mark()).isEqualByComparingTo("0.5");
        assertThat(flags("class", "pdf")).containsExactly("work.pdf");

        write(folder.resolve("class/other/life.py"), "another assignment");
        String work = assess("class", "other").work();
        write(folder.resolve("class/other/life.py"), "another assignment, changed");
        assertThat(assess("class", "other").work()).isEqualTo(work);
        assertThat(flags("class", "other")).isEmpty();
    }

    @Test
    void feedbackFindsRenamedWorkWithNoNoteForStaffAndIsNotGivenTwiceInVain() throws Exception {
        write(folder.resolve("class/text/work.txt"), "first");
        write(folder.resolve("class/other/life.py"), "another assignment");
        WordMarker feedback = new WordMarker("words", Mode.FEEDBACK);
        try (Cohort cohort = Cohort.open(folder.resolve("class"), folder.resolve("out"), null)) {
            CohortIntake intake = new CohortIntake(cohort, feedback::wants);
            intake.assess(new StudentId("other"), feedback::mark);
            assertThat(feedback.calls).hasValue(1);
            assertThat(intake.assess(new StudentId("text"), feedback::mark)
                            .report()
                            .mark())
                    .isEqualByComparingTo("0.5");
        }
    }

    @Test
    void anEmptyRepositoryBesideAUsedOneIsFlaggedInAFolderAndFromARoster() throws Exception {
        for (String name : List.of("cw-x", "cw-y", "cw-y-1")) {
            SampleRepository.bare(folder.resolve("class/" + name + ".git"));
        }
        SampleRepository.bare(folder.resolve("class/cw-x-1.git")).commit("main", "first");
        write(folder.resolve("roster.csv"), "student,repository\ncw-x,class/cw-x.git\ncw-y,class/cw-y\n");
        for (String source : List.of("class", "roster.csv")) {
            assertThat(flags(source, "cw-x")).singleElement().asString().contains("`cw-x-1`");
            assertThat(flags(source, "cw-y")).isEmpty();
        }
    }

    private List<String> flags(String source, String student) throws IOException, InterruptedException {
        return assess(source, student).report().notes().stream()
                .filter(ReportNote::needsStaff)
                .map(ReportNote::message)
                .toList();
    }

    private Intake.Assessment assess(String source, String student) throws IOException, InterruptedException {
        try (Cohort cohort = Cohort.open(folder.resolve(source), folder.resolve("out"), null)) {
            return new CohortIntake(cohort, marker::wants).assess(new StudentId(student), marker::mark);
        }
    }
}
