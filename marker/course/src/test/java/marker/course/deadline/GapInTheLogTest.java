package marker.course.deadline;

import static marker.course.testing.SampleCourse.NEW_BRANCH;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** GitHub's activity log An entry is missing. */
class GapInTheLogTest extends CourseFixture {
    private static final String NEXT_DAY = "2025-03-29T09:00";

    @Test
    void aCommitThatTheLogLacksIsFlaggedUntilTheLogHasIt() throws IOException {
        String first = course.push("a", EARLY, "first");
        String dropped = course.commit("a", IN_TIME, "second");
        course.push("a", LATE, "first second");
        summary();
        assertThat(course.outcome("a")).isEqualTo("0.5 activity flagged");
        assertThat(course.notes("a")).contains("An entry is missing", dropped.substring(0, 10));

        course.log("a", "main", first, dropped, IN_TIME, "push");
        summary();
        assertThat(course.outcome("a")).isEqualTo("9.5 activity");
    }

    @Test
    void everyGapThatMayHideAPushInTimeIsFlagged() throws IOException {
        String first = course.push("returns", EARLY, "first");
        course.log("returns", "main", "f".repeat(40), first, LATE, "force_push");

        String older = course.push("rewinds", EARLY, "second");
        course.push("rewinds", IN_TIME, "first");
        course.log("rewinds", "main", older, course.commit("rewinds", LATE, "late"), LATE, "force_push");

        course.push("starts-again", EARLY, "first");
        course.log(
                "starts-again",
                "main",
                NEW_BRANCH,
                course.commit("starts-again", LATE, "second"),
                LATE,
                "branch_creation");

        summary();
        assertThat(course.outcome("returns")).isEqualTo("0.5 activity flagged");
        assertThat(course.outcome("rewinds")).isEqualTo("0.5 activity flagged");
        assertThat(course.outcome("starts-again")).isEqualTo("0.5 activity flagged");
    }

    @Test
    void aGapThatCannotChangeTheCommitIsNotFlagged() throws IOException {
        course.push("late-gap", EARLY, "first");
        course.commit("late-gap", LATE, "second");
        course.push("late-gap", NEXT_DAY, "first second");

        course.push("early-gap", EARLY, "template");
        course.commit("early-gap", EARLY, "first");
        course.push("early-gap", IN_TIME, "second");
        course.push("early-gap", LATE, "first second");

        assertThat(summary().needingStaff()).isEmpty();
        assertThat(course.outcome("late-gap")).isEqualTo("0.5 activity");
        assertThat(course.outcome("early-gap")).isEqualTo("9.5 activity");
    }
}
