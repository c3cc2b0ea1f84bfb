package marker.course.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marker.course.testing.FaultyWork;
import marker.engine.result.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaffAdviceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            INFO     | The code was killed. If this machine was short of memory, mark again with fewer --jobs. | The code was killed.
            MISSING  | The work may be in a.txt, so staff should look.                  | The work may be in a.txt.
            INFO     | So the marker's own copy of it was marked. ssh://host/a: refused | So the marker's own copy of it was marked.
            INFO     | One file was read. It lies in /srv/course/out.                   | One file was read.
            WITHHELD | `a` was left out because it threw an error (/home/me/a.txt).     | `a` was left out because it threw an error (/home/me/a.txt).
            ERROR    | Cannot write /srv/course/out. Fix that.                          | The marker could not mark this submission. Staff can see the reason.
            ERROR    | The submission holds more than 9 files. Remove build output.     | The marker could not mark this submission. The submission holds more than 9 files. Remove build output.
            """)
    void aStudentGetsTheFactsThatAreAboutTheirWork(Note.Kind kind, String message, String shown) {
        Report report = FaultyWork.report(List.of(Note.of(kind, message).forStaff()));
        assertThat(report.forStudent().notes().stream().map(ReportNote::message).collect(joining()))
                .isEqualTo(shown);
    }

    @Test
    void aFailedRunIsToldWithoutItsReason() {
        assertThat(FaultyWork.report()
                        .withLatestError("/srv/git/a.git is gone.")
                        .forStudent()
                        .latestError())
                .isEqualTo("Staff can see the reason.");
    }
}
