package marker.engine.kit;

import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import marker.engine.AssignmentMarker;
import marker.engine.result.Mode;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Suites that were written for Gradescope or Test My Code. Whatever is hidden has "secret" in its name. */
@Tag("slow")
class StatedMarksTest {
    private static final String MAIN = "src/Twice.java";
    private static final String TWICE = "public class Twice { public static int of(int n) { return 2 * n; } }";
    private static final String ALWAYS_SIX = TWICE.replace("2 * n", "6");
    private static final String IMPORTS = "import static org.junit.Assert.*; import org.junit.*;\n";
    private static final String KEPT = "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) ";

    @Test
    void eachGradedTestIsATaskUnlessItsClassHasAFixedOrder() {
        Path folder = Schemes.folder(
                "assignment.yaml",
                "language: java 17",
                MAIN,
                TWICE,
                "test/GradedTest.java",
                KEPT + """
                @interface GradedTest {
                    String name() default "Unnamed test";
                    String number() default "";
                    double points() default 1.0;
                    String visibility() default "visible";
                }""",
                "test/Free.java",
                IMPORTS + """
                public class Free {
                    static final double EACH = 1.25;
                    @Test @GradedTest(name = "three", number = "1.1", points = 2 * EACH) public void a() { assertEquals(6, Twice.of(3)); }
                    @Test @GradedTest public void b() { assertEquals(0, Twice.of(0)); }
                    @Test @GradedTest(name = "secret name", points = 4, visibility = "after_published")
                    public void secretCase() { assertEquals(14, Twice.of(7)); }
                    @Ignore @Test @GradedTest(visibility = "after_due_date") public void secretDraft() {}
                    @Test public void ungraded() { fail(); }
                }""",
                "test/Steps.java",
                IMPORTS + """
                @FixMethodOrder(org.junit.runners.MethodSorters.NAME_ASCENDING)
                public class Steps {
                    static int value;
                    @Test @GradedTest(points = 1) public void a() { value = Twice.of(3); assertEquals(6, value); }
                    @Test @GradedTest(points = 2) public void b() { assertEquals(12, Twice.of(value)); }
                    @Test @GradedTest(points = 4, visibility = "after_due_date") public void secretStep() { assertEquals(6, Twice.of(value / 2)); }
                }""");
        AssignmentMarker marker = Schemes.open(folder, Mode.FINAL);
        Kits kit = Kits.write(folder);

        assertThat(marker.scheme().tasks())
                .map(task -> task.id() + "|" + task.title() + "|" + task.outOf())
                .containsExactly("1.1|three|2.5", "2|Free: b|1", "3|secret name|4", "Steps|Steps|7");
        assertThat(marks(marker.mark(submission(MAIN, ALWAYS_SIX)))).isEqualTo("2.5 0 0 5");
        assertThat(marker.key().parts().get(0).suite().unused())
                .contains("Free: ungraded (other tests state their marks, and it does not)");
        assertThat(kit.marks(MAIN, TWICE)).isEqualTo("2.5 1 0 3");
        assertThat(kit.marks(MAIN, ALWAYS_SIX)).isEqualTo("2.5 0 0 1");
        kit.assertNoFileHolds("secret");
    }

    @Test
    void aPointNeedsEveryTestThatNamesIt() {
        Path folder = Schemes.folder(
                "assignment.yaml",
                "language: java 17",
                MAIN,
                TWICE,
                "test/Points.java",
                KEPT + "@interface Points { String value(); }",
                "test/Sums.java",
                IMPORTS + """
                @Points("1.10") public class Sums {
                    @Test @Points("1.2 1.9") public void three() { assertEquals(6, Twice.of(3)); }
                    @Test public void zero() { assertEquals(0, Twice.of(0)); }
                }""",
                "test/HiddenSums.java",
                IMPORTS + """
                public class HiddenSums {
                    @Test @Points("1.9") public void secretCase() { assertEquals(14, Twice.of(7)); }
                    @Test public void secretDraft() {}
                }""");
        AssignmentMarker marker = Schemes.open(folder, Mode.FINAL);
        Kits kit = Kits.write(folder);

        assertThat(marker.scheme().taskIds()).containsExactly("1.2", "1.9", "1.10");
        assertThat(marks(marker.mark(submission(MAIN, ALWAYS_SIX)))).isEqualTo("1 0 0");
        assertThat(kit.marks(MAIN, ALWAYS_SIX)).isEqualTo("1 1 0");
        kit.assertNoFileHolds("secret");
    }
}
