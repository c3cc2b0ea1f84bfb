package marker.languages;

import static marker.languages.OwnTimeLimitsTest.mark;
import static marker.languages.OwnTimeLimitsTest.open;
import static marker.languages.OwnTimeLimitsTest.work;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import marker.engine.Marker;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.languages.testing.Load;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Tag("slow")
@Isolated("it keeps every processor busy")
class BusyHostTest {
    private static final String WORKS_FOR_A_WHILE = """
            java.lang.management.ThreadMXBean threads = java.lang.management.ManagementFactory.getThreadMXBean();
            for (long end = threads.getCurrentThreadCpuTime() + 200_000_000; threads.getCurrentThreadCpuTime() < end; ) {}
            """;

    @Test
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
