package marker.probe.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class ComparedValuesTest {
    @Test
    void valuesThatPrintAlikeAreToldApart() {
        assertThat(compared(List.of(), List.of(""))).containsExactly("[]", "[\"\"]");
        assertThat(compared(1, 1L)).containsExactly("1 (Integer)", "1 (Long)");
        assertThat(compared(List.of(1), List.of(1L))).containsExactly("[1 (Integer)]", "[1 (Long)]");
        assertThat(compared("a", "b")).containsExactly("a", "b");
    }

    @Test
    void longValuesKeepTheirFirstDifference() {
        String same = "x".repeat(1_000);
        assertThat(compared(same + "a", same + "b"))
                .containsExactly("…" + "x".repeat(100) + "a", "…" + "x".repeat(100) + "b");
    }

    private static List<String> compared(Object expected, Object actual) {
        return Assertions.comparedBy(new AssertionFailedError("differ", expected, actual));
    }
}
