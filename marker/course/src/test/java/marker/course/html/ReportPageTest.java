package marker.course.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marker.course.report.Report;
import marker.course.testing.FaultyWork;
import marker.course.testing.Samples;
import marker.engine.result.CheckResult;
import marker.engine.result.MarkedFile;
import marker.engine.result.Outcome;
import marker.engine.result.TestCode;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ReportPageTest {
    private final Document page = Jsoup.parse(Pages.student(FaultyWork.report()));

    @Test
    void startsWithTheDearestCauseAndGivesNoHintAboutCodeThatNeverRan() {
        assertThat(page.select("h2").eachText())
                .containsExactly("Fix this first", "Your marks", "Then fix these", "Task by task", "Your code");
        assertThat(page.select("#cause-1 .cost")).hasSize(5);
        assertThat(page.select(".hint").eachText()).containsExactly("Hint. Count the spaces.");
        assertThat(page.select(".task").eachAttr("id")).startsWith("task-1").endsWith("task-fine");
    }

    @Test
    void eachCauseLeadsToItsLineAndBack() {
        assertThat(page.select(".cause .place a").eachAttr("href")).containsExactly("#L1-4", "#L1-5", "#L1-6", "#L1-7");
        assertThat(page.select("#code .noted + .at-line").eachAttr("href"))
                .containsExactly("#cause-1", "#cause-2", "#cause-3", "#cause-4");
    }

    @Test
    void theCodeIsColouredAndUnchanged() {
        assertThat(page.select("#code .line code").stream().map(Element::wholeText))
                .containsExactlyElementsOf(FaultyWork.CODE.lines().toList());
        assertThat(page.select("#L1-3 .comment").text()).isEqualTo("and nothing else. */");
        assertThat(page.select("#L1-7 .keyword").eachText()).contains("static", "return");
        assertThat(page.select("#L1-7 .literal").text()).isEqualTo("\"<b>Hello \"");
    }

    @Test
    void aLongFileIsFoldedAndACutOneSaysSo() {
        MarkedFile file = new MarkedFile("a.unknown", "x\n".repeat(400), 9_000, List.of("1"), List.of());
        Document large =
                Jsoup.parse(Pages.student(Samples.report("a", Samples.typical().withFiles(List.of(file)))));
        assertThat(large.select("details.file:not([open])").text()).contains("9000 lines", "Only the first 400 lines");
    }

    @Test
    void longValuesComeAfterTheirFirstDifference() {
        assertThat(page.select("#cause-4 .difference").text()).contains("Line 13 differs at character 7.");
        assertThat(page.select("#cause-4 .difference .actual mark").text()).isEqualTo("␣");
        assertThat(page.select("#cause-4 .difference + details:not([open]) .sides"))
                .hasSize(1);
    }

    @Test
    void valuesThatPrintAlikeAreSaidToDiffer() {
        CheckResult alike =
                CheckResult.of("t", Outcome.WRONG_ANSWER, false, "[]", 1).withAnswer("[]", null);
        assertThat(Pages.student(FaultyWork.report(List.of(), FaultyWork.task("1", 0, 1, alike))))
                .contains("print alike, but they are not equal");
    }

    @Test
    void aFailedTestShowsItsCodeAndLeadsToTheFunctionThatItCalls() {
        String assertion = "assertEquals(1, Words.count(text));";
        CheckResult test = CheckResult.of("WordsTest: one()", Outcome.WRONG_ANSWER, true, "the test passes", 1)
                .withTest(new TestCode(assertion, "String text = read();\n" + assertion));
        Document shown = Jsoup.parse(Pages.student(FaultyWork.report(List.of(), FaultyWork.task("1", 0, 1, test))));
        assertThat(shown.select(".test samp").text()).isEqualTo(assertion);
        assertThat(shown.select(".whole samp").text()).contains("read()");
        assertThat(shown.select(".cause .place a").eachAttr("href")).containsExactly("#L1-5");
    }

    @Test
    void onlyStaffSeeWhyTheHostFailed() {
        Report report = FaultyWork.report().withLatestError("Cannot write /srv/out/a.");
        assertThat(Pages.student(report)).contains("from an earlier run").doesNotContain("/srv/out");
        assertThat(Pages.studentForStaff(report)).contains("/srv/out");
    }
}
