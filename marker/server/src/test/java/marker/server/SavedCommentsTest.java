package marker.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.course.summary.Mistake;
import org.junit.jupiter.api.Test;

class SavedCommentsTest extends RigTest {
    @Test
    void aSavedCommentReachesFeedbackOnlyIfItIsMeantToAndMarksNothingAgain() throws Exception {
        rig.environment.putAll(rig.github.appEnvironment());
        rig.start();
        rig.push("one", "neither word");
        awaitResults(1);
        Report report = ReportJson.parse(rig.get(rig.link("one").replace(".html", ".json"))
                        .body()
                        .getBytes(UTF_8))
                .orElseThrow();
        Mistake first = Mistake.in(report.tasks().get(0)).orElseThrow();
        Mistake second = Mistake.in(report.tasks().get(1)).orElseThrow();
        Path file = rig.folder.resolve("words/comments.yaml");

        Files.writeString(file, "groups: [{task: 1}]");
        rig.skipUntil(() -> rig.asStaff("/staff/").body().contains("comments.yaml:1"));
        Files.writeString(
                file, """
                groups:
                  - {task: 1, text: Mind the <first> word, out-of: 0.5, signature: '%s', in-feedback: ['%s']}
                  - {task: 2, text: Only after the release, out-of: 9.5, signature: '%s'}
                """.formatted(first.signature(), first.inFeedback().get(0), second.signature()));
        rig.skipUntil(() -> rig.log.stream().anyMatch(line -> line.contains("now uses the edited course")));
        assertThat(rig.get(rig.link("one")).body())
                .contains("Mind the &lt;first&gt; word")
                .doesNotContain("Only after");

        rig.push("two", "no word at all");
        assertThat(awaitResults(2).get(1)).contains("Mind the <first> word").doesNotContain("Only after");
        assertThat(rig.marked).containsExactly("neither word", "no word at all");
        assertThat(rig.text(rig.link("one"))).doesNotContain("marked again");
    }

    private List<String> awaitResults(int count) {
        rig.until(() -> results().size() >= count);
        return results();
    }

    private List<String> results() {
        return rig.github.checkRuns().stream()
                .filter(run -> run.text("status").equals("completed"))
                .map(run -> run.body().at("/output/summary").asText())
                .toList();
    }
}
