package marker.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import marker.course.report.Report;
import marker.course.testing.Samples;
import marker.course.testing.WordMarker;
import marker.engine.result.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentCopyTest {
    private static final Report TYPICAL = Samples.report("typical", Samples.typical());

    private final StudentCopy copy = new StudentCopy(List.of(Path.of("/srv/our course"), Path.of("/")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            The code was killed. If this machine was short of memory, mark again with fewer --jobs. | The code was killed.
            The reference misses the limit. Raise the limit, or mark on a faster machine. | The reference misses the limit.
            It may be there, so staff should look. | It may be there.
            It uses reflection. Staff should read it. | It uses reflection.
            Staff should check why. | The marker has left a note for staff.
            So the marker's own copy of it was marked. The token was refused. | So the marker's own copy of it was marked.
            Could not read file:///srv/our course/out/a.txt: denied. | Could not read a.txt: denied.
            It is a link. Commit the files themselves. | It is a link. Commit the files themselves.
            It opens `/Users/me/a.txt` and src/srv/our course. | It opens `/Users/me/a.txt` and src/srv/our course.
            Staff chose commit 4f1c to count as on time: We will mark again. | Staff chose commit 4f1c to count as on time: We will mark again.
            """)
    void aNoteKeepsItsFactsAndLosesWhatIsForStaff(String written, String shown) {
        Report report = TYPICAL.withNote(Note.of(Note.Kind.INFO, written).forStaff());
        assertThat(copy.of(report).notes().get(0).message()).isEqualTo(shown);
    }

    @Test
    void theReasonForAFailureIsForStaff() {
        String reason = "The disk of /elsewhere is full.";
        Report error = Report.of("one", null, List.of(), new WordMarker().error(reason));
        assertThat(copy.of(error).failure())
                .contains("Staff can see the reason")
                .doesNotContain("elsewhere");
        assertThat(copy.of(TYPICAL.withLatestError(reason)).failure()).isEqualTo("Staff can see the reason.");
    }

    @Test
    void anOrdinaryReportIsUnchanged() {
        assertThat(copy.of(TYPICAL)).isEqualTo(TYPICAL);
    }
}
