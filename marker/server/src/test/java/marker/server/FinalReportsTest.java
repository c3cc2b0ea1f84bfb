package marker.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.common.BadInputException;
import marker.course.ledger.Ledger;
import marker.course.sqlite.Database;
import org.junit.jupiter.api.Test;

/** What keeps a released report from its student. */
class FinalReportsTest extends ReleasedCourse {
    @Test
    void mendedRowsHideTheOthersMarkUntilTheServerHasMarkedAgain() throws Exception {
        rig.roster("one two", "two one");
        startAndRelease();
        String wrong = rig.link("two");
        rig.server.close();
        rig.roster("one one", "two two");

        rig.listen();
        assertThat(rig.get(wrong).statusCode()).isEqualTo(404);
        assertOpensNoFinalReport(rig.link("one"));
        assertOpensNoFinalReport(rig.link("two"));
        assertThat(rig.get(rig.link("two")).body()).contains("not ready").doesNotContain("0.5 / 10");
        assertThat(rig.asStaff("/staff/").body()).contains("no longer the student", "`one`, `two`");
        for (String file : List.of("marks.csv", "students/two/report.json")) {
            assertThat(rig.asStaff("/staff/final/words/" + file).statusCode()).isEqualTo(409);
        }

        rig.server.startMarking();
        rig.until(() -> rig.asStaff("/staff/final/words/marks.csv").body().contains("two,marked,9.5"));
        assertThat(rig.get(rig.link("two")).body()).contains(Rig.HIDDEN, "<b>9.5</b>");
        assertThat(rig.asStaff("/staff/").body()).doesNotContain("no longer the student");
    }

    @Test
    void aRepositorysNewStudentIsNotShownItsEarlierMarks() throws Exception {
        startAndRelease();
        rig.awaitStatus(rig.push("one", "first second"), "success");

        rig.roster("successor one", "two two");
        rig.restart();

        rig.until(() -> rig.get(rig.link("successor")).body().contains("10 / 10"));
        assertThat(rig.get(rig.link("successor")).body()).doesNotContain("0.5 / 10");
    }

    @Test
    void anExtensionHidesTheFinalReportWhileItRuns() throws Exception {
        startAndRelease();
        Path extensions = rig.folder.resolve("extensions.csv");
        Files.writeString(extensions, "student,deadline\none,2999-01-01\n");
        rig.course("", ASSIGNMENT + ", extensions: extensions.csv");

        rig.restart();

        assertOpensNoFinalReport(rig.link("one"));
        assertThat(rig.get(rig.link("one")).body()).contains("You can still hand in until 2999-01-01 17:00");
        assertThat(rig.get(rig.link("two")).body()).contains(Rig.HIDDEN);
        assertThat(rig.asStaff("/staff/").body()).contains("`one` can still hand in");
        assertThat(rig.log).anyMatch(line -> line.contains("`one` can still hand in"));

        Files.writeString(extensions, "student,deadline\none,2020-01-26\n");
        rig.restart();
        assertOpensTheFinalReportOfOne(rig.link("one"));
    }

    @Test
    void aLedgerThatHasLostAnOverrideShowsNoMarkAndStartsNoServer() throws Exception {
        startAndRelease();
        try (Database ledger = Ledger.SCHEMA.open(Ledger.fileIn(rig.out()))) {
            ledger.execute("DROP TRIGGER overrides_refuse_delete; DELETE FROM overrides");
        }

        assertOpensNoFinalReport(rig.link("one"));
        assertThat(rig.asStaff("/staff/").body()).contains("marker recover");
        assertThatThrownBy(rig::restart).isInstanceOf(BadInputException.class).hasMessageContaining("marker recover");
    }
}
