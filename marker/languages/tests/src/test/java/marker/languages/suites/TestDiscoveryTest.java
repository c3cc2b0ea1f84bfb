package marker.languages.suites;

import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marker.engine.AssignmentMarker;
import marker.engine.assignment.Assignment;
import marker.engine.marking.Scoring;
import marker.engine.reference.SuiteWarnings;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The tasks of a scheme that lists none come from what JUnit finds. */
@Tag("slow")
class TestDiscoveryTest {
    private static final String MAIN = "src/main/java/Twice.java";
    private static final String TWICE = "public class Twice { public static int of(int n) { return 2 * n; } }";
    private static final String IMPORTS = """
            import static org.junit.Assert.*;
            import org.junit.*;
            import org.junit.experimental.theories.*;
            import org.junit.runner.*;
            import org.junit.runners.*;
            """;
    private static final String CHECK = "() { assertEquals(-2, Twice.of(-1)); }";
    private static final String A_TEST = " @Test public void doubles" + CHECK;

    @Test
    void everyKindOfTestCountsOnce() {
        AssignmentMarker marker = Schemes.open(
                project(
                        "",
                        "All",
                        "@RunWith(Suite.class) @Suite.SuiteClasses({Child.class, Old.class, Prepared.class}) public class All {"
                                + " static boolean ready; @BeforeClass public static void prepare() { ready = true; } }",
                        "AllOld",
                        "public class AllOld { public static junit.framework.Test suite() {"
                                + " junit.framework.TestSuite all = new junit.framework.TestSuite(\"all\");"
                                + " all.addTest(junit.framework.TestSuite.createTest(Old.class, \"testNegative\")); return all; } }",
                        "AllNew",
                        "@org.junit.platform.suite.api.Suite @org.junit.platform.suite.api.SelectClasses(Outer.class) class AllNew {}",
                        "Base",
                        "public abstract class Base {" + A_TEST + " }",
                        "Child",
                        "public class Child extends Base {}",
                        "Custom",
                        "@RunWith(OwnRunner.class) public class Custom { public void checkOne" + CHECK + " }",
                        "Enclosing",
                        "@RunWith(org.junit.experimental.runners.Enclosed.class) public class Enclosing {"
                                + " public static class Inner {" + A_TEST + " } }",
                        "Old",
                        "public class Old extends OldBase { public void testNegative" + CHECK + " }",
                        "OldBase",
                        "public class OldBase extends junit.framework.TestCase {}",
                        "Outer",
                        "class Outer { static class Inner { @org.junit.jupiter.api.Test void doubles" + CHECK + " } }",
                        "OwnRunner",
                        """
                        public class OwnRunner extends Runner {
                            final Class<?> type;
                            final Description all, one;
                            public OwnRunner(Class<?> type) {
                                this.type = type;
                                all = Description.createSuiteDescription(type);
                                all.addChild(one = Description.createTestDescription(type, "the one check"));
                            }
                            public Description getDescription() { return all; }
                            public void run(org.junit.runner.notification.RunNotifier notifier) {
                                notifier.fireTestStarted(one);
                                try { type.getMethod("checkOne").invoke(type.getConstructor().newInstance()); }
                                catch (Exception e) { notifier.fireTestFailure(new org.junit.runner.notification.Failure(one, e)); }
                                notifier.fireTestFinished(one);
                            }
                        }""",
                        "Prepared",
                        "public class Prepared { @Test public void needsItsSuite() { assertTrue(All.ready); assertEquals(-2, Twice.of(-1)); } }",
                        "TestNumbers",
                        "class TestNumbers extends java.util.ArrayList<Integer> {}",
                        "Waiting",
                        "public class Waiting { @Ignore(\"later\") @Test public void off() {}"
                                + " @Test public void assumes() { Assume.assumeTrue(false); }"
                                + " @org.junit.jupiter.api.Test private void unseen() {} }",
                        "mark",
                        "@RunWith(Theories.class) public class mark { @DataPoints public static int[] all = {-1, 3};"
                                + " @Theory public void adds(int n) { assertEquals(n + n, Twice.of(n)); } }"),
                Mode.FINAL);

        assertThat(marker.assignment().tasks())
                .map(task -> task.id() + " " + task.checks().size())
                .containsExactly("All 1", "Child 1", "Custom 1", "Enclosing 1", "Old 1", "Outer 1", "mark-7 1");
        assertThat(marks(marker.mark(submission(MAIN, TWICE)))).isEqualTo("1 1 1 1 1 1 1");
        assertThat(marks(marker.mark(submission(MAIN, TWICE.replace("2 * n", "6")))))
                .isEqualTo("0 0 0 0 0 0 0");
        assertThat(String.join("\n", SuiteWarnings.of(marker.assignment(), marker.key(), 10)))
                .contains("off (it was skipped with the reference: later)", "assumes (it was skipped", "unseen (")
                .doesNotContain("doubles", "OldBase");
    }

    @Test
    void laterTasksAreNumberedAfterTheFoundOnesAndCanBeScoredAgain() {
        String parts = """
                parts:
                  - suite: src/test
                  - file: src/main/java/Twice.java
                    tasks: [{title: zero, marks: 2, checks: [of(0)]}]
                """;
        String[] tests = {"A", "public class A {" + A_TEST + " }", "B", "public class B extends A {}"};
        AssignmentMarker marker = Schemes.open(project(parts, tests), Mode.FINAL);
        Result result = marker.mark(submission(MAIN, TWICE));
        Assignment notRun = Schemes.read(project(parts.replace("marks: 2", "marks: 5"), tests), Mode.FINAL);

        assertThat(marker.scheme().taskIds()).containsExactly("A", "B", "3");
        assertThat(Scoring.rescored(notRun, result.tasks()))
                .map(task -> task.id() + "=" + task.mark())
                .containsExactly("A=1", "B=1", "3=5");
    }

    @Test
    void aSuiteThatCannotWorkSaysWhatIsDifferentHere() {
        assertThatThrownBy(() -> Schemes.open(
                        project(
                                "",
                                "A",
                                "public class A { @Test public void starts() throws Exception { new ProcessBuilder(\"no-such-tool\").start(); } }"),
                        Mode.FINAL))
                .hasMessageContaining("A.java:6: with the reference, A: starts threw IOException")
                .hasMessageContaining("Use checks that `run` a program");
        assertThatThrownBy(() -> Schemes.open(project("", "A", "class A { @Test void notPublic() {} }"), Mode.FINAL))
                .hasMessageContaining("no test ran with the reference")
                .hasMessageContaining("notPublic");
    }

    @Test
    void aClassThatNoTaskSelectsMayFail() {
        String[] classes = {
            "Exits",
            "public class Exits { @Test public void ends() { System.exit(0); } }",
            "Fine",
            "public class Fine {" + A_TEST + " }",
            "Unready",
            "public class Unready { @BeforeClass public static void prepare() { fail(); }" + A_TEST + " }"
        };
        String tasks = "parts: [{tasks: [{title: t, marks: 1, tests: [%s]}]}]";

        AssignmentMarker marker = Schemes.open(project(tasks.formatted("Fine"), classes), Mode.FINAL);

        assertThat(marks(marker.mark(submission(MAIN, TWICE)))).isEqualTo("1");
        assertThat(String.join("\n", SuiteWarnings.of(marker.assignment(), marker.key(), 10)))
                .contains("Exits (no task selects it", "Unready (no task selects it");
        for (String selector : List.of("Exits", "'Unready#doubles'", "'tag:any'")) {
            assertThatThrownBy(() -> Schemes.open(project(tasks.formatted("Fine, " + selector), classes), Mode.FINAL))
                    .hasMessageContaining("with the reference, ");
        }
    }

    @Test
    void filesThatOneClassLeavesOpenTakeNoSpaceFromTheNext() {
        String body = " { static java.io.RandomAccessFile file; @Test public void writes() throws Exception {"
                + " file = new java.io.RandomAccessFile(java.io.File.createTempFile(\"table\", null), \"rw\");"
                + " for (int i = 0; i < 150; i++) file.write(new byte[Twice.of(1 << 19)]); } }";

        Result result = Schemes.open(
                        project("", "A", "public class A" + body, "B", "public class B" + body), Mode.FINAL)
                .mark(submission(MAIN, TWICE));

        assertThat(marks(result)).isEqualTo("1 1");
    }

    @Test
    void aCopyOfTheCoursesHelperIsNotTakenForTheWork() {
        String helper = "public class Tools { static int six() { return Twice.of(3); } }";
        Path folder = project(
                "",
                "Tools",
                helper,
                "Six",
                "public class Six { @Test public void is() { assertEquals(6, Tools.six()); } }");

        Result result = Schemes.open(folder, Mode.FINAL)
                .mark(submission(MAIN, TWICE.replace("2 * n", "0"), "spare/Main.java", IMPORTS + helper));

        assertThat(marks(result)).isEqualTo("0");
        assertThat(Schemes.notes(result)).doesNotContain("not marked");
    }

    private static Path project(String parts, String... tests) {
        List<String> files = new ArrayList<>(List.of("assignment.yaml", "language: java 17\n" + parts, MAIN, TWICE));
        for (int i = 0; i < tests.length; i += 2) {
            files.addAll(List.of("src/test/java/" + tests[i] + ".java", IMPORTS + tests[i + 1]));
        }
        return Schemes.folder(files.toArray(String[]::new));
    }
}
