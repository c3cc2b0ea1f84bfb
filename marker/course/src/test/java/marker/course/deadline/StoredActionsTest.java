package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.coursefile.Course;
import marker.course.export.MoodleGradebook;
import marker.course.gradebook.Gradebook;
import marker.course.student.StudentId;
import org.junit.jupiter.api.Test;

/** These records are the actions as the ledger first stored them. They must not follow a change to the real ones. */
class StoredActionsTest extends HandInFixture {
    record Extension(String until, int days, int hours) {}

    record Spent(int days) {}

    record Time(String at) {}

    record Identities(boolean fromRoster, Map<String, Map<String, String>> byStudent) {}

    @Test
    void theyStillCount() throws IOException {
        course(DEADLINE, "weight: 1", "late: {per-day: 10%}", "submissions: work", "/roster: roster.csv");
        write("roster.csv", "student", "only");
        write("work/only/work.scala", "first second");
        String download = timetable()
                .members()
                .downloads()
                .orElseThrow()
                .lastDownloadOf(new StudentId("only"))
                .orElseThrow();
        store("extension", Scope.of("words", "only"), new Extension("2025-04-01T17:00:00+01:00", 0, 0));
        store("late-days", Scope.of("words", "only"), new Spent(2));
        store("handed-in", new Scope("words", "only", download), new Time("2025-04-03T17:30:00+01:00"));
        assertThat(mark()).containsEntry("only", "9");

        store(
                "identities",
                new Scope("", "", "words"),
                new Identities(
                        true,
                        Map.of(
                                "only",
                                Map.of(
                                        "name",
                                        "",
                                        "email",
                                        "only@example.edu",
                                        "number",
                                        "",
                                        "login",
                                        "",
                                        "canvasId",
                                        ""))));
        assertThat(MoodleGradebook.csv(Gradebook.of(Course.read(folder.resolve("course.yaml")), ledger)
                        .orElseThrow()))
                .endsWith("only@example.edu,only,9,90\n");
    }

    private <T extends Record> void store(String kind, Scope scope, T content) {
        @SuppressWarnings("unchecked") // A record's class is final.
        Class<T> type = (Class<T>) content.getClass();
        ledger.actions().record(new Kind<>(kind, type), scope, content, STAFF);
    }
}
