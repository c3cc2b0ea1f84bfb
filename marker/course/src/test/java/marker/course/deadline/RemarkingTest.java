package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marker.course.batch.CohortRun;
import marker.course.batch.WrittenReports;
import marker.course.cohort.Cohort;
import marker.course.ledger.History;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.summary.StudentRow;
import marker.course.testing.Folders;
import marker.course.testing.WordMarker;
import marker.engine.result.Mode;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class RemarkingTest extends CourseFixture {
    @Test
    void anOverrideOutlastsARemarkAndSaysWhenItsGroundsHaveShifted() throws IOException {
        course.push("a", IN_TIME, "first");
        course.push("a", LATE, "second");
        summary();
        rule("a", "7", null);
        assertThat(course.out.resolve("words/marks.csv")).content().contains("a,marked,7,10,0.5,0");
        assertThat(summary().needingStaff()).isEmpty();
        assertThat(course.out.resolve("words/students/a/report.html"))
                .content()
                .contains("Staff set this mark.", "&lt;appeal&gt;");

        course.write(true, DEADLINE, "grace: 2h");
        assertThat(course.mark(marker)).isEmpty();
        assertThat(course.report("a").mark()).isEqualByComparingTo("7");
        assertThat(course.notes("a")).contains("when marking gave 0.5, and it now gives 9.5");

        rule("a", null, null);
        assertThat(course.outcome("a")).isEqualTo("9.5 activity");
    }

    @Test
    void staffCanSettleAnErrorAndChooseTheCommit() throws IOException {
        course.push("fails", IN_TIME, "error");
        String late = course.push("excused", LATE, "second");
        assertThat(summary().hasErrors()).isTrue();
        rule("fails", "3", null);
        rule("excused", null, late);

        assertThat(course.mark(marker))
                .singleElement()
                .extracting(MarkChange::why)
                .asString()
                .contains("staff chose the commit");
        assertThat(summary().needingStaff()).isEmpty();
        assertThat(course.outcome("fails")).isEqualTo("3/10");
        assertThat(course.outcome("excused")).isEqualTo("9.5 staff");
    }

    @Test
    void aRunThatBrokeOffHidesNoMoveAndAnIdleOneAddsNoResult() throws IOException {
        course.push("a", LATE, "second");
        summary();
        course.write(true, DEADLINE, "grace: 2h");
        assertThatThrownBy(() -> course.mark(marker, (row, done, total) -> {
                    throw new IllegalStateException("killed");
                }))
                .hasMessage("killed");
        assertThat(course.mark(marker))
                .extracting(MarkChange::from, MarkChange::to)
                .containsExactly(Assertions.tuple("no submission", "9.5/10"));
        assertThat(course.mark(marker)).isEmpty();
        assertThat(marker.calls).hasValue(2);
        try (Ledger ledger = Ledger.open(course.out)) {
            assertThat(History.of(ledger, "a", Set.of()))
                    .extracting(History.Event::what)
                    .containsExactly("push", "result", "result");
        }
    }

    @Test
    void aPlainRunMovesACoursesReportsAside() throws IOException {
        course.push("a", LATE, "second");
        summary();
        Path reports = course.out.resolve("words");
        try (Cohort cohort = Cohort.open(course.folder.resolve("roster.csv"), CohortRun.workFolder(reports), null)) {
            new CohortRun(marker, cohort, reports, 1, true).run((row, done, total) -> {});
        }
        assertThat(reports.resolve("earlier/final-1/marks.csv")).content().contains("a,no-submission");
        assertThat(WrittenReports.areOfACourse(reports)).isFalse();
    }

    /** The sample was written by a marker that kept no ledger, so it must never be written again. */
    @Test
    void aReportOlderThanTheLedgerGoesOnRecordBeforeItIsReplaced() throws IOException {
        Path student = Files.createDirectories(course.out.resolve("students/integer-division"));
        try (InputStream sample = RemarkingTest.class.getResourceAsStream("/reports-with-no-ledger/report.json")) {
            Files.copy(sample, student.resolve("report.json"));
        }
        Folders.write(course.folder.resolve("work/integer-division/work.scala"), "second");
        List<MarkChange> moves = new ArrayList<>();
        try (Cohort cohort = Cohort.open(course.folder.resolve("work"), CohortRun.workFolder(course.out), null)) {
            new CohortRun(new WordMarker("docdiff", Mode.FINAL), cohort, course.out, 1, true)
                    .run(new CohortRun.Listener() {
                        @Override
                        public void finished(StudentRow row, int done, int total) {}

                        @Override
                        public void moved(List<MarkChange> all) {
                            moves.addAll(all);
                        }
                    });
        }
        assertThat(moves)
                .extracting(MarkChange::from, MarkChange::to)
                .containsExactly(Assertions.tuple("3/4", "9.5/10"));
        assertThat(moves.get(0).why()).startsWith("the earlier mark is older than the ledger");
        try (Ledger ledger = Ledger.open(course.out)) {
            assertThat(History.of(ledger, "integer-division", Set.of()).get(0).detail())
                    .isEqualTo("3/4, from a report older than the ledger");
        }
    }
}
