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
import marker.common.BadInputException;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.kit.Kit;
import marker.engine.kit.KitWriter;
import marker.engine.result.Difference;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated inputs, judges, fixtures and written files, for whole programs. */
class ProgramChecksTest {
    private static final String SCHEME = """
            seed: secret
            fixtures: [greeting.txt, unseen.txt]
            parts:
              - file: tool.sh
                run: sh tool.sh
                judges: factor.sh
                tasks:
                  - title: generated
                    marks: 1
                    checks:
                      - for: {xs: 'list(int(1, 50), 1, 4)', n: 'int(1, 9)'}
                        arguments: [sum, '${xs}']
                        stdin: "${n}\\n"
                        compare: numbers
                  - title: judged
                    marks: 1
                    checks:
                      - {arguments: [factor], stdin: "15\\n", judge: sh factor.sh, compare: ignore-prompts}
                  - title: written
                    marks: 1
                    checks:
                      - {arguments: [copy, greeting.txt], writes: out/copy.txt}
                      - {arguments: [copy, unseen.txt], writes: out/copy.txt, expect: "", hidden: true}
            """;
    private static final String TOOL = """
            case $1 in
              sum) shift; read total; for x; do total=$((total + x)); done; echo "Total: $total" ;;
              factor) printf 'Number? '; read n; echo 3 ;;
              copy) mkdir out; cp "$2" out/copy.txt ;;
            esac
            """;

    private static Path folder(String scheme) {
        return Schemes.folder(
                "assignment.yaml", scheme,
                "tool.sh", TOOL,
                "factor.sh", "read factor; [ $factor -gt 1 ] && [ $(($(cat stdin) % factor)) = 0 ]",
                "fixtures/greeting.txt", "hello\n",
                "fixtures/unseen.txt", "hidden\n");
    }

    @Test
    @Tag("slow")
    void aKitHasThemAll(@TempDir Path out) throws IOException {
        new KitWriter(Schemes.read(folder(SCHEME), Mode.FEEDBACK), Schemes.tools()).write(out, true);
        Kit kit = Kit.read(out);
        Marker marker = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools());

        Result other = marker.mark(submission("tool.sh", edited(edited(TOOL, "echo 3", "echo 5"), "Total: ", "")));
        Result wrong = marker.mark(submission(
                "tool.sh", edited(edited(edited(TOOL, "echo 3", "echo 4"), "+ x", "- x"), "cp \"$2\"", "echo hi >")));

        assertThat(marks(other)).isEqualTo("1 1 1");
        assertThat(marks(wrong)).isEqualTo("0 0 0");
        assertThat(wrong.notes()).isEmpty();
        assertThat(firstCheck(wrong, 1).call()).matches("printf '\\d\\\\n' \\| sh tool.sh sum( \\d+)+");
        assertThat(firstCheck(wrong, 1).cases()).isEqualTo(5);
        assertThat(firstCheck(wrong, 3).difference())
                .isEqualTo(new Difference("Line 1 of `out/copy.txt` differs.", "\"hello\"", "\"hi\""));
        assertThat(Files.exists(out.resolve("marker-kit/fixtures/unseen.txt"))).isFalse();
    }

    @Test
    @Tag("slow")
    void aJudgeThatFailsIsFlaggedAndIsNotAskedAboutACrash() {
        Marker marker = Schemes.open(folder(SCHEME), Mode.FINAL);

        Result odd = marker.mark(submission("tool.sh", edited(edited(TOOL, "echo 3", "echo five"), "cp ", ": ")));

        assertThat(marks(odd)).isEqualTo("1 0 0");
        assertThat(odd.notes()).singleElement().matches(Note::needsStaff);
        assertThat(notes(odd)).contains("judge ended with exit code 2");
        assertThat(firstCheck(odd, 3).difference())
                .isEqualTo(new Difference("The program did not write `out/copy.txt`.", null, null));
        assertThat(marks(marker.mark(submission("tool.sh", edited(TOOL, "echo 3", "echo 5; exit 1")))))
                .isEqualTo("1 0 1");
    }

    @Test
    void theReferenceMustWriteTheFile() {
        Path folder = folder(edited(SCHEME, "writes: out/copy.txt}", "writes: copy.txt}"));

        assertThatThrownBy(() -> Schemes.open(folder, Mode.FINAL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the reference writes no file `copy.txt`");
    }

    @Test
    @Tag("slow")
    void aJudgeInJavaSeesTheGeneratedInputAndACallSeesAFixture(@TempDir Path out) throws IOException {
        String above = """
                public class Above {
                    static String word() throws Exception {
                        return java.nio.file.Files.readString(java.nio.file.Path.of("word.txt"));
                    }
                    public static void main(String[] words) {
                        System.out.println(new java.util.Scanner(System.in).nextInt() + 1);
                    }
                }
                """;
        String scheme = """
                language: java
                seed: secret
                fixtures: word.txt
                parts:
                  - file: Above.java
                    tasks:
                      - title: larger
                        marks: 1
                        checks:
                          - run: java Above
                            for: {n: 'int(1, 99)'}
                            cases: 2
                            stdin: "${n}\\n"
                            judge: Integer.parseInt(actual.strip()) > Integer.parseInt(stdin.strip())
                      - {title: word, marks: 1, checks: [{call: word(), expect: "hello"}, {call: word().length(), hidden: true}]}
                """;
        Path folder = Schemes.folder("assignment.yaml", scheme, "Above.java", above, "fixtures/word.txt", "hello");
        new KitWriter(Schemes.read(folder, Mode.FEEDBACK), Schemes.tools()).write(out, true);
        Kit kit = Kit.read(out);
        Marker marker = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools());

        assertThat(marks(marker.mark(submission("Above.java", edited(above, "+ 1", "+ 7")))))
                .isEqualTo("1 1");
        assertThat(marks(marker.mark(submission("Above.java", edited(above, "+ 1", "+ 0")))))
                .isEqualTo("0 1");
    }
}
