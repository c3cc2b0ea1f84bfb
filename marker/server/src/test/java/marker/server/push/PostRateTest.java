package marker.server.push;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class PostRateTest {
    @Test
    void aPostCountsForAMinuteAndAPauseLeavesNoRoom() {
        PostRate rate = new PostRate();
        rate.posted(Instant.ofEpochSecond(0));
        rate.posted(Instant.ofEpochSecond(30));
        assertThat(rate.room(2, Instant.ofEpochSecond(60))).isZero();
        assertThat(rate.room(2, Instant.ofEpochSecond(61))).isOne();
        rate.pauseUntil(Instant.ofEpochSecond(200));
        assertThat(rate.room(2, Instant.ofEpochSecond(199))).isZero();
        assertThat(rate.room(2, Instant.ofEpochSecond(200))).isEqualTo(2);
    }
}
