package marker.languages;

import static org.assertj.core.api.Assertions.assertThat;

import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Test;

/** A test's own time limit counts only the time that the code really had. */
class OwnTimeLimitsTest {
    private static final String SCHEME =
            "language: java 17\nparts: [{tasks: [{title: all, marks: 1, scoring: weighted, tests: '%s'}]}]";
    private static final String JUPITER = """
            import static org.junit.jupiter.api.Assertions.*;
            import java.time.Duration;
            import org.junit.jupiter.api.*;
            class JupiterTest {
                @Test @Timeout(value = 500, unit = java.util.concurrent.TimeUnit.MILLISECONDS) void annotated() { assertEquals(1, Work.one()); }
                @Test void asserted() { assertEquals(1, assertTimeout(Duration.ofMillis(500), Work::one, "too slow")); }
                @Test void preemptive() { assertTimeoutPreemptively(Duration.ofMillis(500), () -> { assertEquals(1, Work.one()); }); }
            }
            """;
    private static final String JUNIT_4 = """
            public class VintageTest {
                @org.junit.Test(timeout = 500) public void attribute() { assert Work.one() == 1; }
            }
            """;
    private static final String RULE = """
            public class RuleTest {
                @org.junit.Rule public org.junit.rules.Timeout limit = org.junit.rules.Timeout.millis(500);
                @org.junit.Test public void rule() { assert Work.one() == 1; }
            }
            """;
    private static final String BY_HAND = """
            class StopwatchCheck {
                @org.junit.jupiter.api.Test void timed() {
                    long start = System.nanoTime();
                    assert Work.one() == 1 && System.nanoTime() - start < 500_000_000;
                }
            }
            """;

    static String work(String first, int answer) {
        return "public class Work { static int one() { try { " + first + " } catch (Exception e) {} return " + answer
                + "; } }";
    }

    static Marker open(String tests, String reference) {
        return Schemes.open(
                Schemes.folder(
                        "assignment.yaml",
                        SCHEME.formatted(tests),
                        "src/main/java/Work.java",
                        reference,
                        "src/test/java/JupiterTest.java",
                        JUPITER,
                        "src/test/java/VintageTest.java",
                        JUNIT_4,
                        "src/test/java/RuleTest.java",
                        RULE,
                        "src/test/java/StopwatchCheck.java",
                        BY_HAND),
                Mode.FINAL);
    }

    static Result mark(Marker marker, String work) {
        return marker.mark(Schemes.submission("src/main/java/Work.java", work));
    }

    @Test
    void codeThatReallyUsesTheTimeMissesTheLimit() {
        Result result = mark(open("*Test", work("", 1)), work("Thread.sleep(900);", 1));

        assertThat(result.tasks().get(0).checks())
                .hasSize(5)
                .allSatisfy(check -> assertThat(check.message()).contains("500 m"));
        assertThat(result.notes()).noneMatch(Note::needsStaff);
    }
}
