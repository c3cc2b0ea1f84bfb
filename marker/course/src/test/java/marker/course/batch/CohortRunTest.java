package marker.course.batch;

import static marker.course.testing.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import marker.common.BadInputException;
import marker.course.cohort.Cohort;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.course.testing.SampleRepository;
import marker.course.testing.Samples;
import marker.course.testing.WordMarker;
import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.submission.Submission;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CohortRunTest {
    @TempDir
    Path folder;

    private final WordMarker marker = new WordMarker();
    private Path submissions;
    private Path out;

    @BeforeEach
    void oneStudent() throws IOException {
        submissions = folder.resolve("class");
        out = folder.resolve("out");
        submit("full", "first second");
    }

    @Test
    void everyStudentGetsAnOutcomeWhateverHappensToTheOthers() throws IOException {
        submit("part", "first");
        submit("absent", "");
        submit("throws", "throw");
        submit("overflows", "overflow");
        List<String> progress = new ArrayList<>();
        Summary summary = run(marker, true, (row, done, total) -> progress.add(done + "/" + total));
        assertThat(out.resolve("marks.csv")).hasContent("""
                student,status,mark,out_of,1,2
                absent,no-submission,0,10,0,0
                full,marked,10,10,0.5,9.5
                overflows,error,,10,,
                part,marked,0.5,10,0.5,0
                throws,error,,10,,
                """);
        assertThat(progress).containsExactly("1/5", "2/5", "3/5", "4/5", "5/5");
        assertThat(summary.hasErrors()).isTrue();
        assertThat(out.resolve("students/throws/report.html"))
                .content()
                .contains("not a zero")
                .doesNotContain("a bug");
        assertThat(out.resolve("index.html")).content().contains("a bug");
    }

    @Test
    void marksAgainOnlyWhatChangedFailedOrWasDamaged() throws IOException {
        submit("fails", "error");
        run(marker);
        String report = Files.readString(out.resolve("students/full/report.json"));
        assertThat(run(marker).fromCache()).isEqualTo(1);
        assertThat(marker.calls).hasValue(3);
        assertThat(out.resolve("students/full/report.json")).hasContent(report);

        Path entry = out.resolve(".marker/results").toFile().listFiles()[0].toPath();
        Files.writeString(entry, Files.readString(entry).replace("9.50", "9.51"));
        assertThat(run(marker).fromCache()).isZero();
        assertThat(run(marker, false, (row, done, total) -> {}).fromCache()).isZero();
        submit("full", "first");
        assertThat(run(marker).fromCache()).isZero();
    }

    @Test
    void theCacheGivesBackEveryPartOfAResult() {
        ResultCache cache = new ResultCache(out, "scheme");
        Submission submission = new Submission(List.of());
        for (Result result : List.of(
                Samples.typical(),
                new Result(Samples.HOSTILE, "", Mode.FINAL, "", Status.MARKED, List.of(), List.of()))) {
            cache.keep(submission, result);
            assertThat(cache.find(submission)).contains(result);
        }
        assertThat(new ResultCache(out, "other scheme").find(submission)).isEmpty();
    }

    @Test
    void anErrorNeverReplacesAMark() throws Exception {
        String commit = SampleRepository.bare(folder.resolve("repos/done")).commit("main", "first second");
        SampleRepository.bare(folder.resolve("repos/empty"));
        submissions = write(folder.resolve("roster.csv"), "student,repository\ndone,repos/done\nempty,repos/empty\n");
        assertThat(run(marker).rows())
                .extracting(StudentRow::status)
                .containsExactly(Status.MARKED, Status.NO_SUBMISSION);

        Files.move(folder.resolve("repos"), folder.resolve("away"));
        run(marker);
        Summary summary = run(marker);
        assertThat(summary.rows())
                .allMatch(StudentRow::failed)
                .extracting(StudentRow::keepsEarlierMark)
                .containsExactly(true, false);
        assertThat(out.resolve("marks.csv")).content().contains("done,marked,10,10", "empty,error,,10");
        assertThat(out.resolve("students/done/report.json"))
                .content()
                .contains(commit, "\"latestError\": \"Could not fetch");
        assertThat(out.resolve("index.html")).content().contains("earlier mark kept", "Could not fetch");

        Files.move(folder.resolve("away"), folder.resolve("repos"));
        assertThat(run(marker).hasErrors()).isFalse();
        assertThat(out.resolve("students/done/report.json")).content().contains("\"latestError\": null");
    }

    @Test
    void anErrorDoesNotKeepAMarkFromAnotherRepository() throws Exception {
        SampleRepository.bare(folder.resolve("repos/another")).commit("main", "first second");
        submissions = write(folder.resolve("roster.csv"), "student,repository\nmoved,repos/another\n");
        run(marker);

        write(submissions, "student,repository\nmoved,repos/unreachable\n");

        assertThat(run(marker).rows()).extracting(StudentRow::status).containsExactly(Status.ERROR);
    }

    @Test
    void oddIdsSharedRepositoriesAndBadAddressesDoNotStopARoster() throws Exception {
        SampleRepository.bare(folder.resolve("repo")).commit("main", "first");
        submissions = write(
                folder.resolve("roster.csv"),
                "student,repository\n../../up,repo\nété #1?,repo\ntypo,htps://u:secret@x\n");
        Summary summary = run(marker);
        assertThat(summary.rows())
                .extracting(StudentRow::status)
                .containsExactly(Status.MARKED, Status.ERROR, Status.MARKED);
        assertThat(summary.warnings()).singleElement().asString().contains("same repository");
        Document index = Jsoup.parse(out.resolve("index.html"));
        assertThat(index.html()).doesNotContain("secret");
        assertThat(index.select("tbody a:not(.to-code)").eachAttr("href"))
                .hasSize(3)
                .allSatisfy(link -> assertThat(Path.of(out.toUri().resolve(link)))
                        .isRegularFile()
                        .startsWith(out.resolve("students")));
        assertThat(out.resolve("marks-excel.csv")).hasContent("\uFEFF" + Files.readString(out.resolve("marks.csv")));
    }

    @Test
    void keepsTheReportsOfStudentsWhoLeft() throws IOException {
        run(marker);
        Files.move(submissions.resolve("full"), submissions.resolve("newcomer"));
        assertThat(run(marker).warnings()).singleElement().asString().contains("`full`");
        assertThat(out.resolve("students/full/report.json")).exists();
        assertThat(out.resolve("marks.csv")).content().doesNotContain("full");
    }

    @Test
    void movesFinalReportsAsideForAFeedbackRunAndRefusesAnotherAssignment() {
        run(marker);
        assertThat(run(new WordMarker("words", Mode.FEEDBACK)).warnings())
                .singleElement()
                .asString()
                .contains("final-1");
        assertThat(out.resolve("earlier/final-1/students/full/report.json"))
                .content()
                .contains("\"mode\": \"final\"");
        assertThat(out.resolve("earlier/final-1/marks.csv")).exists();
        assertThat(out.resolve("students/full/report.json")).content().contains("\"mode\": \"feedback\"");
        assertThatThrownBy(() -> run(new WordMarker("other", Mode.FINAL)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("`words`");
    }

    @Test
    void refusesASecondRunAtTheSameTime() {
        run(
                marker,
                true,
                (row, done, total) -> assertThatThrownBy(() -> run(marker))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining("another run"));
        assertThat(run(marker).rows()).hasSize(1);
    }

    @Test
    void refusesAnUnwritableFolderBeforeMarking() throws IOException {
        out = write(folder.resolve("file"), "").resolve("out");
        assertThatThrownBy(() -> run(marker))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--out");
        assertThat(marker.calls).hasValue(0);
    }

    @Test
    void aReportThatCannotBeWrittenIsThatStudentsError() throws IOException {
        submit("blocked", "first");
        write(out.resolve("students/blocked"), "");
        assertThat(run(marker).rows()).extracting(StudentRow::status).containsExactly(Status.ERROR, Status.MARKED);
    }

    @Test
    void marksAsManyAtOnceAsItHasJobs() throws IOException {
        for (int i = 0; i < 11; i++) {
            submit("student-" + i, "first " + i);
        }
        CyclicBarrier pair = new CyclicBarrier(2);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Summary summary = run(new WordMarker() {
            @Override
            public Result mark(Submission submission) {
                most.accumulateAndGet(running.incrementAndGet(), Math::max);
                Assertions.assertDoesNotThrow(() -> pair.await(20, TimeUnit.SECONDS));
                running.decrementAndGet();
                return super.mark(submission);
            }
        });
        assertThat(summary.hasErrors()).isFalse();
        assertThat(most).hasValue(2);
    }

    @Test
    void aStrayInterruptInOneStudentsThreadDoesNotEndTheRun() {
        Summary summary = run(new WordMarker() {
            @Override
            public Result mark(Submission submission) {
                Thread.currentThread().interrupt();
                return super.mark(submission);
            }
        });
        assertThat(summary.hasErrors()).isFalse();
        assertThat(out.resolve("students/full/report.json")).exists();
    }

    private void submit(String student, String text) throws IOException {
        write(submissions.resolve(student).resolve("work.scala"), text);
    }

    private Summary run(Marker with) {
        return run(with, true, (row, done, total) -> {});
    }

    private Summary run(Marker with, boolean useCache, CohortRun.Listener listener) {
        try (Cohort cohort = Cohort.open(submissions, CohortRun.workFolder(out), null)) {
            return new CohortRun(with, cohort, out, 2, useCache).run(listener);
        }
    }
}
