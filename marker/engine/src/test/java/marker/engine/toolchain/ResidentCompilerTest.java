package marker.engine.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.testing.Schemes;
import marker.protocol.code.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResidentCompilerTest {
    @ParameterizedTest
    @CsvSource({"breakTheCompiler(), The compiler stopped", "hangTheCompiler(), did not finish within 2 s"})
    void aCompilerThatDiesOrHangsIsReplaced(String code, String message) {
        SandboxedTools tools = Schemes.tools();
        Language toy = Languages.first();
        CompilerPool impatient =
                new CompilerPool(toy, tools.compilers(toy).toolchain(), tools.sandbox(), Duration.ofSeconds(2));

        try (ResidentCompiler compiler = impatient.borrowFor(List.of())) {
            assertThatThrownBy(() -> compiler.compile(List.of(new Source("work.toy", code))))
                    .isInstanceOf(CompilerCrash.class)
                    .hasMessageContaining(message);
            assertThat(compiler.compile(List.of(new Source("work.toy", "one() = 1")))
                            .members())
                    .hasSize(1);
        }
    }
}
