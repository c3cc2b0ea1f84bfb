package marker.languages;

import static org.assertj.core.api.Assertions.assertThat;

import marker.engine.Marker;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Test;

class RescoringTest {
    private static final String REFERENCE = "object Work { def twice(n: Int): Int = 2 * n }";
    private static final String SCHEME = """
            id: sample
            language: scala 3.7.4
            parts:
              - file: work.scala
                tasks:
                  - title: twice
                    marks: 1
                    scoring: weighted
                    checks:
                      - {call: twice(2), weight: 1}
                      - {for: {weight: "int(3, 9)"}, call: twice(weight)}
            """;

    @Test
    void newWeightsGiveAnOldResultTheMarksThatAFreshRunWould() {
        Marker before = Schemes.marker(SCHEME, REFERENCE);
        Marker after = Schemes.marker(
                "# Reweighted.\n" + SCHEME.replace("marks: 1", "marks: 8").replace("weight: 1", "weight: 3"),
                REFERENCE);
        String squares = REFERENCE.replace("2 * n", "n * n");

        assertThat(after.checksFingerprint()).isEqualTo(before.checksFingerprint());
        assertThat(after.fingerprint()).isNotEqualTo(before.fingerprint());
        Result rescored = after.rescore(Schemes.mark(before, squares));
        assertThat(Schemes.marks(rescored)).isEqualTo("6");
        assertThat(rescored).isEqualTo(Schemes.mark(after, squares));
    }

    @Test
    void aGeneratorThatIsNamedWeightIsNoWeight() {
        assertThat(Schemes.marker(SCHEME.replace("int(3, 9)", "int(4, 9)"), REFERENCE)
                        .checksFingerprint())
                .isNotEqualTo(Schemes.marker(SCHEME, REFERENCE).checksFingerprint());
    }
}
