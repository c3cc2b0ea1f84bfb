package marker.server.push;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import marker.server.store.StoredPush;
import org.junit.jupiter.api.Test;

class PushOrderTest {
    @Test
    void theOrderOfDeliveryMakesNoDifference() {
        Random random = new Random(7);
        for (int round = 0; round < 200; round++) {
            int count = 1 + random.nextInt(6);
            int pushesASecond = 1 + random.nextInt(6);
            List<Integer> arrival =
                    new ArrayList<>(IntStream.range(0, count).boxed().toList());
            Collections.shuffle(arrival, random);
            List<StoredPush> pushes = arrival.stream()
                    .map(n -> new StoredPush(
                            arrival.indexOf(n),
                            "r",
                            "main",
                            "c" + n,
                            "c" + (n + 1),
                            Instant.ofEpochSecond(n / pushesASecond),
                            false))
                    .toList();
            assertThat(PushOrder.newest(pushes, "not delivered yet")
                            .orElseThrow()
                            .after())
                    .isEqualTo("c" + count);
            assertThat(PushOrder.newest(pushes, "c1").orElseThrow().after()).isEqualTo("c1");
        }
    }
}
