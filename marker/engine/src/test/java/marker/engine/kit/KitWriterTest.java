package marker.engine.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import marker.common.BadInputException;
import marker.engine.key.PartKey;
import marker.engine.result.Mode;
import marker.engine.testing.Schemes;
import marker.engine.testing.ToySchemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The toy language cannot be packaged: its compiled files are its sources. */
class KitWriterTest {
    @Test
    void aJudgeThatNeedsTheReferenceCannotBringItsSourceIntoAKit(@TempDir Path out) {
        assertThatThrownBy(() -> write("abs(actual) - twice(3)", out))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("judge uses the reference");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void anyOtherJudgeGoesWithoutIt(@TempDir Path out) {
        write("abs(actual) - expected", out);

        PartKey key = Kit.read(out).key().parts().get(0);
        assertThat(key.judges()).hasSize(1);
        assertThat(key.reference()).isEmpty();
    }

    private static void write(String judge, Path out) {
        Path folder = ToySchemes.folder(
                "",
                "- {title: twice, marks: 1, checks: [{call: 'twice(3)', judge: '" + judge + "'}]}",
                ToySchemes.SOLUTION);
        new KitWriter(Schemes.read(folder, Mode.FEEDBACK), Schemes.tools()).write(out, true);
    }
}
