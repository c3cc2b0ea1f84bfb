package marker.languages;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import marker.common.BadInputException;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.kit.Kit;
import marker.engine.kit.KitWriter;
import marker.engine.result.Difference;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples in docs/programs.md, marked. */
@Tag("slow")
class ProgramsTest {
    private static final String PYTHON = """
            import sys
            numbers = [int(word) for word in sys.stdin.read().split()]
            if not numbers:
                sys.exit(2)
            print(max(numbers) if "--max" in sys.argv else sum(numbers))
            """;
    private static final String CPP =
            "#include <cstdio>\nint main() { int a, b; scanf(\"%d %d\", &a, &b); printf(\"%d\\n\", a + b); }\n";
    private static final String JAVA_DIVIDER = """
            public class Divider {
                static int share(int n) { return 9 / n; }
                public static void main(String[] words) {
                    try {
                        System.out.println(share(Integer.parseInt(words[0])));
                    } catch (Throwable e) { System.out.println("none"); }
                }
            }
            """;
    private static final String SCALA_DIVIDER = """
            object Divider {
              def share(n: Int): Int = 9 / n
              def main(words: Array[String]): Unit =
                try println(share(words(0).toInt))
                catch { case _: Throwable => println("none") }
            }
            """;

    private static String example(int number) throws IOException {
        return Files.readString(Path.of(System.getProperty("project.root"), "docs/programs.md"))
                .split("```yaml\n", -1)[number]
                .split("```", -1)[0];
    }

    private static Path python(UnaryOperator<String> change) throws IOException {
        Assumptions.assumeTrue(Files.exists(Path.of("/usr/bin/python3")) || System.getenv("CI") != null);
        return Schemes.folder("assignment.yaml", "time-limit: 3s\n" + change.apply(example(1)), "total.py", PYTHON);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(numbers))  | sum(numbers), end=" \\r\\n\\n")      | 1 1 1
            sum(numbers))  | sum(numbers)); print("hi", file=sys.stderr) | 1 1 1
            max(numbers)   | min(numbers)                         | 1 0 1
            sys.exit(2)    | sys.exit(0)                          | 1 1 0
            max(numbers)   | all(iter(lambda: 1, 0))              | 1 0 1
            max(numbers)   | [print("x" * 999) for _ in iter(int, 1)] | 1 0 1
            """)
    void outputAndExitCodeAreComparedWithTheReferences(String piece, String replacement, String marks)
            throws IOException {
        Result result = Schemes.open(python(text -> text), Mode.FINAL)
                .mark(submission("work/Total.py", edited(PYTHON, piece, replacement)));

        assertThat(marks(result)).as(result.toString()).isEqualTo(marks);
    }

    @Test
    void aKitShowsACommandToPasteAndTheLineThatDiffers(@TempDir Path out) throws IOException {
        new KitWriter(Schemes.read(python(text -> text), Mode.FEEDBACK), Schemes.tools()).write(out, true);
        Kit kit = Kit.read(out);
        Result result = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools())
                .mark(submission("total.py", edited(PYTHON, "max(", "min(")));

        assertThat(marks(result)).isEqualTo("1 0 1");
        assertThat(firstCheck(result, 2).call()).isEqualTo("printf '4 9 2\\n' | python3 total.py --max");
        assertThat(firstCheck(result, 2).difference())
                .isEqualTo(new Difference("Line 1 of the output differs.", "\"9\"", "\"2\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            python3 total.py | python9 total.py | python9 was not found
            exit-code: 2     | hint: none       | add `exit-code: 2`
            expect: 6        | expect: 7        | `expect` says 7, but the reference gives 6
            """)
    void aFaultOfTheSchemeOrTheHostIsNamed(String piece, String replacement, String message) throws IOException {
        Path folder = python(text -> edited(text, piece, replacement));

        assertThatThrownBy(() -> Schemes.open(folder, Mode.FINAL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aProgramIsBuiltAndAFailedBuildShowsTheCompilersWords() throws IOException {
        Assumptions.assumeTrue(Files.exists(Path.of("/usr/bin/g++")) || System.getenv("CI") != null);
        Marker marker = Schemes.open(Schemes.folder("assignment.yaml", example(2), "add.cpp", CPP), Mode.FINAL);
        Result broken = marker.mark(submission("add.cpp", edited(CPP, "a + b", "a + c")));

        assertThat(marks(marker.mark(submission("add.cpp", edited(CPP, "a + b", "b + a")))))
                .isEqualTo("1");
        assertThat(marks(marker.mark(submission("add.cpp", edited(CPP, "a + b", "a - b")))))
                .isEqualTo("0");
        assertThat(marks(broken)).isEqualTo("0");
        assertThat(notes(broken)).contains("could not be built", "add.cpp:2");
    }

    @Test
    void aJavaProgramRunsFromTheClassesThatWereCompiled() {
        String echo =
                "public class Echo { public static void main(String[] words) { System.out.println(words[0] + words.length); } }";
        Marker marker = Schemes.open(
                Schemes.folder(
                        "Echo.java",
                        echo,
                        "assignment.yaml",
                        "language: java\nparts: [{file: Echo.java, run: java Echo, tasks: [{title: echo, marks: 1, checks: [{arguments: ['é $HOME; *'], expect: 'é $HOME; *1'}]}]}]"),
                Mode.FINAL);

        assertThat(marks(marker.mark(submission(
                        "Echo.java", "package mine;\n" + edited(echo, "{ public", "{ int f() { return; } public")))))
                .isEqualTo("1");
        assertThat(marks(marker.mark(submission("Echo.java", edited(echo, "class Echo", "class main")))))
                .isEqualTo("1");
        assertThat(marks(marker.mark(submission("Echo.java", edited(echo, "words.length", "2")))))
                .isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            java 17       | Divider.java  | 9 / n; | 9 / m;
            scala 2.13.18 | Divider.scala | 9 / n  | 9 / m
            """)
    void aProgramThatReachesAWithheldDefinitionFailsThoughItCatchesTheError(
            String language, String file, String piece, String replacement) {
        Result result = divider(language, file).mark(submission(file, edited(dividerIn(file), piece, replacement)));

        assertThat(marks(result)).isEqualTo("0 0 1");
        assertThat(firstCheck(result, 2).outcome()).isEqualTo(Outcome.WITHHELD);
        assertThat(firstCheck(result, 2).message())
                .startsWith("The program needs `share`, which was left out because it does not compile");
        assertThat(result.tasks()).allMatch(task -> task.output().isEmpty());
    }

    @Test
    void aPrintedTraceNamesTheStudentsFileAndLine() {
        String work = edited(
                        JAVA_DIVIDER,
                        "    static int share",
                        "    int unused() {\n        oops();\n    }\n    static int share")
                .replace("System.out.println(\"none\")", "e.printStackTrace()");
        Result result = divider("java 17", "Divider.java").mark(submission("work/Divider.java", work));

        assertThat(result.tasks().get(1).output())
                .contains("Divider.share(work/Divider.java:5)", "Divider.main(work/Divider.java:8)");
    }

    private static String dividerIn(String file) {
        return file.endsWith(".java") ? JAVA_DIVIDER : SCALA_DIVIDER;
    }

    private static Marker divider(String language, String file) {
        String scheme = """
                language: %s
                parts:
                  - file: %s
                    run: java Divider
                    tasks:
                      - {title: three, marks: 1, checks: [{arguments: [3], expect: 3}]}
                      - {title: zero, marks: 1, checks: [{arguments: [0], expect: none}]}
                      - {title: no number, marks: 1, checks: [{arguments: [x], expect: none}]}
                """.formatted(language, file);
        return Schemes.open(Schemes.folder(file, dividerIn(file), "assignment.yaml", scheme), Mode.FINAL);
    }
}
