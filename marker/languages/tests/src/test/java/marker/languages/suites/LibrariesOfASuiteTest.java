package marker.languages.suites;

import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import marker.engine.AssignmentMarker;
import marker.engine.result.Mode;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A course's test library expects one class path and one set of standard streams, however the tasks divide the tests. */
@Tag("slow")
class LibrariesOfASuiteTest {
    private static final String LIBRARY = """
            package course;
            import java.io.*;
            public class Tools {
                public static class Capture {
                    private static final StringBuilder TEXT = new StringBuilder();
                    private static boolean installed;
                    public static String of(Runnable code) {
                        if (!installed) {
                            installed = true;
                            System.setOut(new PrintStream(new OutputStream() { public void write(int b) { TEXT.append((char) b); } }, true));
                        }
                        TEXT.setLength(0);
                        code.run();
                        return TEXT.toString();
                    }
                }
                public static class Out {
                    private static final PrintStream OUT = System.out;
                    public static void print(String text) { OUT.print(text); }
                }
                public static Class<?> find(String name) throws Exception { return Class.forName(name); }
                public static byte[] read(String name) throws Exception { return Tools.class.getResourceAsStream(name).readAllBytes(); }
            }
            """;
    private static final String TESTS = """
            import course.Tools;
            import java.io.*;
            import org.junit.jupiter.api.*;
            import static org.junit.jupiter.api.Assertions.*;
            class CaptureTest {
                @Test void prints() { assertEquals("hi", Tools.Capture.of(() -> System.out.print(Greeter.word()))); }
            }
            class OutTest {
                @Test void prints() {
                    PrintStream before = System.out;
                    var printed = new ByteArrayOutputStream();
                    System.setOut(new PrintStream(printed, true));
                    Tools.Out.print(Greeter.word());
                    System.setOut(before);
                    assertEquals("hi", printed.toString());
                }
            }
            class FindTest {
                @Test void finds() throws Exception {
                    assertSame(Greeter.class, Tools.find("Greeter"));
                    assertEquals((byte) 0xCA, Tools.read("/Greeter.class")[0]);
                    assertEquals(2, Tools.read("/word.txt").length);
                }
            }
            """;
    private static final String GREETER = "class Greeter { static String word() { return \"%s\"; } }";

    @Test
    void aLibraryKeepsItsStreamsAndSeesTheClassesButCannotBeReplaced() {
        Path folder = Schemes.folder(
                "assignment.yaml",
                """
                        language: java 17
                        libraries: [course.jar]
                        parts:
                          - tasks:
                              - {title: capture, marks: 1, tests: CaptureTest}
                              - {title: capture again, marks: 1, tests: CaptureTest}
                              - {title: out, marks: 1, tests: OutTest}
                              - {title: out again, marks: 1, tests: OutTest}
                              - {title: find, marks: 1, tests: FindTest}
                              - {title: find again, marks: 1, tests: FindTest}
                        """,
                "src/main/java/Greeter.java",
                GREETER.formatted("hi"),
                "src/test/java/AllTest.java",
                TESTS,
                "src/test/resources/word.txt",
                "hi");
        Path library = Schemes.folder("Tools.java", LIBRARY);
        run("javac", "--release", "17", "-d", library.resolve("classes"), library.resolve("Tools.java"));
        run("jar", "cf", folder.resolve("course.jar"), "-C", library.resolve("classes"), ".");
        AssignmentMarker marker = Schemes.open(folder, Mode.FINAL);

        assertThat(marks(marker.mark(submission("Greeter.java", GREETER.formatted("hi")))))
                .isEqualTo("1 1 1 1 1 1");
        assertThat(marks(marker.mark(submission(
                        "Greeter.java",
                        GREETER.formatted("bye") + " class Uses { course.Tools tools; }",
                        "course/Tools.java",
                        LIBRARY.replace("TEXT.toString()", "\"hi\"")))))
                .isEqualTo("0 0 0 0 1 1");
    }

    private static void run(String tool, Object... arguments) {
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
