package marker.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.assignment.Part;
import marker.engine.prepare.Build;
import marker.engine.prepare.EditedSubmission;
import marker.engine.prepare.Preparer;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.syntax.SourceText;
import marker.engine.testing.Coursework;
import marker.engine.testing.Schemes;
import marker.engine.toolchain.CompilerPool;
import marker.engine.toolchain.ResidentCompiler;
import marker.languages.testing.Courseworks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Ways in which the marker itself could give a wrong mark, or none. */
class MarkerFaultsTest {
    private static final String ORDER = """
            import java.util.*;
            public class Work {
                enum Day { MON, TUE, WED, THU, FRI, SAT, SUN }
                static String order() {
                    return Set.of(1, 2, 3, 4, 5, 6, 7) + " " + Map.of("a", 1, "b", 2) + " " + new HashSet<>(List.of(Day.values()));
                }
                public static void main(String[] words) { System.out.println(order()); }
            }
            """;

    @Test
    void collectionsWithNoOrderHaveTheSameOneInEveryRun() {
        Marker marker = Schemes.open(Schemes.folder("Work.java", ORDER, "assignment.yaml", """
                language: java 17
                parts:
                  - file: Work.java
                    tasks:
                      - {title: called, marks: 1, checks: [order()]}
                      - {title: run, marks: 1, checks: [{run: java Work}]}
                """), Mode.FINAL);

        for (int run = 0; run < 3; run++) {
            Result result = marker.mark(Schemes.submission("Work.java", ORDER));

            assertThat(Schemes.marks(result)).isEqualTo("1 1");
            assertThat(result.notes()).isEmpty();
        }
    }

    static Stream<Arguments> crashes() {
        String open = "(".repeat(20_000);
        return Stream.of(
                Arguments.of("java 17", open + "n"),
                Arguments.of("java 17", open + "n" + ")".repeat(20_000) + " * 0"),
                Arguments.of(Schemes.SCALA_3, open + "n"),
                Arguments.of(Schemes.SCALA_2, open + "n"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("crashes")
    void codeThatKillsTheCompilerCostsOnlyItsOwnTask(String language, String square) {
        Coursework coursework = Courseworks.checksIn(language);

        Result result = Schemes.open(coursework.folder(), Mode.FINAL)
                .mark(Schemes.submission(coursework.path(), coursework.solution(coursework.square(square))));

        assertThat(Schemes.marks(result)).isEqualTo("1 0 1");
    }

    @Test
    @Tag("slow")
    void aDefinitionThatParsesAndThenHangsTheCompilerIsFound() {
        Coursework coursework = Courseworks.checksIn("java 17");
        AssignmentMarker marker = Schemes.open(coursework.folder(), Mode.FINAL);
        Part part = marker.assignment().parts().get(0);
        // Checking its type has no end, and an innocent function is longer.
        String endless = "interface N<Z> {} interface C<X> extends N<N<? super C<C<X>>>> {}\n"
                + "static N<? super C<Byte>> cast(C<Byte> c) { return c; }\n";
        SourceText work =
                part.language().source(coursework.path(), coursework.solution(endless + coursework.square("n * n")));
        CompilerPool impatient = new CompilerPool(
                part.language(),
                Schemes.tools().compilers(part.language()).toolchain(),
                Schemes.tools().sandbox(),
                Duration.ofSeconds(8));

        try (ResidentCompiler compiler = impatient.borrowFor(List.of())) {
            EditedSubmission draft = new EditedSubmission(
                    List.of(work), part, marker.key().parts().get(0), compiler);

            assertThat(new Preparer(marker.assignment(), part, List.of(0, 1, 2), draft, compiler).build())
                    .isInstanceOf(Build.Compiled.class);
            assertThat(draft.notes())
                    .singleElement()
                    .matches(note -> note.needsStaff() && note.message().startsWith("`cast` was left out"));
        }
    }

    @Test
    void studentsCodeCannotUseTheTestsClassesUnlessTheReferenceDoes() {
        String reference =
                "class Work implements Given { static int twice(int n) { return 2 * n; } static int square(int n) { return n * n; } }";
        Marker marker = Schemes.open(
                Schemes.folder(
                        "assignment.yaml", "language: java 17",
                        "src/main/java/Work.java", reference,
                        "src/test/java/Given.java", "interface Given {}",
                        "src/test/java/Model.java", "class Model { static int square(int n) { return n * n; } }",
                        "src/test/java/WorkTest.java", """
                class WorkTest {
                    @org.junit.jupiter.api.Test void twice() { assert Work.twice(2) == 4 && new Work() instanceof Given; }
                    @org.junit.jupiter.api.Test void square() { assert Work.square(3) == Model.square(3); }
                }
                """),
                Mode.FINAL);

        Result calls = marker.mark(Schemes.submission("Work.java", reference.replace("n * n", "Model.square(n)")));
        Result extended =
                marker.mark(Schemes.submission("Work.java", reference.replace("n * n", "new Model() {}.square(n)")));

        assertThat(List.of(Schemes.marks(calls), Schemes.marks(extended))).containsOnly("0.5");
        assertThat(Schemes.marks(marker.mark(Schemes.submission(
                        "Work.java",
                        reference.replace("n * n", "new Model().power(n)"),
                        "Model.java",
                        "class Model { int power(int n) { return n * n; } }"))))
                .isEqualTo("1");
        assertThat(Schemes.notes(calls)).contains("`Model` belongs to the course's tests");
    }

    @Test
    void aHiddenTestIsToldFromTheFactoryOfTheSameName() {
        AssignmentMarker marker = Schemes.open(
                Schemes.folder(
                        "assignment.yaml",
                        "language: java 17",
                        "src/main/java/Work.java",
                        "class Work {}",
                        "src/test/java/WorkTest.java",
                        """
                import org.junit.jupiter.api.*;
                class WorkTest {
                    @Test void visible() { new Work(); }
                    static int[] secret() { return new int[] {86420}; }
                    @Tag("hidden") @org.junit.jupiter.params.ParameterizedTest @org.junit.jupiter.params.provider.MethodSource
                    void secret(int n) { new Work(); }
                }
                """),
                Mode.FEEDBACK);

        assertThat(marker.key().parts().get(0).suite().sources().toString())
                .contains("visible")
                .doesNotContain("86420");
    }

    @Test
    void aTaskWithOnlyHiddenChecksTakesNoPartInFeedback() {
        Coursework coursework = Courseworks.checksIn("java 17");
        Path checks = Schemes.folder(
                coursework.path(),
                coursework.solution(coursework.square("n * n")),
                "assignment.yaml",
                Schemes.edited(coursework.staffFiles().get(1), "'square(3)', ", ""));
        Path tests = Schemes.folder(
                "src/main/java/Work.java",
                coursework.solution(coursework.square("n * n")),
                "assignment.yaml",
                Schemes.edited(Courseworks.junit4().staffFiles().get(1), "WorkTest#squareOfLarge", "WorkTest#square*"),
                "src/test/java/WorkTest.java",
                Courseworks.junit4().staffFiles().get(3));

        for (Path folder : List.of(checks, tests)) {
            Result result = Schemes.open(folder, Mode.FEEDBACK)
                    .mark(Schemes.submission("Work.java", coursework.solution(coursework.square("n * n"))));

            assertThat(result.mark()).isEqualByComparingTo("2");
            assertThat(result.outOf()).isEqualByComparingTo("2");
        }
    }
}
