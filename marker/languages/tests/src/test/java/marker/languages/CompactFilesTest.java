package marker.languages;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static org.assertj.core.api.Assertions.assertThat;

import marker.engine.AssignmentMarker;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java 25's files that declare no class. */
class CompactFilesTest {
    private static final String COMPACT = """
            import java.time.*;

            class Point { int x = 3; }
            List<Integer> seen = new ArrayList<>();

            void main() {
                IO.println(twice(Integer.parseInt(IO.readln())));
            }
            int twice(int n) {
                return 2 * n;
            }
            int count(int n) {
                seen.add(n);
                return seen.size();
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            record Point(int x) {} void main() {}     | Main
            int f() { return 1; record Point() {}     | Main
            class Other { } void main() { } }         | Other
            class Main { } void main() { }            | Main
            class One { void main() {} } class Two {} | One Two
            """)
    void aFileWithMethodsOutsideAnyClassIsAClassUnlessABraceIsAstray(String text, String types) {
        Language java = Languages.parse("java 25");
        assertThat(java.layout().typesOf(java.source("src/Main.java", text))).containsExactly(types.split(" "));
    }

    @Test
    @Tag("slow")
    @EnabledForJreRange(minVersion = 25)
    void theReferenceAndTheStudentsMayEachWriteEitherKindOfFile() {
        AssignmentMarker marker =
                Schemes.open(Schemes.folder("Main.java", COMPACT, "assignment.yaml", """
                language: java 25
                rules: [no-mutable-statics]
                parts:
                  - file: Main.java
                    tasks:
                      - {title: run, marks: 1, checks: [{run: java Main, stdin: '4'}]}
                      - {title: twice, marks: 1, checks: [twice(4)]}
                      - {title: count, marks: 1, checks: ['count(1); count(2)']}
                      - {title: point, marks: 1, checks: ['new Point().x']}
                """), Mode.FINAL);
        Result same = mark(marker, edited(COMPACT, "int count", "private int count"));
        assertThat(marks(same)).as(notes(same)).isEqualTo("1 1 1 1");
        assertThat(marks(marker.mark(Schemes.submission("main (1).java", COMPACT))))
                .isEqualTo("1 1 1 1");

        Result mistyped = mark(marker, edited(COMPACT, "seen.size()", "seen"));
        assertThat(marks(mistyped)).isEqualTo("1 1 0 1");
        assertThat(notes(mistyped)).contains("line 14: `count` was left out");
        assertThat(marks(mark(marker, edited(COMPACT, "2 * n;", "2 * n")))).isEqualTo("0 0 1 1");
        assertThat(marks(mark(marker, edited(COMPACT, "2 * n;\n}", "2 * n;")))).isEqualTo("0 0 1 1");
        assertThat(marks(mark(marker, edited(COMPACT, "IO.readln())));", "IO.readln()));"))))
                .isEqualTo("0 1 1 1");
        assertThat(marks(mark(marker, edited(COMPACT, "int x = 3;", "int x = 3"))))
                .isEqualTo("1 1 1 0");
        assertThat(marks(mark(marker, "int spare() { return \"\"; }" + edited(COMPACT, "import java.time.*;", ""))))
                .isEqualTo("1 1 1 1");

        assertThat(marks(mark(marker, """
                import java.util.*;
                class Point { int x = 3; }
                public class Main {
                    static final List<Integer> SEEN = new ArrayList<>();
                    void main() { IO.println(twice(new Scanner(System.in).nextInt())); }
                    int twice(int n) { return n + n; }
                    static int count(int n) { SEEN.add(n); return SEEN.size(); }
                }
                """))).isEqualTo("1 1 1 1");
    }

    private static Result mark(AssignmentMarker marker, String work) {
        return marker.mark(Schemes.submission("Main.java", work));
    }
}
