package marker.course.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marker.course.cohort.Cohort;
import marker.course.insight.Alarm;
import marker.course.insight.Alarms;
import marker.course.report.Report;
import marker.course.student.StudentId;
import marker.course.testing.Folders;
import marker.course.testing.Samples;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A download is written as `name=work`, and its participants are numbered from 1. */
class MoodleGroupsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            two groups          | Red-First Member=a, Red-Other Member=a, Blue-Third Member=b                  | 1+2 3
            anonymous           | Red-Participant=a, Red-Participant=a, Blue-Participant=b                     | 1+2 3
            groups that copy    | Red-First One=a, Red-Other One=a, Blue-First Two=a, Blue-Other Two=a         | 1+2 3+4
            hyphens in a group  | Lab-1-First One=a, Lab-1-Other One=a, Lab-2-First Two=a, Lab-3-Only One=a    | 1+2 3 4
            hyphens in a member | Red-Double-Barrelled Name=a, Red-Plain Name=a, Red-Team-Only One=b           | 1+2 3
            a mended copy       | Red-First One=a, Red-Other One=a, Red-Third One=b                            | 1+2 3
            late work added     | Red-First One=a, Red-Other One=a, Red-Third One=a, Single Student=a          | 1+2+3 4
            students who copy   | Given-First Family=a, Given-Other Family=a, Single Student=b                 | 1 2 3
            one folder a group  | Lab-1=a, Lab-2=a, Lab-A=a, Lab-B=a                                           | 1 2 3 4
            groups named alike  | Team-Red=a, Team-Blue=a, Team-Green=b                                        | 1 2 3
            """)
    void copiesAreOneTeamOnlyIfNamesAndFilesAgree(String what, String download, String teams) throws IOException {
        for (Path source : List.of(zipped(download), folder.resolve("unpacked"))) {
            try (Cohort cohort = Cohort.open(source, folder.resolve("out"), null)) {
                assertThat(cohort.teams().stream()
                                .map(team -> team.stream()
                                        .map(student -> student.id().text().replaceAll(".*_(\\d+).*", "$1"))
                                        .sorted()
                                        .collect(joining("+")))
                                .sorted()
                                .collect(joining(" ")))
                        .as(what)
                        .isEqualTo(teams);
            }
        }
    }

    @Test
    void foldersThatMoodleDidNotNameAreNeverAGroup() throws IOException {
        Folders.write(folder.resolve("class/cw-first_1/work.scala"), "a");
        Folders.write(folder.resolve("class/cw-other_2/work.scala"), "a");
        try (Cohort cohort = Cohort.open(folder.resolve("class"), folder.resolve("out"), null)) {
            assertThat(cohort.teams()).hasSize(2);
        }
    }

    @Test
    void oneLargeGroupSoundsNoAlarmAndThreeGroupsDo() throws Exception {
        assertThat(alarmsIn("Red-Member=a, ".repeat(6))).isEmpty();
        assertThat(alarmsIn("Red-Member=a, Blue-Member=a, Green-Member=a, ".repeat(2)))
                .hasSize(1);
    }

    /** Everybody gives the same wrong answer. */
    private List<Alarm> alarmsIn(String download) throws IOException, InterruptedException {
        CheckResult wrong =
                new CheckResult("f(1)", Outcome.WRONG_ANSWER, false, "1", "2", null, null, null, null, null, 1);
        TaskResult task = new TaskResult("1", "f", BigDecimal.ZERO, BigDecimal.ONE, List.of(wrong), null, "", false);
        Result result = new Result("a", "A", Mode.FINAL, "none", Status.MARKED, List.of(), List.of(task));
        try (Cohort cohort = Cohort.open(zipped(download), folder.resolve("out"), null)) {
            CohortIntake intake = new CohortIntake(cohort, Folders::isScala);
            List<Report> reports = new ArrayList<>();
            for (StudentId student : intake.students()) {
                reports.add(intake.assess(student, work -> result).report());
            }
            return Alarms.of(Samples.summaryOf(reports.toArray(Report[]::new)));
        }
    }

    private Path zipped(String download) throws IOException {
        Path file = folder.resolve("download.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            int number = 0;
            for (String entry : download.split(", ")) {
                String[] nameAndWork = entry.split("=");
                String path = nameAndWork[0] + "_" + ++number + "_assignsubmission_file_/work.scala";
                zip.putNextEntry(new ZipEntry(path));
                zip.write(nameAndWork[1].getBytes(UTF_8));
                Folders.write(folder.resolve("unpacked").resolve(path), nameAndWork[1]);
            }
        }
        return file;
    }
}
