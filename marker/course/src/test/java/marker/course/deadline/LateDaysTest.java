package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import marker.common.BadInputException;
import marker.common.Threads;
import marker.course.ledger.Decisions;
import marker.course.ledger.Ledger;
import marker.course.testing.SampleCourse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LateDaysTest extends UploadFixture {
    private static final String OTHER = "/  - {path: other, deadline: 2025-04-28 17:00}";

    @BeforeEach
    void beforeTheDeadline() {
        at("2025-03-27T12:00");
    }

    @Test
    void theBudgetIsForTheCourseAndAnAssignmentMayHaveALimit() throws IOException {
        uploads("late-days: 2", OTHER, "/late-days: 3");
        assertRefused(() -> spend("alone", 3), "At most 2 late days");
        assertRefused(() -> spend("alone", -1), "at least one");
        assertThat(spend("alone", 2).left()).isEqualTo(1);

        assertThat(dueFor(timetable(), "alone"))
                .as("across the change of the clocks")
                .containsExactly("2025-03-30T17:00");
        Timetable other = timetable("other", ledger);
        assertRefused(
                () -> new LateDays(other).spend(other.members().named("alone"), 2, STAFF), "only 1 late day left");
    }

    @Test
    void twoProcessesCannotSpendTheSameDays() throws Exception {
        uploads(OTHER, "/late-days: 3");
        try (Ledger second = Ledger.open(out, clock)) {
            List<Boolean> spent = Threads.map(List.of(timetable(), timetable("other", second)), 2, timetable -> {
                try {
                    return new LateDays(timetable)
                                    .spend(timetable.members().named("alone"), 2, STAFF)
                                    .spent()
                            == 2;
                } catch (BadInputException refused) {
                    return false;
                }
            });
            assertThat(spent).containsExactlyInAnyOrder(true, false);
        }
        assertThat(balance("alone").left()).isEqualTo(1);
    }

    @Test
    void everyMemberOfAGroupPays() throws IOException {
        write("solo.csv", "student", "left", "right");
        uploads("/  - {path: other, roster: solo.csv, deadline: 2025-04-28 17:00}", "/late-days: 3");
        Timetable other = timetable("other", ledger);
        new LateDays(other).spend(other.members().named("right"), 2, STAFF);

        assertRefused(() -> spend("left", 2), "each member");
        spend("left", 1);
        assertThat(List.of(balance("left").left(), balance("right").left())).containsExactly(2, 0);
        assertThat(dueFor(timetable(), "right")).containsExactly("2025-03-29T17:00");
    }

    @Test
    void aDayCanBeTakenBackUntilItBegins() throws IOException {
        uploads("/late-days: 3");
        LateDays days = new LateDays(timetable());
        Member member = timetable().members().named("alone");
        days.setTo(member, 3, STAFF);
        assertThat(days.setTo(member, 3, STAFF).spent())
                .as("a form that is sent twice")
                .isEqualTo(3);
        at("2025-03-28T17:01");

        assertThat(days.balance(member).canTakeBack()).isEqualTo(2);
        assertRefused(() -> days.takeBack(member, 3, STAFF), "once it has begun");
        assertThat(days.setTo(member, 1, STAFF).left()).isEqualTo(2);
    }

    @Test
    void daysThatAnExtensionHasMadeNeedlessComeBack() throws Exception {
        uploads("/late-days: 3");
        spend("alone", 3);
        upload("alone", "2025-03-31T12:00", "second");
        at("2025-04-10T12:00");
        assertThat(balance("alone").canTakeBack()).isZero();

        new GrantedExtensions(timetable()).grant("alone", "", "2", STAFF);
        assertThat(balance("alone").canTakeBack()).isEqualTo(2);
    }

    @Test
    void afterTheDeadlineOnlyDaysThatHelpAreOffered() throws Exception {
        uploads("/late-days: 4");
        upload("left", "2025-03-28T18:00", "second");
        at("2025-03-30T18:00");

        assertThat(balance("alone").canSpend()).containsExactly(3, 4);
        assertThat(balance("left").canSpend()).containsExactly(1, 2, 3, 4);
        assertRefused(() -> spend("alone", 1), "would still have passed");
        spend("left", 1);
        assertThat(mark()).containsEntry("right", "9.5");
        assertThat(notes("right")).contains("With 1 late day spent, your deadline was 2025-03-29 17:00 GMT.");

        assertThat(timetable().openUntil(clock.instant())).contains(SampleCourse.time("2025-04-01T17:00"));
        at("2025-04-01T17:01");
        assertThat(balance("alone").whyNot()).contains("too late");
    }

    @Test
    void theyComeAfterAnExtensionAndBeforeAPenalty() throws Exception {
        uploads("late: {per-day: 10%, days: 5}", "/late-days: 2");
        new GrantedExtensions(timetable()).grant("alone", "", "3", STAFF);
        upload("alone", "2025-04-03T12:00", "first second");
        at("2025-04-03T12:01");
        assertThat(mark()).containsEntry("alone", "7");

        spend("alone", 2);
        assertThat(mark()).containsEntry("alone", "9");
    }

    @Test
    void noneIsSpentOnceAFinalReportCouldHaveBeenSeen() throws IOException {
        uploads("/late-days: 5");
        new GrantedExtensions(timetable()).grant("left", "", "7", STAFF);
        at("2025-03-28T18:00");
        mark();
        ledger.decisions().record(new Decisions.Release("words", true, "staff", clock.instant()));
        ledger.decisions().record(new Decisions.Release("words", false, "staff", clock.instant()));
        at("2025-03-28T19:00");
        new GrantedExtensions(timetable()).grant("alone", "", "1", STAFF);

        assertRefused(() -> spend("alone", 1), "have been released");
        assertThat(spend("left", 1).spent())
                .as("their extension has kept the report from them")
                .isEqualTo(1);
    }

    private LateDays.Balance spend(String student, int days) {
        return new LateDays(timetable()).spend(timetable().members().named(student), days, STAFF);
    }

    private LateDays.Balance balance(String student) {
        return new LateDays(timetable()).balance(timetable().members().named(student));
    }
}
