package marker.languages.suites;

import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import marker.engine.AssignmentMarker;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A static {@code Scanner} or stream costs nothing where each test passes alone. */
@Tag("slow")
class KeptStreamsTest {
    private static final String ASK = """
            import java.io.*;
            import java.util.*;
            public class Ask {
                %s
                public static void echo() { %s }
                public int count() { return ++counted; }
            }
            """;
    private static final String SCANNER = "static Scanner in = new Scanner(System.in); int counted;";
    private static final AssignmentMarker MARKER = Schemes.open(
            Schemes.folder(
                    "assignment.yaml",
                    "language: java 17\ntime-limit: 4s",
                    "src/main/java/Ask.java",
                    ASK.formatted("int counted;", "System.out.print(new Scanner(System.in).nextInt());"),
                    "src/test/java/Keyboard.java",
                    """
                            import java.io.*;
                            class Keyboard {
                                static String type(int n) {
                                    var printed = new ByteArrayOutputStream();
                                    System.setIn(new ByteArrayInputStream((n + "\\n").getBytes()));
                                    System.setOut(new PrintStream(printed, true));
                                    Ask.echo();
                                    return printed.toString();
                                }
                            }
                            """,
                    "src/test/java/AskTest.java",
                    """
                            import java.util.stream.*;
                            import org.junit.jupiter.api.*;
                            class AskTest {
                                @TestFactory Stream<DynamicTest> echoes() {
                                    return IntStream.rangeClosed(1, 40).mapToObj(n ->
                                        DynamicTest.dynamicTest("of " + n, () -> Assertions.assertEquals("" + n, Keyboard.type(n))));
                                }
                            }
                            """,
                    "src/test/java/CountTest.java",
                    """
                            import org.junit.jupiter.api.*;
                            class CountTest {
                                @Test void one() { Assertions.assertEquals(1, new Ask().count()); }
                                @Test void another() { Assertions.assertEquals(1, new Ask().count()); }
                            }
                            """),
            Mode.FINAL);

    private static Result mark(String fields, String echo) {
        return MARKER.mark(submission("Ask.java", ASK.formatted(fields, echo)));
    }

    @Test
    void aStaticScannerIsForgivenButNotAStaticCounterOrAWrongAnswer() {
        Result result = mark(
                SCANNER.replace("int counted", "static int counted"),
                "int n = in.nextInt(); System.out.print(n == 7 ? 0 : n);");

        assertThat(marks(result)).isEqualTo("0.975 0.5");
        assertThat(result.tasks().get(0).checks().get(6).actual()).isEqualTo("0");
        assertThat(result.notes()).singleElement().satisfies(note -> {
            assertThat(note.kind()).isEqualTo(Note.Kind.FORGIVEN);
            assertThat(note.message()).contains("`Ask.in`");
        });
    }

    @Test
    void soIsAStreamInsideAStaticObject() {
        Result result = mark(
                "static class Screen { PrintStream out = System.out; } static Screen screen = new Screen(); int counted;",
                "screen.out.print(new Scanner(System.in).nextInt());");

        assertThat(marks(result)).isEqualTo("1 1");
        assertThat(notes(result)).contains("`Ask.screen`");
    }

    @Test
    void andAWaitForInputThatNeverComes() {
        assertThat(marks(mark(SCANNER, "while (!in.hasNextInt()) {} System.out.print(in.nextInt());")))
                .isEqualTo("1 1");
    }

    @Test
    void codeThatIsSimplyWrongGetsOnlySoManySecondTries() {
        Result result = mark(SCANNER, "System.out.print(-in.nextInt());");

        assertThat(marks(result)).isEqualTo("0 1");
        assertThat(result.tasks().get(0).checks())
                .extracting(CheckResult::outcome)
                .filteredOn(Outcome.WRONG_ANSWER::equals)
                .hasSize(1 + 25);
        assertThat(result.notes()).singleElement().matches(Note::needsStaff);
    }
}
