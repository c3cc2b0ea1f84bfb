package marker.course.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marker.course.action.Scope;
import marker.course.hand.Hold;
import marker.course.hand.Round;
import marker.course.ledger.History;
import org.junit.jupiter.api.Test;

class AppealsAndStaffTest extends ReviewFixture {
    @Test
    void anAppealIsAskedOnceInTimeAndItsAnswerSetsTheMark() throws IOException {
        handIn("right", "3 7");
        finish("right", "4", "");
        Appeals appeals = new Appeals(assignment());
        assertThatThrownBy(() -> appeals.ask("right", "2", "Why?", Instant.EPOCH))
                .hasMessageContaining("has ended");
        assertThatThrownBy(() -> appeals.ask("right", "9", "Why?", Instant.MAX)).hasMessageContaining("no task `9`");
        appeals.ask("right", "2", "Why?", Instant.MAX);
        assertThatThrownBy(() -> appeals.ask("right", "2", "And?", Instant.MAX)).hasMessageContaining("already asked");

        long request = appeals.all().get(0).request().id();
        appeals.answer(request, 0, "Uphled.", "6.5", LECTURER);
        assertThatThrownBy(() -> appeals.answer(request, 0, "No.", "1", TWO)).isInstanceOf(ChangedMeanwhile.class);
        appeals.answer(request, appeals.all().get(0).answer().orElseThrow().id(), "Upheld.", "", LECTURER);
        assertThat(marks("right")).isEqualTo("4 6.5 6 = 16.5");
        assertThat(Journal.of(ledger, "right", Set.of()))
                .map(History.Event::detail)
                .containsSubsequence(
                        "marked (task 2: 4; task 3: []; 0 line comments) by one", "task 2: \"Why?\" by right",
                        "task 2: 6.5/10 by lecturer: On appeal: Uphled.",
                                "task 2, now 6.5: \"Upheld.\" by lecturer: Agreed.");
    }

    @Test
    void unfinishedMarkingStandsInTheWayOfAReleaseUnlessItIsHeldBack() throws IOException {
        handIn("right", "3 7", "waiting", "3 7 too");
        finish("right", "4", "");
        assertThat(releasing().obstacles()).singleElement().asString().contains("not finished for 1 student");
        ledger.actions().record(Hold.KIND, Scope.of("words", "waiting"), new Hold(true), LECTURER);
        assertThat(releasing().obstacles()).isEmpty();
        assertThat(releasing().release(false, LECTURER).get(0)).contains("released for 1 student.");
        assertThatThrownBy(() -> save("right", Round.FIRST, false, List.of(), "", ""))
                .hasMessageContaining("has seen a mark");
    }

    @Test
    void onlyAMembersLatestTokenSignsThemIn() {
        StaffList staff = new StaffList(ledger);
        String old = staff.add("Tutor", StaffList.Role.MARKER, LECTURER);
        String fresh = staff.add(" tutor ", StaffList.Role.LECTURER, LECTURER);
        assertThat(staff.withToken(old)).isEmpty();
        assertThat(staff.withToken(fresh)
                        .map(each ->
                                each.content().name() + " " + each.content().role()))
                .contains("Tutor LECTURER");
        staff.withdraw("TUTOR", LECTURER);
        assertThat(staff.withToken(fresh)).isEmpty();
        assertThat(staff.withToken("")).isEmpty();
        assertThatThrownBy(() -> staff.add("Staff token", StaffList.Role.MARKER, LECTURER))
                .hasMessageContaining("cannot be a name");
    }

    private Releasing releasing() {
        return new Releasing(assignment(), Optional::empty, ZoneOffset.UTC);
    }
}
