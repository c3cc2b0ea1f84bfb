package marker.course.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import marker.common.BadInputException;
import marker.course.hand.Round;
import marker.course.hand.StaffMarks;
import marker.engine.result.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HandMarksTest extends ReviewFixture {
    @BeforeEach
    void oneScript() throws IOException {
        handIn("right", "3 7");
    }

    @Test
    void thereIsNoMarkUntilEveryTaskIsFinished() {
        assertThat(marks("right")).isEqualTo("4 - - = awaiting-marking");
        assertThat(save("right", Round.FIRST, true, List.of(), "clear", "").lacking())
                .containsExactly("2");
        save("right", Round.FIRST, false, List.of(), "clear vague global", "magic long");
        assertThat(marks("right")).isEqualTo("4 - - = awaiting-marking");

        finish("right", "clear vague global", "magic long");
        assertThat(marks("right")).isEqualTo("4 5.5 2.5 = 12");
        assertThat(flags("right")).isEmpty();
    }

    @Test
    void aTypedMarkIsTheMarkAndWhatIsNotValidSavesNothing() {
        finish("right", "7,25", "");
        assertThatThrownBy(() -> finish("right", "10.5", "")).hasMessageContaining("from 0 to 10");
        assertThatThrownBy(() -> finish("right", "clear muddled apt", "")).hasMessageContaining("two levels");
        assertThatThrownBy(() -> finish("right", "superb", "")).hasMessageContaining("no item `superb`");
        assertThat(marks("right")).isEqualTo("4 7.25 6 = 17.25");
    }

    @Test
    void aBankCommentCostsOnceFollowsTheBankAndNeverGoesBelowZero() {
        CommentBank bank = new CommentBank(scripts());
        String id = bank.add("Name this.", "3", "-0.5", ONE);
        save("right", Round.FIRST, true, List.of(fromBank(1, id), fromBank(2, id)), "clear apt", "magic");
        assertThat(marks("right")).isEqualTo("4 10 4.5 = 18.5");
        assertThat(commentsIn(report("right")))
                .containsExactly("work.scala:1: Name this. (−0.5)", "work.scala:2: Name this.");

        bank.change(id, "Name this.", "3", "6", true, LECTURER);
        assertThat(marks("right")).isEqualTo("4 10 0 = 14");
    }

    @Test
    void aRubricsValueFollowsWhicheverWasChangedLast() throws IOException {
        finish("right", "clear apt", "");
        new CommentBank(scripts()).changeRubric("2", "clear", "5", LECTURER);
        handIn();
        assertThat(marks("right")).isEqualTo("4 9 6 = 19");

        scheme.manual = List.of(DesignMarker.design("2", "10", "5.5"), DesignMarker.style("3", "6"));
        handIn();
        assertThat(marks("right")).isEqualTo("4 9.5 6 = 19.5");
        assertThat(flags("right")).isEmpty();
    }

    @Test
    void aDroppedItemAndANewMaximumStandAndAreFlagged() throws IOException {
        finish("right", "9", "magic");
        scheme.manual = List.of(DesignMarker.manual("2", "Design", "8"), DesignMarker.manual("3", "Style", "6"));
        handIn();
        assertThat(marks("right")).isEqualTo("4 8 5 = 17");
        assertThat(String.join("\n", flags("right")))
                .contains("out of 10, and it is now out of 8", "`magic`, which the rubric no longer has");

        finish("right", "7", "5");
        assertThat(flags("right")).isEmpty();
    }

    @Test
    void aDroppedCriterionStopsCountingOnceTheScriptIsMarkedAgain() throws IOException {
        finish("right", "muddled apt", "");
        scheme.manual = List.of(
                DesignMarker.manual(
                        "2",
                        "Design",
                        "10",
                        DesignMarker.item("tidy", "Layout", "3"),
                        DesignMarker.item("apt", "Names", "4")),
                DesignMarker.style("3", "6"));
        handIn();
        save("right", Round.FIRST, false, List.of(), "apt", "magic");
        assertThat(marks("right")).isEqualTo("4 6 5 = 15");
        assertThat(flags("right")).hasSize(1);

        finish("right", "muddled tidy apt", "");
        assertThat(marks("right")).isEqualTo("4 7 6 = 17");
        assertThat(flags("right")).isEmpty();
    }

    @Test
    void marksForOtherWorkStandAndAreFlaggedUntilConfirmed() throws IOException {
        finish("right", "8", "");
        handIn("right", "3 7 rewritten");
        save("right", Round.FIRST, false, List.of(), "7", "");
        assertThat(marks("right")).isEqualTo("4 7 6 = 17");
        assertThat(flags("right")).containsExactly(StaffMarks.OTHER_WORK);

        finish("right", "7", "");
        assertThat(flags("right")).isEmpty();
    }

    @Test
    void aNewTaskOfDeductionsGetsNoFullMarksFromAnAutomaticSave() throws IOException {
        scheme.manual = List.of(DesignMarker.design("2", "10", "6"));
        handIn();
        finish("right", "8");
        scheme.manual = List.of(DesignMarker.design("2", "10", "6"), DesignMarker.style("3", "6"));
        handIn();
        save("right", Round.FIRST, false, List.of(), "8", "");
        assertThat(report("right").status()).isEqualTo(Status.AWAITING_MARKING);
    }

    @Test
    void aSchemeThatRenumbersAMarkedTaskIsRefused() throws IOException {
        scheme.manual = List.of(DesignMarker.style("2", "6"), DesignMarker.design("3", "10", "6"));
        handIn();
        finish("right", "5", "9");
        scheme.manual = List.of(
                DesignMarker.manual("2", "Plan", "5"),
                DesignMarker.style("3", "6"),
                DesignMarker.design("4", "10", "6"));
        assertThatThrownBy(this::handIn)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("`Style` was task 2, and is now task 3; `Design` was task 3, and is now task 4");
        assertThat(marks("right")).isEqualTo("4 5 9 = 18");

        scheme.manual = List.of(
                DesignMarker.manual("plan", "Plan", "5"),
                DesignMarker.style("2", "6"),
                DesignMarker.design("3", "10", "6"));
        handIn();
        assertThat(marks("right")).isEqualTo("4 - 5 9 = awaiting-marking");
    }

    @Test
    void aRemovedTasksOverrideDoesNotPassToItsNeighbour() throws IOException {
        overrides("right").setTask("2", "1", LECTURER);
        scheme.manual = List.of(DesignMarker.style("2", "6"));
        assertThatThrownBy(this::handIn).hasMessageContaining("`Style` was task 3, and is now task 2");

        scheme.manual = List.of(DesignMarker.style("3", "6"));
        handIn();
        assertThat(flags("right")).containsExactly("Staff set the mark of task 2, which the scheme no longer has.");
    }

    @Test
    void anErrorKeepsHandMarksAndNoWorkNeedsNone() throws IOException {
        finish("right", "8", "");
        handIn("right", "error", "failing", "error", "absent", "");
        assertThat(marks("right")).isEqualTo("4 8 6 = 18");
        assertThat(marks("failing")).isEqualTo("- - - = error");
        assertThat(marks("absent")).isEqualTo("0 0 0 = no-submission");
        assertThat(scripts().toMark()).extracting(Script::student).containsExactly("right");
    }

    @Test
    void theTotalsOverrideAndATasksAreWithdrawnApart() throws IOException {
        overrides("right").setTask("2", "7", LECTURER);
        overrides("right").setTotal("15", LECTURER);
        assertThat(marks("right")).isEqualTo("4 7 - = 15");
        overrides("right").clear(LECTURER);
        assertThat(marks("right")).isEqualTo("4 7 - = awaiting-marking");

        overrides("right").setTask("3", "2", LECTURER);
        scheme.sumOutOf = "5";
        handIn();
        assertThat(marks("right")).isEqualTo("5 7 2 = 14");
        overrides("right").clearTask("2", LECTURER);
        assertThat(marks("right")).isEqualTo("5 - 2 = awaiting-marking");
    }

    @Test
    void aSaveFromAnOldPageOverwritesNothing() {
        finish("right", "8", "");
        HandMarking.Draft stale = new HandMarking.Draft(
                0,
                script("right").work(),
                Map.of("2", new HandMarking.Entered(List.of(), "1", "")),
                List.of(),
                "",
                true);
        assertThatThrownBy(() -> new HandMarking(scripts(), script("right"), Round.FIRST)
                        .save(stale, assignment().result("right"), TWO))
                .isInstanceOf(ChangedMeanwhile.class);
        assertThat(marks("right")).isEqualTo("4 8 6 = 18");
    }
}
