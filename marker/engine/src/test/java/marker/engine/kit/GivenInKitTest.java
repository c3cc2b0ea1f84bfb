package marker.engine.kit;

import static marker.engine.testing.Schemes.marks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.engine.AssignmentMarker;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.engine.testing.ToySchemes;
import marker.engine.verify.Verification;
import marker.engine.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Given files on their way from a scheme to `verify` and to a student's own machine. */
class GivenInKitTest {
    private static final String TASKS = "- {title: quadruple, marks: 1, checks: ['quadruple(3)']}";
    private static final String WORK = "quadruple(n) = twice(twice(n))\n";
    private static final String HELPERS = "twice(n) = 2 * n\nspare(n) = say(n + 1)\n";

    private static Path scheme(String given) {
        return ToySchemes.folder(
                "given: " + given + "\nrules: [no-saying]\nrule-penalty: {deduct: 0.25}",
                TASKS,
                WORK,
                "lib/helpers.toy",
                HELPERS,
                "notes.md",
                "",
                "handout/work.toy",
                "quadruple(n) = todo()\n",
                "handout/old/helpers.toy",
                "twice(n) = n\n");
    }

    @Test
    void aKitHoldsTheGivenFilesAndMarksWithItsOwnCopies() {
        Path out = Schemes.folder();
        KitWriter writer = new KitWriter(Schemes.read(scheme("lib"), Mode.FEEDBACK), Schemes.tools());
        writer.write(out, false);
        assertThat(out.resolve("old/helpers.toy")).hasContent(HELPERS);
        assertThat(writer.warnings()).anyMatch(warning -> warning.contains("old/helpers.toy differs"));

        Kit kit = Kit.read(out);
        try (AssignmentMarker marker = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools())) {
            assertThat(marker.mark(Schemes.submission("work.toy", WORK)).mark()).isEqualByComparingTo("1");
            assertThat(marker.mark(Schemes.submission("work.toy", WORK + "loud(n) = say(n)\n"))
                            .mark())
                    .isEqualByComparingTo("0.75");
            Result edited = marker.mark(Schemes.submission(
                    "work.toy", "quadruple(n) = twice(n)\n", "lib/helpers.toy", "twice(n) = 4 * n\n"));
            assertThat(marks(edited)).isEqualTo("0");
            assertThat(Schemes.notes(edited)).contains("lib/helpers.toy differs");
        }
    }

    @Test
    void verifyMakesNoMutantOfAGivenFileAndNoticesAnOldCopyInTheHandout() {
        Path folder = scheme("lib/helpers.toy");
        Verification verification = new Verifier(Schemes.read(folder, Mode.FINAL), Schemes.tools(), 1)
                .verify(
                        Schemes.read(folder, Mode.FEEDBACK),
                        (done, total) -> assertThat(total).isZero());
        assertThat(verification.findings().toString())
                .contains("old/helpers.toy differs")
                .doesNotContain("spare");
    }

    @Test
    void anEditOfAGivenFileChangesTheSchemesDigest() throws IOException {
        Path folder = scheme("'lib/*.toy'");
        String before = Schemes.read(folder, Mode.FINAL).digest();
        Files.writeString(folder.resolve("lib/helpers.toy"), "twice(n) = n + n\n");
        assertThat(Schemes.read(folder, Mode.FINAL).digest()).isNotEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            helpers.toy     | did you mean lib/helpers.toy?
            missing.toy     | give its path from this file's folder
            ../helpers.toy  | a path inside the folder
            work.toy        | students hand in work.toy
            notes.md        | no part can use notes.md
            assignment.yaml | for staff only
            """)
    void whatCannotBeGivenIsRefused(String given, String advice) {
        assertThatThrownBy(() -> Schemes.read(scheme(given), Mode.FINAL))
                .hasMessageContaining("assignment.yaml:3")
                .hasMessageContaining(advice);
    }
}
