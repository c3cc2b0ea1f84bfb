package marker.languages.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.testing.Schemes;
import marker.engine.toolchain.CompilerPool;
import marker.engine.toolchain.ResidentCompiler;
import marker.engine.toolchain.SandboxedTools;
import marker.jvm.classes.JvmClasses;
import marker.protocol.code.Source;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompilerPoolTest {
    private static final Source PLAIN = new Source("Plain.scala", "object Plain { val one = 1 }");
    private static final Source USE = new Source("Use.scala", "object Use { val seen: \"unset\" = Macro.run }");

    @Test
    void aMacroNeverRunsInACompilerThatOthersShare() {
        CompilerPool compilers = Schemes.tools().compilers(Languages.parse(Schemes.SCALA_3));
        Source tamper = macro("Option(System.setProperty(\"tampered\", \"yes\")).getOrElse(\"unset\")");
        try (ResidentCompiler first = compilers.borrowFor(List.of(tamper.text()))) {
            assertThat(first.compile(List.of(tamper, USE)).problems()).isEmpty();
            assertThat(first.compile(List.of(tamper, USE)).problems())
                    .as("the macro did change its own compiler")
                    .isNotEmpty();
        }
        try (ResidentCompiler next = compilers.borrowFor(List.of(tamper.text()))) {
            assertThat(next.compile(List.of(tamper, USE)).problems()).isEmpty();
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{ Runtime.getRuntime.halt(1); \"\" } | The compiler stopped",
                "{ Thread.sleep(Long.MaxValue); \"\" } | did not finish within 12 s"
            })
    void aCompilerThatAMacroKillsOrHangsIsReplaced(String body, String message) {
        SandboxedTools tools = Schemes.tools();
        Language scala = Languages.parse(Schemes.SCALA_3);
        CompilerPool impatient =
                new CompilerPool(scala, tools.compilers(scala).toolchain(), tools.sandbox(), Duration.ofSeconds(12));
        try (ResidentCompiler compiler = impatient.borrowFor(List.of(macro(body).text()))) {
            assertThatThrownBy(() -> compiler.compile(List.of(macro(body), USE)))
                    .isInstanceOf(MarkingException.class)
                    .hasMessageContaining(message);
            assertThat(compiler.parse(PLAIN.text()).statements()).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Schemes.SCALA_3, Schemes.SCALA_2})
    void nothingOfOneCompilationIsVisibleInTheNext(String language) {
        try (ResidentCompiler compiler =
                Schemes.tools().compilers(Languages.parse(language)).borrowFor(List.of())) {
            assertThat(JvmClasses.among(compiler.compile(List.of(PLAIN)).files()))
                    .containsKey("Plain$");
            assertThat(compiler.compile(List.of(new Source("Next.scala", "object Next { val two = Plain.one }")))
                            .problems())
                    .hasSize(1);
        }
    }

    @Test
    void anUnknownVersionGetsAClearError() {
        assertThatThrownBy(() -> Schemes.tools().compilers(Languages.parse("scala 3.99.0")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Cannot fetch Scala 3.99.0")
                .hasMessageContaining("this version exists");
    }

    private static Source macro(String body) {
        return new Source(
                "Macro.scala",
                "import scala.quoted.*\nobject Macro {\n  transparent inline def run: String = ${ code }\n  def code(using Quotes): Expr[String] = Expr("
                        + body + ")\n}");
    }
}
