package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import marker.course.batch.WrittenReports;
import marker.course.ledger.Ledger;
import marker.course.ledger.StaffDecision;
import marker.course.report.Report;
import marker.course.summary.Summary;
import marker.course.testing.SampleCourse;
import marker.course.testing.WordMarker;
import marker.engine.result.Mode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A course whose tasks, `first` and `second`, are worth 0.5 and 9.5. Its deadline is two days before the clocks change. */
abstract class CourseFixture {
    static final String DEADLINE = "deadline: 2025-03-28 17:00";
    static final String EARLY = "2025-03-27T09:00";
    static final String IN_TIME = "2025-03-28T16:00";
    static final String LATE = "2025-03-28T18:00";

    final WordMarker marker = new WordMarker();
    SampleCourse course;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        course = new SampleCourse(folder, "words", "work.scala");
        course.write(true, DEADLINE);
    }

    @AfterEach
    void close() {
        course.close();
    }

    Summary summary() {
        return course.mark(marker, (row, done, total) -> {});
    }

    /** Does what `marker override` does. */
    void rule(String student, String mark, String commit) throws IOException {
        try (Ledger ledger = Ledger.open(course.out)) {
            Report now = ledger.results()
                    .latest("words", student, Mode.FINAL)
                    .orElseThrow()
                    .report();
            ledger.decisions()
                    .record(new StaffDecision(
                            "words",
                            student,
                            mark == null ? null : new BigDecimal(mark),
                            commit,
                            null,
                            now.mark(),
                            now.outOf(),
                            "<appeal>",
                            "staff",
                            Instant.now()));
            assertThat(WrittenReports.refresh(course.out.resolve("words"), ledger, "words", List.of(student), () -> {}))
                    .isTrue();
        }
    }
}
