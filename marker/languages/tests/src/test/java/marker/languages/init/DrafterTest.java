package marker.languages.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import marker.engine.init.Drafter;
import marker.engine.init.Original;
import marker.engine.language.Languages;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DrafterTest {
    private static final String SOLUTION = """
            object Trees {
              sealed trait Tree
              case class Leaf(n: Int) extends Tree
              case class Node(left: Tree, right: Tree) extends Tree
              type Pair = (Char, Boolean)
              val digits = List("zero", "one")
              val firstLeaves = leaves(Leaf(1))

              class Tally(start: Int) {
                private var sum = start
                def add(n: Int): Unit = sum += n
                def total: Int = sum
              }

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
    @Tag("slow")
    void aScalaDraftHasATemplateAndChecks() throws IOException {
        Draft draft = Draft.of(Schemes.folder("trees.scala", SOLUTION).resolve("trees.scala"), Schemes.SCALA_2);

        assertThat(draft.drafted().tasks()).contains("Tally", "Tally.add", "leaves", "first", "applied");
        assertThat(draft.drafted().skipped()).contains("named");
        assertThat(draft.scheme())
                .contains(
                        "list(int(1, 4), 1, 8)",
                        "call: 'applied(pair)((c: Char) => c < ''b'')'",
                        "tally.add(n); tally.total")
                .containsOnlyOnce("recursive[Tree]");
        assertThat(draft.handout("trees.scala"))
                .contains(
                        "case class Leaf(n: Int) extends Tree",
                        "val digits = List(\"zero\", \"one\")",
                        "lazy val firstLeaves: List[Int] = ???",
                        "def leaves(t: Tree): List[Int] = ???",
                        "def first[A](list: List[A]): A = ???")
                .doesNotContain("same", "trick", "leftover", "match", "sum");
        draft.assertTheTemplateIsReady();
    }

    @Test
    void whatCannotBeDraftedIsRefusedBeforeAnyWork() {
        Path folder = Schemes.folder("notes/a.txt", "", "done/assignment.yaml", "", "A.java", "class A {}");
        Original java = Original.at(folder.resolve("A.java"));

        assertThatThrownBy(() -> Original.at(folder.resolve("notes/a.txt")))
                .hasMessageContaining("file, or a project's folder");
        assertThatThrownBy(() -> Original.at(folder.resolve("B.java"))).hasMessageContaining("There is no file");
        assertThatThrownBy(() -> Original.at(folder.resolve("notes"))).hasMessageContaining("holds no Scala");
        assertThatThrownBy(() -> Original.at(folder.resolve("done"))).hasMessageContaining("is an assignment already");
        assertThatThrownBy(() -> new Drafter(java, Optional.empty(), folder)).hasMessageContaining("already exists");
        assertThatThrownBy(
                        () -> new Drafter(java, Optional.of(Languages.parse(Schemes.SCALA_2)), folder.resolve("new")))
                .hasMessageContaining("Give --language the solution's own language");
    }

    @Test
    void aProjectIsTakenWithoutWhatToolsLeftInIt() {
        Path folder = Schemes.folder(
                "src/main/java/build/Plan.java", "package build; class Plan {}",
                "target/Made.java", "",
                ".git/config", "",
                "earlier/assignment.yaml", "",
                "pom.xml", "");

        Original project = Original.at(folder);

        assertThat(project.files()).containsOnlyKeys("src/main/java/build/Plan.java", "pom.xml");
        assertThat(project.language().name()).isEqualTo("Java");
        assertThat(project.usualDraft()).hasToString(folder.getFileName() + "-assignment");
    }

    @Test
    void aFileBringsTheFilesThatItUsesFromOtherPackages() {
        Path folder = Schemes.folder(
                "shop/Till.java", "package shop; import money.Coin; class Till { Coin coin; }",
                "shop/Unused.java", "package shop; class Unused {}",
                "money/Coin.java", "package money; public class Coin {}");

        assertThat(Original.at(folder.resolve("shop/Till.java")).files())
                .containsOnlyKeys("shop/Till.java", "money/Coin.java");
    }

    @Test
    void aSolutionThatDoesNotCompileLeavesNoDraft() {
        Path file = Schemes.folder("Sum.java", "class Sum {\n static int sum(int a) { return b; }\n}")
                .resolve("Sum.java");

        assertThatThrownBy(() -> Draft.of(file)).hasMessageContaining(file.toAbsolutePath() + ":2");
        assertThat(file.resolveSibling("Sum.java-draft")).doesNotExist();
    }
}
