package marker.course.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import marker.course.action.Scope;
import marker.course.hand.Allocation;
import marker.course.hand.MarkingSettings;
import marker.course.hand.Round;
import marker.course.hand.ScriptMarks;
import marker.course.ledger.ResultInputs;
import marker.course.roster.RosterColumns;
import marker.course.sheet.Sheet;
import marker.course.testing.Folders;
import org.junit.jupiter.api.Test;

class ModerationTest extends ReviewFixture {
    @Test
    void aSampledScriptHasNoMarkUntilBothAgreeOrItIsSettled() throws IOException {
        handIn("right", "3 7");
        giveToBoth("right");
        finish("right", "8", "magic");
        assertThat(marks("right")).isEqualTo("4 - - = awaiting-marking");
        finishSecond("right", "clear vague", "magic");
        assertThat(marks("right")).isEqualTo("4 - 5 = awaiting-marking");
        assertThat(scripts().stageOf(script("right"), assignment().standing())).isEqualTo(ScriptMarks.Stage.TO_SETTLE);

        ledger.actions()
                .record(MarkingSettings.KIND, Scope.of("words"), new MarkingSettings(false, BigDecimal.ONE), LECTURER);
        assertThat(marks("right")).isEqualTo("4 8 5 = 17");
        settle("right", "second", "4.5");
        assertThat(marks("right")).isEqualTo("4 7 4.5 = 15.5");
        new CommentBank(scripts()).changeRubric("2", "vague", "0.5", LECTURER);
        assertThat(marks("right")).isEqualTo("4 6.5 4.5 = 15");
        assertThat(flags("right")).isEmpty();
    }

    @Test
    void aSettlementForOtherWorkIsFlaggedUntilItIsMadeAgain() throws IOException {
        handIn("right", "3 7");
        giveToBoth("right");
        finish("right", "2", "");
        finishSecond("right", "4", "");
        settle("right", "3", "first");
        handIn("right", "3 7 far better");
        finish("right", "9", "");
        assertThat(marks("right")).isEqualTo("4 3 6 = 13");
        assertThat(flags("right")).singleElement().asString().contains("settle it again");

        settle("right", "first", "first");
        assertThat(marks("right")).isEqualTo("4 9 6 = 19");
        assertThat(flags("right")).isEmpty();
    }

    @Test
    void aSettledMarkIsFlaggedWhenTheMaximumChanges() throws IOException {
        handIn("right", "3 7");
        giveToBoth("right");
        finish("right", "clear apt", "");
        finishSecond("right", "muddled apt", "");
        settle("right", "8", "first");
        scheme.manual = List.of(DesignMarker.design("2", "20", "16"), DesignMarker.style("3", "6"));
        handIn();
        assertThat(flags("right")).singleElement().asString().contains("now out of 20");
    }

    @Test
    void aMemberWhoJoinsAGroupLaterGetsItsSettledMark() throws IOException {
        handIn("early", "3 7");
        giveToBoth("early");
        finish("early", "2", "");
        finishSecond("early", "9", "");
        settle("early", "second", "first");
        handIn("added", "3 7");
        List<String> members = List.of("added", "early");
        members.forEach(member -> ledger.results()
                .record(assignment().result(member).withDeadlines(List.of(), members), ResultInputs.UNKNOWN));
        assertThat(scripts().toMark())
                .singleElement()
                .extracting(Script::students)
                .isEqualTo(members);
        assertThat(marks("added")).isEqualTo("4 - - = awaiting-marking");

        finish("added", "2", "");
        assertThat(members).map(this::marks).containsOnly("4 9 6 = 19");
        assertThat(flags("added")).isEmpty();
    }

    @Test
    void sharingIsEvenLeavesBegunScriptsAndSamplesEachMarker() throws IOException {
        List<String> students = List.of("a", "b", "c", "d", "e", "f");
        handIn(students.stream().flatMap(id -> Stream.of(id, "3 7")).toArray(String[]::new));
        List.of("a", "b", "c").forEach(id -> save(id, Round.FIRST, false, List.of(), "1"));
        Sharing sharing = new Sharing(scripts());
        sharing.evenly(List.of("one", "two"), LECTURER);
        assertThat(students)
                .map(id -> allocation(id).first())
                .containsExactly("one", "one", "one", "two", "two", "two");

        assertThat(sharing.sample(34, List.of("one", "two"), LECTURER)).isEqualTo(4);
        assertThat(students)
                .map(this::allocation)
                .noneMatch(each -> each.first().equals(each.second()));
    }

    @Test
    void sharingByAColumnKeepsTheSample() throws IOException {
        handIn("a", "3 7", "b", "3 7");
        giveToBoth("a");
        Sheet roster = Sheet.read(
                Folders.write(folder.resolve("roster.csv"), "student,tutor\na,Two\nb,one\n"),
                "roster",
                List.of(RosterColumns.STUDENT),
                List.of());
        new Sharing(scripts()).byColumn(roster, "tutor", List.of("one", "two"), LECTURER);
        assertThat(allocation("a")).isEqualTo(new Allocation("two", "one"));
        assertThat(allocation("b")).isEqualTo(new Allocation("one", ""));
    }

    @Test
    void nobodyIsTheSecondMarkerOfTheirOwnMarking() throws IOException {
        handIn("a", "3 7");
        finish("a", "8", "");
        assertThatThrownBy(() -> new Sharing(scripts()).move(script("a"), new Allocation("", "One"), LECTURER))
                .hasMessageContaining("cannot be both");
    }

    @Test
    void eachMarkersMeanIsBesideTheChecksAndTheSecondMarks() throws IOException {
        handIn("a", "3 7", "b", "0 7");
        giveToBoth("a");
        finish("a", "8", "");
        finishSecond("a", "5.5", "");
        finish("b", "4", "magic");
        assertThat(new Moderation(scripts()).markers())
                .containsExactly(
                        new Moderation.MarkerFigures(
                                "one",
                                2,
                                2,
                                0,
                                0,
                                new BigDecimal("11.50"),
                                new BigDecimal("2.00"),
                                new BigDecimal("2.50")),
                        new Moderation.MarkerFigures("two", 0, 0, 1, 1, null, null, null));
    }

    private Allocation allocation(String student) {
        return Allocation.of(assignment().standing(), "words", student);
    }
}
