package marker.engine.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import marker.protocol.wire.Fault;
import marker.protocol.wire.TestEvent;
import marker.sandbox.Budget;
import org.junit.jupiter.api.Test;

/** Which of a runner's events settle a test. */
class TestRoundTest {
    private static final Fault CRASH = Fault.of(Fault.Kind.CRASHED, "it crashed");

    private final TestRound round =
            new TestRound(List.of("class/one", "class/two"), () -> new Budget(Duration.ofSeconds(1)));

    @Test
    void onlyTheTestsOwnTokenIsAPass() {
        start("class/one");
        round.heard(new TestEvent.Passed("class/one", round.tokens().get("class/two")));
        round.heard(new TestEvent.Passed("class/two", round.tokens().get("class/two")));

        assertThat(round.endings(null)).containsOnlyKeys("class/two");
    }

    @Test
    void aCrashFallsOnTheTestThatWasRunningAndTheOthersGetAnotherRound() {
        start("class");
        start("class/one");

        assertThat(round.endings(CRASH)).containsOnlyKeys("class/one");
    }

    @Test
    void aSetUpThatFailsFallsOnAllItsTests() {
        start("class");
        TestEvent failed = new TestEvent.Failed("class", CRASH, false, List.of(), false);
        round.heard(failed);

        assertThat(round.endings(null).values())
                .extracting(TestRound.Ending::event)
                .containsExactly(failed, failed);
    }

    @Test
    void aRoundInWhichNothingIsHeardSettlesEveryTestAsSkipped() {
        assertThat(round.endings(null).values())
                .hasSize(2)
                .allMatch(ending -> ending.event() instanceof TestEvent.Skipped);
    }

    private void start(String id) {
        round.heard(new TestEvent.Started(id, id.contains("/"), "Class", "", "", List.of()));
    }
}
