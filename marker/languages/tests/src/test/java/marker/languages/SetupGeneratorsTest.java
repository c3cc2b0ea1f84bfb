package marker.languages;

import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import marker.engine.AssignmentMarker;
import marker.engine.compare.NamesInChecks;
import marker.engine.kit.Kit;
import marker.engine.kit.KitWriter;
import marker.engine.result.Mode;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generators that a set-up names, beside functions of the same names in the reference and in a student's work. */
@Tag("slow")
class SetupGeneratorsTest {
    private static final String SCHEME = """
        language: %s
        parts:
          - file: %s
            setup: |
        %s
            tasks:
              - title: total
                marks: 1
                checks:
                  - {for: {xs: 'lists(3)', n: digit, more: 'list(int(0, 1))'}, call: total(xs) + n + total(more), cases: 20}
                  - {for: {n: secret}, call: n, hidden: true, cases: 2}
                  - {call: known}
        """;

    @Test
    void inJava() throws IOException {
        String setup = """
            var digit = int(0, 9);
            Gen<Integer> secret = int(86420, 86429);
            Gen<List<Integer>> lists(int most) { return list(int(0, 9), 1, most); }
            int known = total(List.of(1));
            """;
        String reference =
                "class Work { static int total(java.util.List<Integer> xs) { return xs.stream().reduce(0, (a, b) -> a + b); } }";

        markInAKit("java 17", "Work.java", setup, reference, reference + " class Gen {}");
    }

    @ParameterizedTest
    @ValueSource(strings = {Schemes.SCALA_3, Schemes.SCALA_2})
    void inScala(String language) throws IOException {
        String setup = """
            val digit = int(0, 9)
            val secret = int(86420, 86429)
            def lists(most: Int): Gen[List[Int]] = list(digit, 1, most)
            val known = string(1)
            """;
        String reference =
                "object Work {\n  def string(n: Int) = n\n  def total(xs: List[Int]) = xs.foldLeft(0)((a, b) => a + b)\n}";

        markInAKit(language, "work.scala", setup, reference, reference.replace("}", "  def list = 1\n}"));
    }

    private static void markInAKit(String language, String file, String setup, String reference, String right)
            throws IOException {
        Path folder =
                Schemes.folder("assignment.yaml", SCHEME.formatted(language, file, setup.indent(6)), file, reference);
        Path out = Schemes.folder();
        new KitWriter(Schemes.read(folder, Mode.FEEDBACK), Schemes.tools()).write(out, false);
        Kit kit = Kit.read(out);
        AssignmentMarker marker = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools());

        assertThat(marks(marker.mark(submission(file, right)))).isEqualTo("1");
        assertThat(marks(marker.mark(submission(file, right.replace("a + b", "b")))))
                .isEqualTo("0");
        assertThat(kit.key().parts().get(0).setup().toString())
                .contains("digit")
                .doesNotContain("86420");
        assertThat(NamesInChecks.of(
                        kit.key().parts().get(0),
                        kit.assignment().parts().get(0).language()))
                .doesNotContain("import");
    }
}
