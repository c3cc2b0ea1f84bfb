package marker.course.summary;

import static org.assertj.core.api.Assertions.assertThat;

import marker.course.testing.MadeUpCohort;
import marker.engine.result.DefinitionsNote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "lazy val xs = List(1)",
                "lazy val xs: Map[String, List[Int]] = Map()",
                "val (xs, ys) = (1, 2)",
                "def xs[T](n: Int): T =\n  other(n)",
                "case class xs(n: Int)",
                "int[] xs = {1, 2};",
                "Map<String, List<Integer>> xs = Map.of();",
                "static <T> List<T> xs(int n) {\n    return null;\n}",
                "xs = [1, 2]",
                "xs, ys = 1, 2",
                "def xs(n):\n    return n"
            })
    void findsADefinitionOfAnyShapeAndNoneOfItsOtherWords(String code) {
        Definitions definitions = of("import a.xs\n" + code + "\nval unused = 1");
        assertThat(definitions.neededBy("f(xs)")).isEqualTo(code);
        assertThat(definitions.neededBy("f(List(n), Map(), String, T, \"xs\", a.xs, 'xs')"))
                .isEmpty();
    }

    @Test
    void followsNamesThroughOtherDefinitionsAndThroughSplicedText() {
        String needed = "val url = \"a\"\nval words = read(s\"$url\")\nval counts = count(words)";
        assertThat(of(needed + "\nval other = words").neededBy("rank(counts)")).isEqualTo(needed);
    }

    @Test
    void saysWhichFileANameIsOfIfTwoDefineIt() {
        Definitions definitions = new Definitions(MadeUpCohort.student(
                "a",
                "a",
                DefinitionsNote.of("a.scala", "val x = 1\nval y = 3"),
                DefinitionsNote.of("b.scala", "val x = 2")));
        assertThat(definitions.neededBy("f(x)")).isEqualTo("For a.scala:\nval x = 1\nFor b.scala:\nval x = 2");
        assertThat(definitions.neededBy("f(y)")).isEqualTo("val y = 3");
    }

    private static Definitions of(String code) {
        return new Definitions(MadeUpCohort.student("a", "a", DefinitionsNote.of("", code)));
    }
}
