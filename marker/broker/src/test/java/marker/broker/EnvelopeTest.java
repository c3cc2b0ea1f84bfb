package marker.broker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.Rubric;
import marker.engine.result.SchemeSummary;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
    @Test
    void aManualTaskKeepsItsRubricAndAnyOtherHasNone() throws IOException {
        Rubric rubric = new Rubric(List.of(
                new Rubric.Item("a", "Names", "Good", new BigDecimal("0.50"), false),
                new Rubric.Item("b", "", "Late", BigDecimal.ONE, true)));
        Result blank = new SchemeSummary(
                        "sample",
                        "Sample",
                        Mode.FINAL,
                        "none",
                        List.of(
                                new SchemeSummary.TaskSummary("1", "sum", BigDecimal.ONE),
                                new SchemeSummary.TaskSummary("2", "Design", BigDecimal.TEN, rubric),
                                new SchemeSummary.TaskSummary("3", "Essay", BigDecimal.TEN, new Rubric(List.of()))))
                .error("Not marked.");
        Message sent = new Message.Opened("scheme", "checks", blank);

        assertThat(Envelope.of(sent, "job").open()).isEqualTo(sent);
    }
}
