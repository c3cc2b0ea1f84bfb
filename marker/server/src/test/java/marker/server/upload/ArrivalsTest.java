package marker.server.upload;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import marker.course.testing.SkippingClock;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

class ArrivalsTest {
    @Test
    void anUploadThatCameInTimeHoldsUpTheDeadlineAndTheNextUploadOfItsRepository() throws Exception {
        SkippingClock clock = new SkippingClock();
        Arrivals arrivals = new Arrivals(clock);
        Arrivals.Arrival inTime = arrivals.arrive("shared");
        Instant deadline = inTime.time().plusSeconds(1);
        clock.skipTo(deadline.plusSeconds(1));
        arrivals.arrive("another");
        Thread late = new Thread(() -> arrivals.arrive("shared"));
        late.start();
        Awaitility.await().until(() -> late.getState() == Thread.State.WAITING);
        assertThat(arrivals.areSettledBefore(deadline)).isFalse();

        arrivals.settle(inTime);

        Awaitility.await().until(() -> !late.isAlive());
        assertThat(arrivals.areSettledBefore(deadline)).isTrue();
    }
}
