package marker.languages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.submission.FileKinds;
import marker.engine.submission.Submission;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work that is wrapped, renamed or there twice is marked or flagged, and tidy work is left in peace. */
class UntidyWorkTest {
    private static final String SUM =
            "public class Sum { public static int inc(int x) { return %s; } public static int dec(int x) { return %s; } }";
    private static final Map<String, String> TEXTS = Map.of(
            "right", SUM.formatted("x + 1", "x - 1"),
            "half", SUM.formatted("x + 1", "7"),
            "wrong", SUM.formatted("8", "8"),
            "template", SUM.formatted("9", "9"),
            "helped", SUM.formatted("x + Step.ONE", "x - Step.ONE"),
            "step", "public class Step { static final int ONE = 1; }",
            "badStep", "public class Step { static final int ONE = 5; }",
            "adder", SUM.formatted("x + 1", "x - 1").replace("Sum", "Adder"),
            "other", "public class Life { int cells() { return 0; } }",
            "prose", "My answer is attached.");
    private static final String CHECKS = """
            language: java 17
            parts:
              - file: Sum.java
                tasks: [{title: inc, marks: 1, checks: [inc(1)]}, {title: dec, marks: 1, checks: [dec(1)]}]
            """;
    private static final String TESTS = """
            import static org.junit.jupiter.api.Assertions.assertEquals;
            import org.junit.jupiter.api.Test;
            class SumTest {
                @Test void inc() { assertEquals(2, Sum.inc(1)); }
                @Test void dec() { assertEquals(0, Sum.dec(1)); }
            }
            """;
    private static final Map<String, Marker> MARKERS = new ConcurrentHashMap<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sum - Copy.java=right                              | 2 |
            Sum.txt=helped, Step (1).java=step                 | 2 |
            Sum.java=template, cw.zip/Sum.java=right           | 0 | cw.zip/Sum.java, does better in tasks 1, 2
            Sum.java=half, old.zip/Sum.java=wrong              | 1 |
            Sum.java=template, Life.java=other                 | 0 |
            Adder.java=adder, Life.java=other                  | 0 | not marked: Adder.java.
            Life.java=other, algorithms.jar/Sum.java=right     | 0 | not marked: algorithms.jar/Sum.java
            Main.java=other                                    | 0 | not marked: Main.java
            Summ.java=other                                    | 0 | not marked: Summ.java
            lab1/Main.java=other                               | 0 |
            report.pdf=prose                                   | 0 | not marked: report.pdf
            cw.rar=prose                                       | 0 | cw.rar could not be opened
            cw=submodule                                       | 0 | cw is a git submodule
            """)
    void withChecks(String files, int halves, String flag) throws IOException {
        assertOutcome(withChecks(""), files, halves, flag);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k123_Sum.java=right                                | 2 |
            Main.java=right                                    | 2 |
            Sum (1).java=wrong                                 | 0 | may be the wrong file
            Sum.java=wrong                                     | 0 |
            Sum.java=prose                                     | 0 | No check could be run
            Sum.java=half, Sum (1).java=right                  | 1 | does better in task 2
            Sum.java=template, mine/Sum.java=wrong             | 0 | unchanged template
            Sum.java=half, mine/Sum.java=template              | 1 |
            Sum.java=helped, Step.java=badStep, Step2.java=step | 0 | Step2.java, does better
            Sum.java=helped, Step.java=step, a.zip/Step.java=badStep | 2 |
            Sum.java=half, damaged.jar=prose                   | 1 |
            Sum.java=half, final.7z=prose                      | 1 | final.7z could not be opened
            Sum.java=half, a/Sum.java=wrong1, b/Sum.java=wrong2, c/Sum.java=wrong3, d/Sum.java=wrong4 | 1 | d/Sum.java, was not tried
            """)
    void withChecksInMoreWays(String files, int halves, String flag) throws IOException {
        assertOutcome(withChecks(""), files, halves, flag);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sum (1).java=right                                       | 2 |
            src/Sum.txt=helped, src/k1_Step.java.txt=step            | 2 |
            cw.tgz/cw/src/main/java/Sum.java=right, Life.java=other  | 2 |
            src/Sum.java=half, a.zip/src/main/java/Sum.java=wrong, lib/b.jar/Life.java=other | 1 |
            src/main/java/Sum.java=template, src/Sum.java=right      | 0 | src/Sum.java, does better
            src/main/java/Sum.java=half, Sum.java=helped, Step.java=step | 1 | work, Sum.java, does better
            src/Sum.java=half, src/Sum - Copy.java=right             | 1 | Sum - Copy.java, does better
            src/main/java/Sum.java=template                          | 0 |
            cw1/src/main/java/Life.java=other, cw1/report.pdf=prose  | 0 |
            src/main/java/Adder.java=adder                           | 0 | No check could be run
            src/main/java/Life.java=other, Sum.pdf=prose             | 0 | not marked: Sum.pdf
            """)
    void inAProject(String files, int halves, String flag) throws IOException {
        Marker marker = MARKERS.computeIfAbsent(
                "project",
                key -> Schemes.open(
                        Schemes.folder(
                                "assignment.yaml",
                                "language: java 17",
                                "src/main/java/Sum.java",
                                TEXTS.get("right"),
                                "src/test/java/SumTest.java",
                                TESTS,
                                "handout/src/main/java/Sum.java",
                                TEXTS.get("template")),
                        Mode.FINAL));
        assertOutcome(marker, files, halves, flag);
    }

    @Tag("slow")
    @Test
    void aStrictSchemeTakesNoOtherNameButOpensArchives() throws IOException {
        assertOutcome(withChecks("strict: true\n"), "Sum (1).java=right", 0, "not marked: Sum (1).java");
        assertOutcome(withChecks("strict: true\n"), "cw.zip/Sum.java=right", 2, null);
    }

    @Tag("slow")
    @Test
    void aProgramIsReadInItsDeclaredEncodingAndFlaggedIfItIsNoText() {
        Assumptions.assumeTrue(Files.exists(Path.of("/usr/bin/python3")) || System.getenv("CI") != null);
        String scheme =
                "parts: [{file: p.py, run: python3 p.py, tasks: [{title: t, marks: 1, checks: [{stdin: ''}]}]}]";
        Marker marker = Schemes.open(Schemes.folder("assignment.yaml", scheme, "p.py", "print('café')"), Mode.FINAL);
        byte[] work = "# coding: latin-1\nprint('café')\n".getBytes(ISO_8859_1);
        assertThat(Schemes.marks(marker.mark(new Submission.Builder(marker::wants)
                        .source("p.py", work)
                        .build())))
                .isEqualTo("1");
        for (String text : List.of("", "{\\rtf1 print('café')}", "PK\3\4\0\0 a document", "print('tea')")) {
            assertThat(marker.mark(Schemes.submission("p.py", text)).notes().stream()
                            .anyMatch(Note::needsStaff))
                    .as(text)
                    .isEqualTo(!text.startsWith("print"));
        }
    }

    private static Marker withChecks(String top) {
        return MARKERS.computeIfAbsent(
                top,
                key -> Schemes.open(
                        Schemes.folder(
                                "assignment.yaml", top + CHECKS,
                                "Sum.java", TEXTS.get("right"),
                                "handout/Sum.java", TEXTS.get("template")),
                        Mode.FINAL));
    }

    /** A digit after the name of a text makes a copy that differs in a comment. */
    private static void assertOutcome(Marker marker, String files, int halves, String flag) throws IOException {
        Submission.Builder builder =
                new Submission.Builder(path -> marker.wants(path) || FileKinds.isWorthReading(path));
        for (String file : files.split(", ", -1)) {
            String[] parts = file.split("=", -1);
            if (parts[1].equals("submodule")) {
                builder.submodule(parts[0]);
            } else {
                String text = TEXTS.get(parts[1].replaceFirst("\\d$", ""))
                        + parts[1].replaceFirst("\\D+(\\d?)", "$1").replaceFirst("\\d", "// $0");
                builder.file(parts[0], () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
            }
        }
        Result result = marker.mark(builder.build());
        assertThat(result.mark())
                .as(Schemes.notes(result))
                .isEqualByComparingTo(result.outOf().multiply(BigDecimal.valueOf(halves * 0.5)));
        String flags = result.notes().stream()
                .filter(Note::needsStaff)
                .map(Note::message)
                .collect(joining("\n"));
        if (flag == null) {
            assertThat(flags).isEmpty();
        } else {
            assertThat(flags).contains(flag);
        }
    }
}
