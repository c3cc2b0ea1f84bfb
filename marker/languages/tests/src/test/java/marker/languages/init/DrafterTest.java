package marker.languages.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.engine.init.Drafter;
import marker.engine.language.Languages;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Test;

class DrafterTest {
    private static final String SOLUTION = """
            object Trees {
              sealed trait Tree
              case class Leaf(n: Int) extends Tree
              case class Node(left: Tree, right: Tree) extends Tree
              type Pair = (Char, Boolean)

              // The trick is the identity.
              private def same[A](a: A): A = a

              def leaves(t: Tree): List[Int] = t match {
                case Leaf(n) => same(List(n))
                case Node(l, r) => leaves(l) ++ leaves(r)
              }
              def first[A](list: List[A]) = list.head
              def applied(pair: Pair)(f: Char => Boolean): Boolean = f(pair._1)
              def parsed(s: String): Int = s.toInt
              def named(file: java.io.File): String = file.getName
              println(first(List("leftover")))
            }
            """;

    @Test
    void aDraftHasATemplateAndChecksAndPassesVerify() throws IOException {
        Path folder = Schemes.folder("trees.scala", SOLUTION);
        Path out = folder.resolve("draft");

        Drafter.Drafted drafted = new Drafter(
                        folder.resolve("trees.scala"), Languages.parse(Schemes.SCALA_2), Schemes.tools())
                .draft(out, 1, (done, total) -> {});

        assertThat(drafted.tasks()).startsWith("leaves", "first", "applied");
        assertThat(drafted.skipped()).contains("named");
        assertThat(drafted.verification().faults()).isEmpty();
        assertThat(Files.readString(out.resolve("assignment.yaml")))
                .contains(
                        "recursive[Tree]",
                        "list1: list(int(1, 4), 1, 8)",
                        "call: 'applied(pair)((c: Char) => c < ''b'')'");
        assertThat(Files.readString(out.resolve("handout/trees.scala")))
                .contains(
                        "case class Leaf(n: Int) extends Tree",
                        "def leaves(t: Tree): List[Int] = ???",
                        "def first[A](list: List[A]): A = ???")
                .doesNotContain("same", "trick", "leftover", "match");
        assertThatThrownBy(() -> Drafter.requireUsable(folder.resolve("trees.scala"), out))
                .hasMessageContaining("already exists");
    }
}
