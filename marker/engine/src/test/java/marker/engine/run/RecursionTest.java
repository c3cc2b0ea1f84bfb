package marker.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import marker.protocol.wire.Fault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecursionTest {
    @ParameterizedTest
    @CsvSource({"odd even odd even main, even", "even odd even main, even", "helper solve solve main, helper"})
    void theFunctionThatStartedARecursionIsNamed(String innermostFirst, String named) {
        List<Fault.Call> trace = Stream.of(innermostFirst.split(" ", -1))
                .map(method -> new Fault.Call(method, "work", 1))
                .toList();

        assertThat(Recursion.fromItsStart(trace).get(0).method()).isEqualTo(named);
    }
}
