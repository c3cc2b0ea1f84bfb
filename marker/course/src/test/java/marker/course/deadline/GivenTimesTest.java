package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Canvas and plain folders, which say little or nothing of times. */
class GivenTimesTest extends HandInFixture {
    private static final String POLICY = "late: {per-day: 10%, days: 5}";

    @Test
    void lateWorkFromCanvasIsFlaggedUntilStaffGiveItsTime() throws IOException {
        course(DEADLINE, POLICY, "submissions: download.zip");
        zip("download.zip", "early_11_901_work.scala", "first second", "late_LATE_12_902_work.scala", "first second");
        assertThat(mark()).isEqualTo(Map.of("early_11", "10", "late_12", "10!"));
        assertThat(notes("late_12")).containsOnlyOnce("Canvas says");

        GivenTimes times = new GivenTimes(timetable());
        assertRefused(() -> times.give("12", "2025-03-29", STAFF), "no time of day");
        assertRefused(() -> times.give("12", "2026-03-29 10:00", STAFF), "still to come");
        assertRefused(() -> times.give("late_13", "2025-03-29 10:00", STAFF), "did you mean `late_12`");
        assertRefused(() -> times.withdraw("12", STAFF), "no time of handing in");
        clock.skip(Duration.ofMinutes(1));
        times.give("12", "2025-03-29 17:00", STAFF);
        assertThat(UnmarkedChanges.of(timetable())).get().asString().contains("`late_12`");
        assertThat(mark()).containsEntry("late_12", "9");

        times.withdraw("late_12", STAFF);
        assertThat(mark()).containsEntry("late_12", "10!");
    }

    @Test
    void aTimeStaysWithTheWorkThatItWasGivenFor() throws IOException {
        course(DEADLINE, POLICY, "submissions: download.zip", "times: times.csv");
        write("times.csv", "student,handed in", "twice_12,28/03/2025 18:00");
        zip("download.zip", "again_11_901_work.scala", "first", "twice_LATE_12_902_work.scala", "second");
        assertThat(mark()).isEqualTo(Map.of("again_11", "0.5", "twice_12", "8.5"));

        zip(
                "download.zip",
                "again_LATE_11_903_work-1.scala",
                "first second",
                "twice_LATE_12_904_work-1.scala",
                "first second");
        assertThat(mark()).isEqualTo(Map.of("again_11", "0.5!", "twice_12", "8.5!"));

        write("times.csv", "student,handed in", "twice_12,31/03/2025 18:00", "11,2025-03-28 18:00");
        assertThat(mark()).isEqualTo(Map.of("again_11", "9", "twice_12", "8.5"));

        write("times.csv", "student,handed in", "nobody,2025-03-28 18:00");
        assertRefused(this::mark, "times.csv:2", "`nobody` is not a student");
    }

    @Test
    void canvasNamesAreFoundOnARoster() throws IOException {
        course(DEADLINE, "submissions: download.zip", "/roster: roster.csv");
        write(
                "roster.csv",
                "student,name,canvas id,group",
                "k1,Givén Family,,",
                "k2,,12,",
                "k3,,13,Red Team",
                "k4,,,Red Team",
                "k5,Same Name,,",
                "k6,Same Name,,");
        zip(
                "download.zip",
                "familygiven_11_901_work.scala",
                "first",
                "renamed_12_902_work.scala",
                "second",
                "redteam_13_903_work.scala",
                "first second",
                "namesame_15_904_work.scala",
                "first");

        assertThat(mark())
                .isEqualTo(Map.of(
                        "k1",
                        "0.5",
                        "k2",
                        "9.5",
                        "k3",
                        "10",
                        "k4",
                        "10",
                        "k5",
                        "no submission!",
                        "k6",
                        "no submission!",
                        "namesame_15",
                        "0.5"));
    }

    @Test
    void aFolderHasNoTimesButWhatWasSeenBeforeTheDeadlineIsOnTime() throws IOException {
        course(DEADLINE, POLICY, "submissions: work");
        write("work/early/src/work.scala", "second");
        at("2025-03-28T16:00");
        assertThat(mark()).isEqualTo(Map.of("early", "9.5"));

        at("2025-04-20T12:00");
        write("work/unknown/work.scala", "first");
        assertThat(mark()).isEqualTo(Map.of("early", "9.5", "unknown", "0.5!"));
    }

    @Test
    void staffMayMendAFolderAndUndoIt() throws IOException {
        course("submissions: work");
        for (String text : List.of("first", "second", "first")) {
            write("work/only/work.scala", text);
            assertThat(mark()).isEqualTo(Map.of("only", text.equals("first") ? "0.5" : "9.5"));
        }
    }

    @Test
    void aDownloadThatWasUnpackedHasTheSameIds() throws IOException {
        course(DEADLINE, "submissions: work");
        write("work/early_11_901_work-1.scala", "second");
        assertThat(mark()).isEqualTo(Map.of("early_11", "9.5"));
    }
}
