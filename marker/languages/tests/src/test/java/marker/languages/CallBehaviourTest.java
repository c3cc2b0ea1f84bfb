package marker.languages;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import marker.engine.AssignmentMarker;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a real call throws, prints and does to its arguments. */
class CallBehaviourTest {
    private static final String SCHEME = """
        language: java 17
        parts:
          - file: Box.java
            tasks:
              - {title: take, marks: 1, checks: [{call: 'var b = new Box(); b.put(1); b.take(); b.take()', throws: IllegalStateException}]}
              - {title: put, marks: 1, checks: [{call: 'new Box().put(-1)', throws: Box.Refused}, 'new Box().put(1)']}
              - {title: root, marks: 1, checks: [{for: {n: 'int(-2, 9)'}, call: root(n), throws: true}]}
              - {title: greet, marks: 1, checks: [{call: 'for (int i = 0; i < 2; i++) greet("Al");', prints: "Hi Al\\nHi Al", judge: actual.equalsIgnoreCase(expected)}]}
              - {title: sort, marks: 1, checks: [{call: 'sort(new int[] {3, 1, 2})', changes-arguments: true}, {call: 'drop(new ArrayList<>(List.of(7)), 1 - 1)', changes-arguments: true, expect: 7}]}
              - {title: least, marks: 1, checks: [{for: {xs: 'list(int(0, 9), 2, 5)'}, call: least(xs), changes-arguments: false}]}
              - {title: sorted, marks: 1, checks: ['sorted(new ArrayList<>(List.of(2, 1)))']}
              - {title: twice, marks: 1, checks: ['twice(21)']}
        """;
    private static final String BOX = """
        import java.util.*;

        public class Box {
            static class Refused extends Exception {}
            private int count;
            void put(int n) throws Refused { if (n < 0) throw new Refused(); count++; }
            int take() { if (count == 0) throw new IllegalStateException("empty"); return count--; }
            static int root(int n) { if (n < 0) throw new IllegalArgumentException(); return (int) Math.sqrt(n); }
            static void greet(String name) { System.out.println("Hi " + name); }
            static void sort(int[] xs) { Arrays.sort(xs); }
            static int least(List<Integer> xs) { return Collections.min(xs); }
            static List<Integer> sorted(List<Integer> xs) { return xs.stream().sorted().toList(); }
            static int drop(List<Integer> xs, int at) { return xs.remove(at); }
            static int drop(List<Integer> xs, Object item) { return -1; }
            static int twice(int n) { return 2 * n; }
        }
        """;
    private static final AssignmentMarker MARKER =
            Schemes.open(Schemes.folder("assignment.yaml", SCHEME, "Box.java", BOX), Mode.FINAL);

    private static Result mark(String... changes) {
        String text = BOX;
        for (int i = 0; i < changes.length; i += 2) {
            text = edited(text, changes[i], changes[i + 1]);
        }
        return MARKER.mark(submission("Box.java", text));
    }

    @Test
    void anotherCorrectSolutionGetsFullMarks() {
        Result result = mark(
                "import java",
                "package mine; import java",
                "new IllegalStateException(\"empty\")",
                "new IllegalStateException() {}",
                "void put",
                "boolean put",
                "count++;",
                "return count++ > 0;",
                "IllegalArgumentException",
                "ArithmeticException",
                "System.out.println(",
                "System.err.println(1); System.out.println(",
                "Hi ",
                "HI ");

        assertThat(marks(result)).isEqualTo("1 1 1 1 1 1 1 1");
    }

    @Test
    void eachSlipIsNamed() {
        Result result = mark(
                "count++;", "throw new IllegalStateException();",
                "throw new Refused()", "throw new RuntimeException()",
                "throw new IllegalArgumentException()", "return 0",
                "\"Hi \"", "\"Ho \"",
                "Arrays.sort(xs)", "Arrays.sort(xs.clone())",
                "return Collections.min(xs)", "Collections.sort(xs); return xs.get(0)",
                "return xs.stream().sorted().toList()", "Collections.sort(xs); return null",
                "return 2 * n", "System.out.println(\"It is \" + 2 * n); return 0");

        assertThat(marks(result)).isEqualTo("0 0 0 0 0 0 0 0");
        assertThat(firstCheck(result, 1).message()).contains("line 6", "last expression");
        assertThat(firstCheck(result, 2).message()).contains("threw RuntimeException", "It should throw Refused.");
        assertThat(firstCheck(result, 3).expected()).isEqualTo("throws an exception");
        assertThat(firstCheck(result, 4).actual()).isEqualTo("prints:\nHo Al\nHo Al");
        assertThat(firstCheck(result, 5).expected()).isEqualTo("changes argument 1 to new int[] {1, 2, 3}");
        assertThat(firstCheck(result, 5).message()).contains("should change its argument");
        assertThat(firstCheck(result, 6).message()).contains("changed its argument, which it should leave");
        assertThat(firstCheck(result, 7).message()).contains("changed its argument instead of returning");
        assertThat(firstCheck(result, 8).message()).contains("printed the answer instead of returning");
    }

    @Test
    void anExceptionThatTheCodeDidNotChooseDoesNotCount() {
        Result result = mark(
                "throw new IllegalStateException(\"empty\")",
                "try { unwritten(); } catch (RuntimeException e) { throw new IllegalStateException(e); }",
                "private int count;",
                "int count; void unwritten() { throw new UnsupportedOperationException(\"TODO\"); } void broken() { x(); }",
                "throw new Refused()",
                "try { broken(); } catch (Throwable e) { throw new Refused(); }",
                "new IllegalArgumentException()",
                "new UnsupportedOperationException()",
                "static int twice(int n) { return 2 * n; }",
                "static void twice(int n) {}");

        assertThat(marks(result)).isEqualTo("0 0 0 1 1 1 1 0");
        assertThat(firstCheck(result, 1).outcome()).isEqualTo(Outcome.NOT_IMPLEMENTED);
        assertThat(firstCheck(result, 2).outcome()).isEqualTo(Outcome.WITHHELD);
        assertThat(firstCheck(result, 3).message()).contains("still to be written");
        assertThat(firstCheck(result, 8).message()).contains("Return the answer");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {Schemes.SCALA_3, Schemes.SCALA_2})
    void scalaHasTheSameChecks(String language) {
        String reference = """
            object Work {
              sealed trait Refusal extends Exception
              case object Negative extends Refusal
              def make(n: Int): List[Int] = List.fill(n)(1)
              def first(xs: List[Int]): Int = xs.head
              def root(n: Int): Int = if (n < 0) throw Negative else math.sqrt(n.toDouble).toInt
              def greet(name: String): Unit = println("Hi " + name)
              def clear(xs: Array[Int], from: Int): Unit = xs(from) = 0
            }
            """;
        AssignmentMarker marker = Schemes.marker(
                Schemes.yaml(
                        language,
                        "",
                        "- call: |\n    val xs = make(0)\n    first(xs)\n  throws: NoSuchElementException",
                        "- {call: 'root(-1)', throws: Refusal}",
                        "- {for: {n: 'int(-2, 9)'}, call: 'root(n)', throws: true}",
                        "- {call: 'greet(\"Al\")', prints: true}",
                        "- {call: 'clear(Array(1, 2), from = 1)', changes-arguments: true}"),
                reference);
        String right = edited(reference, "Unit = xs(from) = 0", "Int = { xs(from) = 0; 1 }");
        String wrong = reference
                .replace("List.fill(n)(1)", "List(List.fill(n)(1).head)")
                .replace("throw Negative", "???")
                .replace("println", "Console.err.println")
                .replace("xs(from) = 0", "()");

        assertThat(marks(Schemes.mark(marker, right))).isEqualTo("1 1 1 1 1");
        assertThat(marks(Schemes.mark(marker, wrong))).isEqualTo("0 0 0 0 0");
    }
}
