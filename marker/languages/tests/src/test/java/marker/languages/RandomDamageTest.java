package marker.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import marker.engine.Marker;
import marker.engine.language.Languages;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.testing.Schemes;
import marker.languages.testing.RandomDamage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages one definition of a correct solution at random. CI raises the number of rounds with -Ddamage.rounds. */
class RandomDamageTest {
    private static final int ROUNDS = Integer.getInteger("damage.rounds", 12);
    private static final List<String> JUNK = List.of(
            "(",
            ")",
            "{",
            "}",
            "[",
            "]",
            "\"",
            "\"\"\"",
            "'",
            "/*",
            "*/",
            " = ",
            " => ",
            ",",
            ".",
            " def ",
            " val ",
            " if ",
            " case ",
            " match ",
            "`",
            "@",
            " nowhere ",
            ";",
            "\n<<<<<<< HEAD\n");

    /** Definitions, each with the tasks that depend on it. */
    private static final Map<String, Set<Integer>> DEFINITIONS = new LinkedHashMap<>();

    static {
        DEFINITIONS.put("val word = \"\"\"\\w+\"\"\".r", Set.of(1, 4));
        DEFINITIONS.put("def words(s: String): List[String] =\n  word.findAllIn(s).toList", Set.of(1, 4));
        DEFINITIONS.put(
                "@scala.annotation.tailrec\ndef total(xs: List[Int], acc: Int = 0): Int = xs match {\n  case Nil => acc\n  case x :: rest => total(rest, acc + x)\n}",
                Set.of(2, 4));
        DEFINITIONS.put("def sign(n: Int) = if (n < 0) '-' else '+'", Set.of(3));
        DEFINITIONS.put(
                "def signs(xs: List[Int]): String = {\n  // One for each (number\n  val all = for (x <- xs) yield sign(x)\n  s\"<${all.mkString}>\"\n}",
                Set.of(3));
        DEFINITIONS.put(
                "def letters(s: String): Int = {\n  def size(w: String): Int = w.length\n  total(words(s).map(size))\n}",
                Set.of(4));
        DEFINITIONS.put(
                "def pairs[A](xs: List[A]): Map[A, Int] = {\n  xs.groupBy(identity).map { case (x, all) => (x, all.size) }\n}",
                Set.of(5));
    }

    static IntStream seeds() {
        return IntStream.range(0, ROUNDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noTaskThatDoesNotDependOnItIsLost(int seed) {
        Random random = new Random(seed * 7919L + 13);
        String language = seed % 2 == 0 ? Schemes.SCALA_3 : Schemes.SCALA_2;
        List<String> definitions = new ArrayList<>(DEFINITIONS.keySet());
        Marker marker = Schemes.marker(
                Schemes.yaml(
                        language,
                        "time-limit: 3s",
                        "- words(\"a, b\")",
                        "- total(List(1, 2))",
                        "- signs(List(-1, 1))",
                        "- letters(\"ab c\")",
                        "- pairs(List(1, 1))"),
                file(definitions, 0));
        int victim = random.nextInt(definitions.size());
        Set<Integer> dependent = DEFINITIONS.get(definitions.get(victim));
        definitions.set(
                victim,
                RandomDamage.of(
                        definitions.get(victim), Languages.parse(language).grammar(), JUNK, random));
        String work = file(definitions, random.nextInt(seed % 2 == 0 ? 4 : 3));

        Result result = Schemes.mark(marker, work);

        assertThat(result.status()).as(work + Schemes.notes(result)).isEqualTo(Status.MARKED);
        assertThat(IntStream.rangeClosed(1, 5)
                        .filter(task -> !result.tasks().get(task - 1).hasFullMarks()))
                .as(work + Schemes.notes(result))
                .isSubsetOf(dependent);
    }

    /** Indented, unindented, as a script, or without braces. */
    private static String file(List<String> definitions, int layout) {
        String body = String.join("\n\n", definitions);
        return switch (layout) {
            case 0 -> "object Work {\n" + body.indent(2) + "}\n";
            case 1 -> "object Work {\n" + body + "\n}\n";
            case 2 -> body;
            default -> "object Work:\n" + body.indent(2);
        };
    }
}
