package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import marker.course.report.Report;
import marker.course.review.MarkedAssignment;
import marker.course.review.Overrides;
import marker.course.testing.HandMarker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks are worth 10, and so is the task that a person marks. */
class LateHandMarksTest extends UploadFixture {
    private static final String TWO_DAYS_LATE = "2025-03-29T19:00";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {per-day: 10%}             | 14
            {per-day: 10% of the mark} | 14.4
            {cap: 60%}                 | 12
            """)
    void latenessCostsHandMarksToo(String policy, String mark) throws Exception {
        uploads("late: " + policy);
        upload("alone", TWO_DAYS_LATE, "first second");
        mark(new HandMarker("words"));
        assertThat(report("alone").mark()).isNull();

        assertThat(withDesign("alone", "8").mark()).isEqualByComparingTo(mark);
    }

    @Test
    void aDownloadsHandMarksAreLateToo() throws IOException {
        course(DEADLINE, "late: {cap: 60%}", "submissions: work", "times: times.csv");
        write("work/alone/work.scala", "first second");
        write("times.csv", "student,handed in", "alone,2025-03-29 19:00");
        mark(new HandMarker("words"));

        assertThat(withDesign("alone", "8").mark()).isEqualByComparingTo("12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {cap: 50%}    | true
            {per-day: 1%} | false
            """)
    void staffAreToldIfHandMarksCouldMakeTheEarlierWorkBetter(String policy, boolean flagged) throws Exception {
        uploads("late: " + policy);
        upload("alone", "2025-03-28T16:00", "first");
        upload("alone", TWO_DAYS_LATE, "first second");
        mark(new HandMarker("words"));

        assertThat(report("alone").deadlines().get(0).daysLate()).isEqualTo(2);
        assertThat(report("alone").notes().stream()
                        .anyMatch(note -> note.needsStaff() && note.message().contains("With its hand marks")))
                .isEqualTo(flagged);
    }

    private Report withDesign(String student, String mark) {
        new Overrides(MarkedAssignment.of(ledger, "words", null), student).setTask("design", mark, STAFF);
        return ledger.finalReport("words", student).orElseThrow();
    }
}
