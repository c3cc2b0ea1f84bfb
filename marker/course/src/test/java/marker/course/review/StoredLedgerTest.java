package marker.course.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import marker.course.action.Action;
import marker.course.action.Standing;
import marker.course.action.StoredAction;
import marker.course.batch.LostOverrides;
import marker.course.hand.Allocation;
import marker.course.hand.ChosenFile;
import marker.course.hand.Hold;
import marker.course.hand.MarkingSettings;
import marker.course.ledger.Decisions;
import marker.course.ledger.History;
import marker.course.ledger.Ledger;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import org.junit.jupiter.api.Test;

/** The samples stand for every ledger that is in use, so they must never be written again. */
class StoredLedgerTest extends ReviewFixture {
    private static final List<String> STUDENTS = List.of("absent", "appealed", "draft", "grouped", "settled", "total");

    @Test
    void aLedgerOfVersionOneTakesActions() throws IOException {
        open("ledger-version-1");
        Report before = report("overridden");
        assertThat(ledger.decisions().releases("words"))
                .map(Decisions.Release::reason)
                .containsExactly("");
        assertThat(ledger.results().paths("words", "overridden")).isEmpty();
        assertThat(ledger.results().hasManualTasks("words", "overridden")).isFalse();
        assertThat(before.mark()).isEqualByComparingTo("7.25");

        overrides("overridden").clear(LECTURER);
        overrides("overridden").setTask("2", "5", LECTURER);
        assertThat(report("overridden").task("2").orElseThrow().mark()).isEqualByComparingTo("5");
        assertThat(report("overridden").penalty()).isEqualTo(before.penalty());
        assertThat(flags("overridden")).anyMatch(flag -> flag.contains("late penalty"));
    }

    /** The folder is as the release before hand marking wrote it, without its pages and its cache. */
    @Test
    void anOlderFolderKeepsItsMarksAndTakesATasksOverride() throws IOException {
        String sample = "reports-with-ledger-version-1";
        open(sample);
        for (String student : List.of("absent", "overridden", "right")) {
            copy(sample, "students/" + student + "/report.json");
        }
        copy(sample, "marks.csv");
        String written = marksCsv();
        LostOverrides.requireNone(out);
        assertThat(assignment().isReleased()).isTrue();

        overrides("right").setTask("1", "1.5", LECTURER);
        assignment().catchUp(() -> {});
        assertThat(marksCsv())
                .endsWith("absent,no-submission,0,2,0\noverridden,marked,1,2,0\nright,marked,1.5,2,1.5\n");
        overrides("right").clearTask("1", LECTURER);
        assignment().catchUp(() -> {});
        assertThat(marksCsv()).isEqualTo(written);
    }

    @Test
    void aLedgerOfVersionTwoGivesTheSameMarks() throws IOException {
        open("ledger-version-2");
        assertThat(STUDENTS)
                .map(this::marks)
                .containsExactly(
                        "0 0 0 = no-submission",
                        "4 6.5 6 = 16.5",
                        "4 - - = awaiting-marking",
                        "1.5 4.5 4.5 = 10.5",
                        "4 6 5 = 15",
                        "4 - - = 11");
        assertThat(STUDENTS).flatMap(this::flags).isEmpty();
        assertThat(commentsIn(report("grouped")))
                .containsExactly("You multiply.", "work.scala:1: Name this number. (−0.5)", "work.scala:1: Tidy.");
    }

    @Test
    void aLedgerOfVersionTwoKeepsItsOtherDecisions() throws IOException {
        open("ledger-version-2");
        Standing standing = assignment().standing();
        assertThat(ledger.actions().since(0))
                .map(StoredAction::kind)
                .containsOnly(
                        "allocation",
                        "appeal",
                        "appeal-answer",
                        "bank-comment",
                        "chosen-file",
                        "group-comment",
                        "hold",
                        "marking",
                        "marking-settings",
                        "re-mark",
                        "rubric-value",
                        "run-source",
                        "saved-comment",
                        "script-salt",
                        "settlement",
                        "staff",
                        "task-override",
                        "total-changed");
        assertThat(Hold.isOn(standing, "words", "draft")).isTrue();
        assertThat(MarkingSettings.of(standing, "words")).isEqualTo(new MarkingSettings(true, new BigDecimal("0.5")));
        assertThat(Allocation.of(standing, "words", "settled")).isEqualTo(new Allocation("one", "two"));
        assertThat(ChosenFile.allFor(standing, "words", "draft"))
                .map(Action::content)
                .containsExactly(new ChosenFile("work.scala", "sum.scala"));
        assertThat(RunSource.of(assignment()))
                .contains(new RunSource("/course/words", "/course/work", "", "", "", "PT5S"));
        assertThat(new StaffList(ledger)
                        .withToken("sample")
                        .map(each -> each.content().role()))
                .contains(StaffList.Role.MARKER);
        assertThat(script("draft").code()).isEqualTo("SD9C3DA56");
        assertThat(Journal.of(ledger, "appealed", Set.of()))
                .map(History.Event::detail)
                .containsSubsequence(
                        "released by lecturer: Agreed.",
                        "task 2: \"Why?\" by appealed",
                        "task 2, now 6.5: \"Upheld.\" by lecturer: Agreed.");
    }

    @Test
    void itsReportsFitTheSchema() throws IOException {
        open("ledger-version-2");
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(
                        Files.readString(
                                Path.of(System.getProperty("project.root"), "docs/schemas/report.schema.json")),
                        InputFormat.JSON);
        for (String student : STUDENTS) {
            byte[] json = ReportJson.write(report(student));
            assertThat(schema.validate(new String(json, StandardCharsets.UTF_8), InputFormat.JSON))
                    .as(student)
                    .isEmpty();
            assertThat(ReportJson.parse(json)).contains(report(student));
        }
    }

    private void open(String sample) throws IOException {
        ledger.close();
        out = folder.resolve(sample);
        copy(sample, "ledger.sqlite");
        ledger = Ledger.open(out);
    }

    private void copy(String sample, String path) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/" + sample + "/" + path)) {
            Files.createDirectories(out.resolve(path).getParent());
            Files.copy(in, out.resolve(path));
        }
    }
}
