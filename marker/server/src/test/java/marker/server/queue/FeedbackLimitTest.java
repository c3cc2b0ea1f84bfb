package marker.server.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeedbackLimitTest {
    private static final ZoneId LONDON = ZoneId.of("Europe/London");
    /** The clocks have gone forward that morning, so the day has 23 hours. */
    private static final Instant NOON = Instant.parse("2027-03-28T11:00:00Z");

    @Test
    void theGapCountsFromTheLatestFeedback() {
        FeedbackLimit ration = new FeedbackLimit(Duration.ofMinutes(10), Integer.MAX_VALUE, LONDON);
        assertThat(ration.next(List.of(), NOON)).isEqualTo(NOON);
        assertThat(ration.next(List.of(NOON.minusSeconds(601)), NOON)).isEqualTo(NOON);
        assertThat(ration.next(List.of(NOON.minusSeconds(60), NOON.minusSeconds(500)), NOON))
                .isEqualTo(NOON.plusSeconds(540));
    }

    @Test
    void aDayIsTheCoursesCalendarDay() {
        FeedbackLimit ration = new FeedbackLimit(Duration.ZERO, 2, LONDON);
        assertThat(ration.next(List.of(Instant.parse("2027-03-27T23:59:00Z"), NOON), NOON))
                .isEqualTo(NOON);
        assertThat(ration.next(List.of(Instant.parse("2027-03-28T00:00:00Z"), NOON), NOON))
                .isEqualTo(Instant.parse("2027-03-28T23:00:00Z"));
    }
}
