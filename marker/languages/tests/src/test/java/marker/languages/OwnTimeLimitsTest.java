package marker.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.languages.testing.Load;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** A test's own time limit counts only the time that the code really had. */
@Isolated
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
    private static final String WORKS_FOR_A_WHILE = """
            java.lang.management.ThreadMXBean threads = java.lang.management.ManagementFactory.getThreadMXBean();
            for (long end = threads.getCurrentThreadCpuTime() + 200_000_000; threads.getCurrentThreadCpuTime() < end; ) {}
            """;

    private static String work(String first, int answer) {
        return "public class Work { static int one() { try { " + first + " } catch (Exception e) {} return " + answer
                + "; } }";
    }

    private static Marker open(String tests, String reference) {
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

    private static Result mark(Marker marker, String work) {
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

    @Test
    @Tag("slow")
    void aBusyHostMakesNobodyMissIt() {
        Marker byHand = open("StopwatchCheck", work("", 1));
        Marker marker = open("*Test", work("", 1));
        String right = work(WORKS_FOR_A_WHILE, 1);
        try (Load load = new Load(4)) {
            Result result = mark(marker, right);
            Result timedByHand = mark(byHand, right);

            assertThat(Schemes.marks(result)).isEqualTo("1");
            assertThat(result.notes()).isEmpty();
            assertThat(Schemes.marks(timedByHand).equals("1")
                            || timedByHand.notes().stream().anyMatch(Note::needsStaff))
                    .isTrue();
            // The reference is held up too.
            assertThat(Schemes.marks(mark(open("VintageTest", right + "//" + UUID.randomUUID()), work("", 1))))
                    .isEqualTo("1");
        }
    }
}
