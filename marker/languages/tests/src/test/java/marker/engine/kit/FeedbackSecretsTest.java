package marker.engine.kit;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marker.common.MarkingException;
import marker.engine.AssignmentMarker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Fixture;
import marker.engine.marking.ProvenKey;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.engine.toolchain.SandboxedTools;
import marker.jvm.toolchain.Jars;
import marker.sandbox.SandboxChoice;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Feedback has no more than a kit has. Whatever only hidden checks use has "secret" in its value. */
class FeedbackSecretsTest {
    private static final String SCRIPT = "wc -c < \"$1\"\n";
    private static final String TRYING = "Trying the visible checks without what only hidden ones use";

    @Test
    void aProgramFindsOnlyTheFilesThatVisibleChecksOrTheBriefName() throws IOException {
        Path folder = sizes("handout/README.md", "You may use stop\\_words.txt.");
        AssignmentMarker marker = Schemes.open(folder, Mode.FEEDBACK);
        Result printing = marker.mark(Schemes.submission("size.sh", "cat *.txt >&2"));
        assertThat(printing.toString()).contains("abc", "the and").doesNotContain("secret");
        assertThat(Schemes.marks(marker.mark(Schemes.submission("size.sh", "test -s stop_words.txt && " + SCRIPT))))
                .isEqualTo("1");

        Files.writeString(folder.resolve("handout/README.md"), "You may well use stop_words.txt.");
        assertThat(Schemes.open(folder, Mode.FEEDBACK).fingerprint()).isEqualTo(marker.fingerprint());
        Files.writeString(folder.resolve("handout/README.md"), "Use stop_words.txt and case2.txt.");
        AssignmentMarker wider = Schemes.open(folder, Mode.FEEDBACK);
        assertThat(fixturesOf(wider)).containsExactly("short.txt", "stop_words.txt", "case2.txt");
        assertThat(wider.fingerprint()).isNotEqualTo(marker.fingerprint());
    }

    @Test
    void aBriefThatCannotBeSearchedKeepsAllButWhatHiddenChecksName() {
        assertThat(fixturesOf(Schemes.open(sizes("handout/brief.pdf", "%PDF-1.7"), Mode.FEEDBACK)))
                .containsExactly("short.txt", "stop_words.txt", "case2.txt");
    }

    @Test
    void theBriefIsReadAsPeopleSaveIt() throws IOException {
        Path folder = sizes("handout/data/given.csv", "1,2");
        Files.write(folder.resolve("handout/notes.txt"), "Open wide.txt".getBytes(UTF_16));
        String paragraphs = "<w:p><w:r><w:t>Open ed</w:t></w:r><w:r><w:t>ited.txt</w:t></w:r></w:p><w:p>Then</w:p>";
        Files.write(
                folder.resolve("handout/brief.docx"), Jars.of(Map.of("word/document.xml", paragraphs.getBytes(UTF_8))));
        Brief brief = Brief.of(feedback(folder));
        assertThat(brief.text()).contains("given.csv", "Open wide.txt", "Open edited.txt<");
        assertThat(brief.unread()).isEmpty();
    }

    @Test
    void theNamesThatAFailedCheckNeedsAreShownWithoutHiddenMembers() {
        String text = "class Text { static int size(String s) { return s.length(); } }";
        Path folder = Schemes.folder("Text.java", text, "assignment.yaml", """
                language: java 17
                parts:
                  - file: Text.java
                    setup: |
                      static class Data {
                          static String shown = "abc";
                          static String other = "secret member";
                      }
                    tasks:
                      - title: size
                        marks: 1
                        checks:
                          - {for: {n: 'int(0, 999)'}, call: size(Data.shown + n), cases: 5}
                          - {call: size(Data.other), hidden: true}
                """);
        AssignmentMarker marker = Schemes.open(folder, Mode.FEEDBACK);
        Result wrong = marker.mark(Schemes.submission("Text.java", text.replace("s.length()", "0")));
        assertThat(Schemes.notes(wrong))
                .contains("first define the names", "shown = \"abc\"")
                .doesNotContain("secret");
        assertThat(Schemes.marks(marker.mark(Schemes.submission("Text.java", text))))
                .isEqualTo("1");
        assertThat(marker.key().parts().get(0).checks())
                .isEqualTo(ProvenKey.of(feedback(folder), Schemes.tools())
                        .key()
                        .parts()
                        .get(0)
                        .checks());
    }

    @Test
    @Tag("slow")
    void trialsRunOnceAndOnlyIfThereIsSomethingToCut() throws IOException {
        Schemes.tools();
        List<String> steps = new ArrayList<>();
        Path folder = sizes("handout/README.md", "Count the bytes.");
        Path scheme = folder.resolve("assignment.yaml");
        try (SandboxedTools tools = new SandboxedTools(SandboxChoice.AUTO, steps::add)) {
            AssignmentMarker.open(feedback(folder), tools).close();
            assertThat(steps).contains(TRYING);

            steps.clear();
            Files.writeString(scheme, Files.readString(scheme).replace("marks: 1", "marks: 2"));
            AssignmentMarker again = AssignmentMarker.open(feedback(folder), tools);
            new KitWriter(feedback(folder), tools).write(Schemes.folder(), true);
            assertThat(steps).isEmpty();
            assertThat(fixturesOf(again)).containsExactly("short.txt");
            assertThat(again.assignment().outOf()).isEqualByComparingTo("2");

            Files.writeString(scheme, Files.readString(scheme).replace(", hidden: true", ""));
            assertThat(fixturesOf(AssignmentMarker.open(feedback(folder), tools)))
                    .hasSize(4);
            assertThat(steps).doesNotContain(TRYING);
        }
    }

    @Test
    void aHostOnWhichTheReferenceFailsGivesNoUncutFeedback() throws IOException {
        Path folder = sizes("handout/README.md", "Count the bytes.");
        Assignment scheme = feedback(folder);
        ProvenKey proven = ProvenKey.of(scheme, Schemes.tools());
        Files.writeString(folder.resolve("size.sh"), "a-tool-that-has-gone");
        assertThatThrownBy(() -> Trimmed.of(scheme, proven, Schemes.tools()))
                .isInstanceOf(MarkingException.class)
                .hasMessageContaining("cannot remove what only hidden checks use");
    }

    private static Path sizes(String path, String content) {
        return Schemes.folder(
                path,
                content,
                "size.sh",
                SCRIPT,
                "fixtures/short.txt",
                "abc",
                "fixtures/stop_words.txt",
                "the and",
                "fixtures/long.txt",
                "a secret text",
                "fixtures/case2.txt",
                "a secret case",
                "assignment.yaml",
                """
                    fixtures:
                      short.txt: https://example.org/1
                      stop_words.txt: https://example.org/2
                      long.txt: https://example.org/3
                      case2.txt: https://example.org/4
                    parts:
                      - file: size.sh
                        run: sh size.sh
                        tasks:
                          - title: size
                            marks: 1
                            checks: [{arguments: [short.txt]}, {arguments: [long.txt], hidden: true}]
                    """);
    }

    private static Assignment feedback(Path folder) {
        return Schemes.read(folder, Mode.FEEDBACK);
    }

    private static List<String> fixturesOf(AssignmentMarker marker) {
        return marker.assignment().fixtures().stream().map(Fixture::name).toList();
    }
}
