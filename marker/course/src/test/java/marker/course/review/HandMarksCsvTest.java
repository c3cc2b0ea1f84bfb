package marker.course.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import marker.course.action.Scope;
import marker.course.hand.MarkingSettings;
import marker.course.hand.StaffMarks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HandMarksCsvTest extends ReviewFixture {
    @BeforeEach
    void oneMarkedAndOneNot() throws IOException {
        handIn("done", "3 7", "007", "3 7 too");
        finish("done", "clear apt", "magic");
    }

    @Test
    void aTableComesBackUnchangedAndItsCommentsStayText() throws IOException {
        assertThat(read("student;task 2;Style;comment\n7;7,5;6;\"=1+1, \"\"é\"\"\n-2\"\n"))
                .isEqualTo(1);
        assertThat(marks("007")).isEqualTo("4 7.5 6 = 17.5");
        assertThat(commentsIn(report("007"))).containsExactly("=1+1, \"é\"\n-2");
        assertThat(export())
                .startsWith(
                        "student,marker,task 2,task 2 comment,task 3,task 3 comment,comment,version\r\n007,one,7.5,,6,,\"'=1+1");
        assertThat(read(export())).isZero();
    }

    @Test
    void aFormulasLastDigitsAreRoundedAway() throws IOException {
        read("student,task 2,task 3\n007,7.300000000000001,6.000000000000001\n");
        assertThat(marks("007")).isEqualTo("4 7.3 6 = 17.3");
    }

    @Test
    void anEmptyCellIsNeverFullMarks() throws IOException {
        read("student,task 2,task 3,task 3 comment\n007,7,,To do\n");
        assertThat(marks("007")).isEqualTo("4 - - = awaiting-marking");
    }

    @Test
    void aTableCanBeFilledInAColumnAtATime() throws IOException {
        String table = export();
        read(table.replace("007,,,,,", "007,,7,,,"));
        assertThat(export()).contains("007,one,7,,,");
        read(table.replace("007,,,,,", "007,,7,,5,"));
        assertThat(marks("007")).isEqualTo("4 7 5 = 16");
    }

    @Test
    void oneBadRowImportsNothing() {
        assertThatThrownBy(() -> read("student,task 2,task 3\n007,7,6\ndone,11,5\n"))
                .hasMessageContaining(":3")
                .hasMessageContaining("from 0 to 10");
        assertThat(marks("007")).isEqualTo("4 - - = awaiting-marking");
    }

    @Test
    void anOldTableUndoesNeitherARubricsValueNorAMarking() throws IOException {
        String old = export();
        new CommentBank(scripts()).changeRubric("2", "clear", "5", LECTURER);
        assertThatThrownBy(() -> read(old.replace("done,one,10,,5", "done,one,10,,4")))
                .hasMessageContaining("The rubric or the bank has changed");
        assertThat(read(old.replace("007,,,,,", "007,,7,,6,").replace("one,10,", "one,10.0,")))
                .isEqualTo(1);
        assertThat(marks("done")).isEqualTo("4 9 5 = 18");
        assertThatThrownBy(() -> read(old.replace("007,,,,,", "007,,1,,1,")))
                .hasMessageContaining("not based on that marking");
    }

    @Test
    void marksForWorkThatWasReplacedSinceTheExportAreFlagged() throws IOException {
        String old = export();
        handIn("007", "3 7 rewritten", "done", "3 7 rewritten");
        read(old.replace("007,,,,,", "007,,7,,6,"));
        assertThat(marks("007")).isEqualTo("4 7 6 = 17");
        assertThat(flags("007")).containsExactly(StaffMarks.OTHER_WORK);

        assertThat(read(export().replace("done,one,10,,", "done,one,10,Tidy,"))).isEqualTo(1);
        assertThat(flags("done")).containsExactly(StaffMarks.OTHER_WORK);
    }

    @Test
    void anAnonymousTableHasCodesAndTakesNoIds() throws IOException {
        ledger.actions()
                .record(MarkingSettings.KIND, Scope.of("words"), new MarkingSettings(true, BigDecimal.ZERO), LECTURER);
        assertThat(export()).doesNotContain("done");
        assertThatThrownBy(() -> read("script,task 2,task 3\n007,7,6\n"))
                .hasMessageContaining("not a script that you can mark");
        read("script,task 2,task 3\n" + script("007").code() + ",7,6\n");
        assertThat(marks("007")).isEqualTo("4 7 6 = 17");
    }

    private String export() {
        return new HandMarksCsv(scripts()).write(scripts().toMark());
    }

    private int read(String table) throws IOException {
        return new HandMarksCsv(scripts())
                .read(Files.writeString(folder.resolve("table.csv"), table), script -> true, script -> {}, ONE);
    }
}
