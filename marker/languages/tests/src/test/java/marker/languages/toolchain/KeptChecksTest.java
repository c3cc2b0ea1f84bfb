package marker.languages.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import marker.engine.language.Languages;
import marker.engine.testing.Schemes;
import marker.engine.toolchain.CompilerPool;
import marker.engine.toolchain.ResidentCompiler;
import marker.protocol.code.Source;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scala 3's bridge compiles the checks once for all submissions that look alike to them. It must tell the rest apart. */
@Tag("slow")
class KeptChecksTest {
    private static final Source CHECKS = new Source("MarkerChecks.scala", """
            object MarkerChecks_ {
              import Work.{*, given}
              def called = twice(3)
              def constant = limit
              def hidden = List(2, 1).sorted
              def mixed = new Shape {}
              def made = Box(1).size
              def through = start.next
            }
            """);

    private static final String USUAL = """
            object Work {
              def twice(n: Int): Int = n * 2
              final val limit = 1
              trait Shape { def sides: Int = 0 }
              case class Box(size: Int)
              class Unnamed { def next: Int = 1 }
              def start: Unnamed = new Unnamed
              // more
            }
            // outside
            """;

    /** In the first two the checks can be kept. Each of the others changes their class files, or stops them compiling. */
    private static final List<List<String>> EDITS = List.of(
            List.of("n * 2", "n + n"),
            List.of("// more", "def helper(text: String): Int = 0; val trial = 2"),
            List.of("(n: Int): Int", "(n: Long): Long"),
            List.of("(n: Int): Int", "(n: => Int): Int"),
            List.of("(n: Int): Int", "(n: Int, unused: Int = 0): Int"),
            List.of("def twice(n: Int): Int =", "val twice: Int => Int = n =>"),
            List.of("def twice", "private def twice"),
            List.of("def twice", "@annotation.targetName(\"doubled\") def twice"),
            List.of("limit = 1", "limit = 2"),
            List.of("// more", "given Ordering[Int] = Ordering.Int.reverse"),
            List.of("// outside", "implicit val backwards: Ordering[Int] = Ordering.Int.reverse"),
            List.of("// more", "def List(a: Int, b: Int): Vector[Int] = Vector(a)"),
            List.of("// outside", "object List { def apply(a: Int, b: Int): Vector[Int] = Vector(a) }"),
            List.of("sides: Int = 0", "sides: Int = 0; private val secret: Int = 1"),
            List.of("sides: Int = 0", "sides: Int = super.hashCode"),
            List.of("sides: Int = 0", "sides: Int"),
            List.of("trait Shape", "abstract class Shape"),
            List.of("Box(size: Int)", "Box(size: Int) extends AnyVal"),
            List.of("next: Int", "next: Long"));

    @ParameterizedTest
    @ValueSource(strings = {"3.3.9", "3.7.4", "3.9.0"})
    void eachSubmissionGetsWhatANewCompilerWouldGiveIt(String version) {
        CompilerPool compilers = Schemes.tools().compilers(Languages.parse("scala " + version));
        try (ResidentCompiler compiler = compilers.borrowFor(List.of())) {
            // Checks are kept from the second time that they are met.
            Stream.of(USUAL, USUAL)
                    .forEach(text ->
                            assertThat(compile(compiler, text).problems()).isEmpty());
            for (List<String> edit : EDITS) {
                String text = Schemes.edited(USUAL, edit.get(0), edit.get(1));
                // The word `package`, even in a comment, gets code a session of its own.
                assertThat(compile(compiler, text + "// comment"))
                        .as(edit.get(1))
                        .usingRecursiveComparison()
                        .isEqualTo(compile(compiler, text + "// package"));
            }
        }
    }

    private static Observable compile(ResidentCompiler compiler, String text) {
        return Observable.of(compiler.compile(List.of(new Source("Submitted0.scala", text), CHECKS)));
    }
}
