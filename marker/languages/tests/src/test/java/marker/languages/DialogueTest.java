package marker.languages;

import static java.util.stream.Collectors.joining;
import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Programs get their input as they ask for it. */
class DialogueTest {
    private static final String SHELL = """
            printf 'Number: '
            while read n; do echo "Twice: $((2 * n))"; printf 'Number: '; done
            """;
    private static final String DIALOGUE = "Number: <2\n>Twice: 4\nNumber: <3\n>Twice: 6\nNumber: <>";
    private static final String JAVA = """
            import java.util.Scanner;
            public class Add {
                public static void main(String[] words) throws Exception {
                    Scanner in = new Scanner(System.in);
                    System.out.print("First: ");
                    int a = in.nextInt();
                    System.out.print("Second: ");
                    int b = in.nextInt();
                    System.out.println("Sum: " + (a + b));
                }
            }
            """;

    private static Marker marker(String file, String reference, String commands, String check) {
        String scheme =
                "language: java\ntime-limit: 10s\nparts: [{file: %s, %s, tasks: [{title: t, marks: 1, checks: [{%s}]}]}]"
                        .formatted(file, commands, check);
        return Schemes.open(Schemes.folder("assignment.yaml", scheme, file, reference), Mode.FINAL);
    }

    private static Marker doubling(String file, String reference, String commands) {
        return marker(file, reference, commands, "stdin: \"2\\n3\\n\", compare: ignore-prompts");
    }

    private static String dialogue(Result result) {
        return firstCheck(result, 1).dialogue().stream()
                .map(turn -> turn.printed() + "<" + turn.typed() + ">")
                .collect(joining());
    }

    private static void assumeInstalled(String tool) {
        Assumptions.assumeTrue(Files.exists(Path.of("/usr/bin", tool)) || System.getenv("CI") != null);
    }

    @Test
    void promptsMayDifferAndTheAnswersBetweenThemMayNot() {
        Marker marker = doubling("twice.sh", SHELL, "run: sh twice.sh");
        Result wrong = marker.mark(submission("twice.sh", edited(SHELL, "2 * n", "n * n")));

        assertThat(dialogue(marker.mark(submission("twice.sh", SHELL)))).isEqualTo(DIALOGUE);
        assertThat(marks(marker.mark(submission("twice.sh", edited(SHELL, "printf 'Number: '", "echo Next")))))
                .isEqualTo("1");
        assertThat(marks(wrong)).isEqualTo("0");
        assertThat(dialogue(wrong)).isEqualTo(DIALOGUE.replace('6', '9'));
    }

    @Test
    void aProgramThatNeedsAFileKeepsItsMarkAsAStudentsOrAsTheReference() {
        String readsTwice = "wc -l </dev/stdin; wc -l </dev/stdin";
        String readsOnce = "n=$(wc -l); echo $n; echo $n";
        String check = "stdin: \"a\\nb\\n\"";

        assertThat(marks(marker("count.sh", readsOnce, "run: sh count.sh", check)
                        .mark(submission("count.sh", readsTwice))))
                .isEqualTo("1");
        assertThat(marks(marker("count.sh", readsTwice, "run: sh count.sh", check)
                        .mark(submission("count.sh", readsOnce))))
                .isEqualTo("1");
    }

    @Test
    void aReferenceMayReadThroughTwoBuffers() {
        String twoReaders = "dd bs=99 count=1 2>/dev/null; dd bs=99 count=1 2>/dev/null | tr a-z A-Z";

        Result result = marker("two.sh", twoReaders, "run: sh two.sh", "stdin: \"a\\nb\\n\"")
                .mark(submission("two.sh", "read x; read y; echo $x; echo $y | tr a-z A-Z"));

        assertThat(marks(result)).isEqualTo("1");
    }

    @Test
    @Tag("slow")
    void aLongInputComesMostlyAtOnceAndInLinesForAProgramThatNeedsThem() {
        String lines = IntStream.range(0, 30_000).mapToObj(n -> n + "\\n").collect(joining());
        Result copied = marker("copy.sh", "cat", "run: sh copy.sh", "stdin: \"" + lines + "\"")
                .mark(submission("copy.sh", "tee"));
        Result counted = marker("count.sh", "wc -l", "run: sh count.sh", "stdin: \"" + "x\\n".repeat(600) + "\"")
                .mark(submission("count.sh", "dd bs=99 2>&1 >/dev/null | sed -n '1s/0+\\([0-9]*\\) .*/\\1/p'"));

        assertThat(marks(copied)).isEqualTo("1");
        assertThat(firstCheck(copied, 1).dialogue()).hasSizeBetween(51, 52);
        assertThat(marks(counted)).isEqualTo("1");
    }

    @Test
    @Tag("slow")
    void aJavaProgramMayUseTwoScannersOrPollOrBeSlow() {
        Marker marker = doubling("Add.java", JAVA, "run: java Add");
        String reworded = edited(JAVA, "Second: ", "And? ");
        String twoScanners = edited(reworded, "b = in.", "b = new Scanner(System.in).");
        String polling = edited(reworded, "int b =", "while (System.in.available() == 0) Thread.sleep(5); int b =");
        String slow = edited(twoScanners, "a = in.nextInt();", "a = in.nextInt(); Thread.sleep(1300);");

        assertThat(new String[] {twoScanners, polling, slow}).allSatisfy(work -> {
            Result result = marker.mark(submission("Add.java", work));
            assertThat(marks(result)).isEqualTo("1");
            assertThat(dialogue(result)).isEqualTo("First: <2\n>And? <3\n>Sum: 5\n<>");
            assertThat(result.notes()).isEmpty();
        });
    }

    @Test
    @Tag("slow")
    void aPollingProgramsWaitsDoNotUseUpItsTask() {
        String scheme = """
                time-limit: 2s
                parts:
                  - file: echo.sh
                    run: bash echo.sh
                    tasks:
                      - {title: t, marks: 1, compare: ignore-prompts, checks: [{stdin: 1}, {stdin: 2}, {stdin: 3}]}
                      - {title: t, marks: 1, checks: [{stdin: 1}, {stdin: 2}, {stdin: 3}]}
                """;

        Result result = Schemes.open(Schemes.folder("assignment.yaml", scheme, "echo.sh", "cat"), Mode.FINAL)
                .mark(submission("echo.sh", "until read -t 0; do sleep 0.1; done; head -c 1"));

        assertThat(marks(result)).isEqualTo("1 1");
    }

    @Test
    @Tag("slow")
    void cAndCppShowTheirPromptsWithoutAFlush() {
        assumeInstalled("g++");
        String c = """
                #include <stdio.h>
                int main() { int n; while (printf("Number: "), scanf("%d", &n) == 1) printf("Twice: %d\\n", 2 * n); }
                """;
        String cpp = """
                #include <iostream>
                int main() { int n; while (std::cout << "Number: ", std::cin >> n) std::cout << "Twice: " << 2 * n << '\\n'; }
                """;
        Marker marker = doubling("twice.cpp", c, "build: g++ twice.cpp, run: ./a.out");

        assertThat(dialogue(marker.mark(submission("twice.cpp", c)))).isEqualTo(DIALOGUE);
        assertThat(dialogue(marker.mark(submission("twice.cpp", cpp)))).isEqualTo(DIALOGUE);
    }

    @Test
    @Tag("slow")
    void pythonMayReadLinesOrSelectOrReadToTheEnd() {
        assumeInstalled("python3");
        String python = """
                import select, sys
                while True:
                    print("Number: ", end="")
                    line = sys.stdin.readline()
                    if not line: break
                    print("Twice:", 2 * int(line))
                """;
        Marker marker = doubling("twice.script", python, "run: python3 twice.script");
        String selecting = edited(python, "line = ", "select.select([0], [], []); line = ");
        String toTheEnd = "import sys\nfor n in sys.stdin.read().split(): print('Twice:', 2 * int(n))";

        assertThat(dialogue(marker.mark(submission("twice.script", python)))).isEqualTo(DIALOGUE);
        assertThat(dialogue(marker.mark(submission("twice.script", selecting)))).isEqualTo(DIALOGUE);
        assertThat(marks(marker.mark(submission("twice.script", toTheEnd)))).isEqualTo("1");
    }
}
