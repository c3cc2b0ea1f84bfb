package marker.languages.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import marker.engine.language.Languages;
import marker.engine.testing.Schemes;
import marker.engine.toolchain.ResidentCompiler;
import marker.protocol.code.Source;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scala 3's bridge keeps the library's symbols from one compilation to the next. It must keep nothing else. */
class WarmCompilerTest {
    private static final String GIVER = """
            object Work { class Inner; def answer = 42 }
            class Helper
            def loose = 1
            type Alias = Int
            given Ordering[Helper] = Ordering.by(_ => 0)
            given Ordering[Int] = Ordering.Int.reverse
            extension (n: Int) def doubled = n * 2
            """;

    /** Each makes the compiler work on the library's own symbols, or hides one of them. */
    private static final List<String> PROGRAMS = List.of(
            GIVER,
            "object Work { def sorted(xs: List[Int]) = xs.sorted; def first = Some(1).get }",
            "class List[A]; case class Some(n: Int); object Predef; object Work { def one = new List[Some] }",
            "object Work extends App with (Int => Int) { def apply(n: Int) = n; lazy val big = BigInt(2).pow(9) }",
            "class Work extends Iterable[Int] with Ordered[Work] { def iterator = Iterator(1); def compare(o: Work) = 0 }",
            "enum Work derives CanEqual { case A; case B(n: Int) }; object Days extends Enumeration { val Mon = Value }",
            "class Work(val n: Int) extends AnyVal; @main def go(n: Int) = println(s\"$n\" + Array(1).sum + (1 *: (2, 3)))",
            "trait Work extends java.util.Comparator[String] { def f = for (x <- 1 to 3; y <- \"ab\") yield (x, y) }");

    @Test
    void nothingThatOneSubmissionDefinesIsThereForTheNext() {
        try (ResidentCompiler compiler = compilerFor("3.7.4")) {
            for (String use :
                    List.of("Work.answer", "new Helper", "loose", "(1: Alias)", "1.doubled", "new `Work$Inner`")) {
                assertThat(compile(compiler, GIVER).problems()).isEmpty();
                assertThat(compile(compiler, "object Taker { def it = " + use + " }")
                                .problems())
                        .as(use)
                        .isNotEmpty();
            }
            assertThat(compile(compiler, "package scala\nobject Gift").problems())
                    .isEmpty();
            assertThat(compile(compiler, "object Taker { def it = Gift }").problems())
                    .isNotEmpty();
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"3.3.9", "3.7.4", "3.9.0"})
    void inAnyOrderTheClassFilesAreThoseOfANewCompiler(String version) {
        try (ResidentCompiler compiler = compilerFor(version)) {
            // The word `package`, even in a comment, gets code a session of its own.
            Map<String, Observable> anew = new HashMap<>();
            PROGRAMS.forEach(program -> anew.put(program, compile(compiler, program + "\n// package")));
            List<String> order = new ArrayList<>(PROGRAMS);
            Random random = new Random(1);
            for (int round = 0; round < 2; round++) {
                Collections.shuffle(order, random);
                for (String program : order) {
                    assertThat(compile(compiler, program + "\nval wrong: Int = Nil")
                                    .problems())
                            .isNotEmpty();
                    Observable warm = compile(compiler, program + "\n// comment");
                    assertThat(warm.problems()).isEmpty();
                    assertThat(warm).as(program).usingRecursiveComparison().isEqualTo(anew.get(program));
                }
            }
        }
    }

    private static ResidentCompiler compilerFor(String version) {
        return Schemes.tools().compilers(Languages.parse("scala " + version)).borrowFor(List.of());
    }

    private static Observable compile(ResidentCompiler compiler, String text) {
        return Observable.of(compiler.compile(List.of(new Source("Submitted0.scala", text))));
    }
}
