package marker.languages;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import marker.engine.AssignmentMarker;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a first-year student's IDE writes, or what they leave out, and which changes nothing that their code does. */
class ForgivingJavaTest {
    private static final String SUM = """
            package sums;

            public class Sum {
                public static int inc(int x) { return x + 1; }
                public static int size(String s) { return s.length(); }
            }
            """;

    private static final String TILL = """
            package shop;
            import java.io.IOException;

            public class Till {
                private final int start;
                public Till(int start) { this.start = start; }
                public int add(int n) { return start + n; }
                public int take(int n) throws IOException {
                    if (n > start) throw new IOException("empty");
                    return start - n;
                }
            }
            """;

    private static AssignmentMarker checks(String top) {
        return Schemes.open(Schemes.folder("Sum.java", SUM, "assignment.yaml", top + """
                language: java 17
                parts:
                  - file: Sum.java
                    tasks:
                      - {title: inc, marks: 1, checks: ['Stream.of(1, 2).map(Sum::inc).toList()']}
                      - {title: size, marks: 1, checks: ['Stream.of("ab").map(s -> size(s)).toList()']}
                """), Mode.FINAL);
    }

    private static Result mark(AssignmentMarker marker, String work) {
        return marker.mark(Schemes.submission(work.contains("Till") ? "Till.java" : "Sum.java", work));
    }

    @Test
    void anUnknownAnnotationAndAWiderThrowsCostNothingInChecks() {
        AssignmentMarker marker = checks("banned: [Throwable, Error, rethrow]\n");
        Result annotated = mark(marker, """
                package sums;
                import lombok.ToString;
                import org.jetbrains.annotations.*;
                @ToString(callSuper = true)
                public class Sum {
                    @Contract(pure = true) public static int inc(int x) { @Scratch int y = x + 1; return y; }
                    @override
                    public static @javax.annotation.Nonnull int size(@NotNull String s) { return s.length(); }
                }
                """);
        assertThat(marks(annotated)).isEqualTo("1 1");
        assertThat(annotated.notes()).extracting(Note::kind).containsOnly(Note.Kind.FORGIVEN);
        assertThat(notes(annotated))
                .contains("line 4: The annotation `@ToString` is not known", "line 8: The annotation `@NotNull`");

        Result generated = mark(
                marker,
                edited(edited(SUM, "public class", "import lombok.Getter; @Getter public class"), "x + 1", "getX()"));
        assertThat(marks(generated)).isEqualTo("0 1");
        assertThat(generated.notes())
                .anyMatch(note -> note.needsStaff() && note.message().contains("uses Lombok"));

        Result broken =
                mark(marker, edited(SUM, "size(String s) { return s.length()", "size(@NotNull String s) { return s"));
        assertThat(marks(broken)).isEqualTo("1 0");
        assertThat(notes(broken))
                .contains("line 5: `size` was left out because it does not compile. incompatible types");

        Result wider = mark(marker, edited(SUM, ") { return", ") throws java.io.IOException, Exception { return"));
        assertThat(marks(wider)).isEqualTo("1 1");
        assertThat(wider.notes()).extracting(Note::kind).containsOnly(Note.Kind.FORGIVEN);
        assertThat(notes(wider)).contains("line 4: `inc` declares `throws Exception`", "line 5: `size` declares");

        String undeclared = edited(SUM, "x) { return", "x) throws java.io.IOException { Thread.sleep(1); return");
        assertThat(marks(mark(marker, undeclared))).isEqualTo("0 1");
    }

    @Test
    void strictMarkingForgivesNoAnnotation() {
        assertThat(marks(mark(checks("strict: true\n"), edited(SUM, "public class", "@Data public class"))))
                .isEqualTo("0 0");
    }

    @Test
    @Tag("slow")
    void testsInAnotherPackageReachAClassThatIsNotPublicOrThrowsMore() {
        AssignmentMarker marker = Schemes.open(
                Schemes.folder(
                        "assignment.yaml",
                        "language: java 17\n",
                        "src/main/java/shop/Till.java",
                        TILL,
                        "src/test/java/grading/TillTest.java",
                        """
                package grading;
                import static org.junit.jupiter.api.Assertions.*;
                import org.junit.jupiter.api.Test;
                import shop.*;

                class TillTest {
                    private final Till till = new Till(5);
                    @Test void adds() { assertEquals(7, till.add(2)); }
                    @Test void refuses() {
                        try {
                            till.take(6);
                            fail();
                        } catch (IllegalStateException e) {
                            fail();
                        } catch (java.io.IOException e) {
                            assertEquals("empty", e.getMessage());
                        }
                    }
                }
                """),
                Mode.FINAL);

        String wider = TILL.replace(" throws IOException", "").replace(") {", ") throws Exception {");
        Result thrown = mark(marker, edited(wider, "{ this.start", "{ super(); this.start"));
        assertThat(marks(thrown)).isEqualTo("1");
        assertThat(notes(thrown)).contains("`Till` declares", "`add` declares", "`take` declares");
        assertThat(thrown.notes()).noneMatch(Note::needsStaff);
        assertThat(marks(mark(marker, edited(wider, "new IOException", "new Exception"))))
                .isEqualTo("0.5");

        Result hidden = mark(marker, edited(TILL, "public ", ""));
        assertThat(marks(hidden)).isEqualTo("1");
        assertThat(notes(hidden)).contains("line 4: The class `Till` is not public", "`add` is not public");
    }

    @Test
    void lombokIsRefusedBeforeAnybodyIsMarked() {
        assertThatThrownBy(() -> checks("libraries: [org.projectlombok:lombok:1.18.42]\n"))
                .hasMessageContaining("assignment.yaml:1")
                .hasMessageContaining("Lombok cannot be one of the libraries")
                .hasMessageContaining("delombok");
    }
}
