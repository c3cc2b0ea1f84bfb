package marker.course.insight;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import marker.course.report.Report;
import marker.course.report.ReportOverride;
import marker.course.summary.Summary;
import marker.course.testing.MadeUpCohort;
import marker.course.testing.MarkedFolders;
import marker.course.testing.Samples;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InsightTest {
    @Test
    void oneMistakeIsOneGroupHoweverManyChecksItFails() {
        Summary summary = cohort("4 a., 3 b., 2 !., 5 *., 1 c., 6 ..");
        assertThat(SharedWrongAnswer.commonest(summary, summary.tasks().get(0)))
                .extracting(behaviour -> behaviour.students().size() + " "
                        + behaviour.example().call() + " " + behaviour.example().actual())
                .containsExactly(
                        "4 get_wordle_list(\"chess\", \"caves\") List(10, 1, 1)",
                        "3 get_wordle_list(secrets, \"slide\") List(10, 2, 1)",
                        "2 get_wordle_list(\"chess\", \"caves\") The call threw MatchError (List()).");
        assertThat(SharedWrongAnswer.commonest(summary, summary.tasks().get(1))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            strong students agree           | 30 ..a.., 60 .....            | 3: 30 of 90
            everybody agrees                | 40 ....a                      | 5: 40 of 40
            the fault spoils later tasks    | 30 ..aaa, 60 .....            | 3: 30 of 90, 4: 30 of 90, 5: 30 of 90
            a small class                   | 3 .a..., 2 .....              | 2: 3 of 5
            a hard paper                    | 20 a..??, 20 ...??            | 1: 20 of 40
            a scheme of one task            | 6 a, 3 .                      | 1: 6 of 9
            a limit that is too tight       | 30 ....~, 10 .....            | 5: 30 of 40
            an order that the brief frees   | 19 .*..., 1 .....             | 2: 19 of 20
            weak students share a mistake   | 40 *?a?*, 60 .....            |
            a mistake of a few              | 10 ..a.., 90 .....            |
            strong students who disagree    | 40 ..*.., 60 .....            |
            a task that many leave out      | 70 ....?, 30 .....            |
            a template's own wrong answers  | 40 aaaaa, 60 .....            |
            two students                    | 2 .a...                       |
            """)
    void theAlarmSoundsForTheSchemesFaultsAndNotTheStudents(String what, String students, String alarms) {
        assertThat(Alarms.of(cohort(students)))
                .as(what)
                .extracting(alarm -> alarm.task().id() + ": " + alarm.against() + " of " + alarm.strong())
                .containsExactly(alarms == null ? new String[0] : alarms.split(", "));
    }

    @Test
    void oneGroupsMembersDoNotMakeAnAgreement() {
        List<String> members = List.of("a", "b", "c", "d", "e");
        List<Report> apart =
                members.stream().map(id -> MadeUpCohort.student(id, "..a..")).toList();
        assertThat(Alarms.of(Samples.summaryOf(apart.toArray(Report[]::new)))).hasSize(1);
        assertThat(Alarms.of(Samples.summaryOf(apart.stream()
                        .map(report -> report.withDeadlines(List.of(), members))
                        .toArray(Report[]::new))))
                .isEmpty();
    }

    @Test
    void marksFallInExactStepsOrInTenths() {
        assertThat(HistogramBar.of(cohort("2 .., 3 b., 1 ??")))
                .extracting(band -> band.range() + "=" + band.students().size())
                .containsExactly("0=1", "0.5=0", "1=0", "1.5=3", "2=2");
        Summary fine = Samples.summaryOf(outOf100("100"), outOf100("99.5"), outOf100("90"), outOf100("0.25"));
        assertThat(HistogramBar.of(fine))
                .hasSize(11)
                .filteredOn(band -> !band.students().isEmpty())
                .extracting(band -> band.range() + "=" + band.students().size())
                .containsExactly("0 to under 10=1", "90 to under 100=2", "100=1");
        assertThat(HistogramBar.of(Samples.summaryOf(MarkedFolders.report("a", "error"))))
                .isEmpty();
    }

    @Test
    void anOverrideBetweenTheStepsGivesRangesThatSayBothEnds() {
        Report overridden = MadeUpCohort.student("b", "...????")
                .overridden(
                        new ReportOverride(new BigDecimal("3.3"), "Appeal.", "staff", "", Status.MARKED, null),
                        List.of());
        assertThat(HistogramBar.of(Samples.summaryOf(MadeUpCohort.student("a", "...????"), overridden)))
                .extracting(bar -> bar.label() + "=" + bar.students().size())
                .containsExactly("≥0 <1=0", "≥1 <2=0", "≥2 <3=0", "≥3 <4=2", "≥4 <5=0", "≥5 <6=0", "≥6 <7=0", "7=0");
    }

    @Test
    void anOverrideOfWorkThatWasNeverCheckedFailsNoTask() {
        Summary summary = Samples.summaryOf(
                MarkedFolders.report("a", "first"), MarkedFolders.overridden(MarkedFolders.report("b", "error"), 4));
        assertThat(summary.count(Status.MARKED)).isEqualTo(2);
        assertThat(summary.candidates(summary.tasks().get(0))).isEqualTo(1);
    }

    @Test
    void messagesThatDifferInNamesAndNumbersAreOneConcern() {
        assertThat(Concern.of(Samples.summaryOf(MadeUpCohort.of(500).toArray(Report[]::new))))
                .extracting(
                        concern -> concern.level() + " " + concern.students().size())
                .containsExactly("ERROR 5", "REVIEW 2", "REVIEW 13");
    }

    private static Report outOf100(String mark) {
        TaskResult task =
                new TaskResult("1", "all", new BigDecimal(mark), new BigDecimal(100), List.of(), null, "", false);
        return Samples.report(mark, new Result("a", "A", Mode.FINAL, "none", Status.MARKED, List.of(), List.of(task)));
    }

    /** Such as "3 .a., 2 ...": how many students give which answers. */
    private static Summary cohort(String description) {
        List<Report> reports = new ArrayList<>();
        for (String kind : description.split(", ")) {
            String[] countAndAnswers = kind.split(" ");
            for (int i = 0; i < Integer.parseInt(countAndAnswers[0]); i++) {
                reports.add(MadeUpCohort.student("s" + reports.size(), countAndAnswers[1]));
            }
        }
        return Samples.summaryOf(reports.toArray(Report[]::new));
    }
}
