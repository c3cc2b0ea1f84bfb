package marker.course.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import marker.course.report.Report;
import marker.course.testing.MarkedFolders;
import marker.course.testing.Samples;
import marker.course.testing.WordMarker;
import marker.course.text.VisibleText;
import marker.engine.result.CheckResult;
import marker.engine.result.Difference;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
    @Test
    void theCohortsTableSaysWhyAMarkIsNotTheSumOfItsTasks() {
        Report late = MarkedFolders.late(MarkedFolders.report("a", "second"), "2025-03-28T17:00:00Z");
        Report overridden = MarkedFolders.overridden(MarkedFolders.report("b", "first"), 4);
        String page =
                Pages.cohort(Samples.summaryOf(late, overridden, MarkedFolders.report("c", "first")), "marks.csv");
        assertThat(Jsoup.parse(page).select("tbody td:nth-child(3)").eachText())
                .containsExactly("Marked Late −1 Extension", "Marked Override", "Marked");
    }

    @Test
    void theStudentsPageExplainsEachLostMark() {
        Document page = Jsoup.parse(Pages.student(Samples.report("a", Samples.typical())));
        assertThat(page.select(".score").text()).isEqualTo("2 / 5");
        assertThat(page.select("#cause-2 > .failed .difference mark").eachText())
                .containsExactly("Present", "Absent");
        assertThat(page.select("#cause-2 > .failed > .sides .actual code").html())
                .contains("Absent, Absent, <mark>Absent</mark>, Correct");
        assertThat(page.select("#cause-2 .hint .code").text()).isEqualTo("Present");
        assertThat(page.select("#task-3 details:not([open]) .passed dd").eachText())
                .containsExactly("List(1, 2, 2, 1)", "List(1, 2, 2, 1)");
        assertThat(page.select("#task-3 .output").text()).contains("pool: List(h, s)");
        assertThat(page.select("#cause-3").text())
                .contains("Hidden check", "100 generated inputs", "follow from the mistake");
        assertThat(page.select("#cause-1").text()).contains("Stack overflow", "wordle.scala:48", "no value");
        assertThat(page.select(".source mark").text()).isEqualTo("l");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '[1, 2]'        | '[2, 1]'        | 2 | true
            '[1, 2]'        | '[1, 2]'        | 2 | false
            '[1, 2]'        |                 | 0 | false
            the test passes | the test passes | 0 | false
            """)
    void aPassedCheckShowsValuesOnlyIfTheyTellSomething(String expected, String actual, int values, boolean explained) {
        CheckResult check =
                new CheckResult("f()", Outcome.PASSED, false, expected, actual, null, null, null, null, null, 1);
        Document page = pageOf(check);

        assertThat(page.select(".passed dd")).hasSize(values);
        assertThat(page.text().contains("ways that this check allows")).isEqualTo(explained);
    }

    @Test
    void nothingIsHighlightedWhereTheValuesAgree() {
        CheckResult check = CheckResult.of("best(xs)", Outcome.WRONG_ANSWER, false, "returns [90]\nchanges nothing", 1)
                .withAnswer("returns [90]\nchanges xs to []", new Difference("Item 1 is missing.", "90", null));

        assertThat(pageOf(check).select(".failed > .sides mark")).isEmpty();
    }

    private static Document pageOf(CheckResult check) {
        TaskResult task = new TaskResult("1", "f", BigDecimal.ZERO, BigDecimal.ONE, List.of(check), null, "", false);
        return Jsoup.parse(Pages.student(Samples.report(
                "a", new Result("a", "A", Mode.FINAL, "none", Status.MARKED, List.of(), List.of(task)))));
    }

    @Test
    void theCohortPageStartsWithWhatNeedsAPerson() {
        Document page = Jsoup.parse(Pages.cohort(
                Samples.summaryOf(
                        Samples.report("flagged", Samples.typical()),
                        Samples.report("unreachable", new WordMarker().error("No route."))),
                "marks.csv"));
        assertThat(page.selectFirst("h2").text()).isEqualTo("Needs a person");
        assertThat(page.select(".attention a:not(.to-code)").eachText()).containsExactly("unreachable", "flagged");
        assertThat(page.select(".banner")).isEmpty();
        assertThat(Jsoup.parse(Pages.cohort(Samples.summaryOf(Samples.everywhere("x")), "marks.csv"))
                        .select(".banner")
                        .text())
                .contains("without a sandbox", "not final marks");
    }

    @Test
    void studentTextStaysText() {
        Report report = Samples.everywhere(Samples.HOSTILE);
        for (String html : List.of(Pages.student(report), Pages.cohort(Samples.summaryOf(report), "marks.csv"))) {
            assertThat(html.codePoints().filter(VisibleText::isInvisible)).containsOnly((int) '\n');
            assertThat(Jsoup.parse(html).select("body script, img, [onerror]")).isEmpty();
            assertThat(Jsoup.parse(html).select("script").html()).doesNotContain("document.title");
            assertThat(Jsoup.parse(html).text()).contains("<script>", "\\u001B[2J\\u202E\\u009B\\u0000\\uD800");
        }
    }

    @ParameterizedTest
    @CsvSource({"f(121),f(131),121", "a b,a b c,''", "aa,aaa,aa", "x😀,x😁,😀", "same,same,''"})
    void picksOutWholeWordsThatDiffer(String text, String other, String marked) {
        Highlight highlight = Highlight.against(text, other);
        assertThat(highlight.marked()).isEqualTo(marked);
        assertThat(highlight.before() + marked + highlight.after()).isEqualTo(text);
    }

    @Test
    void theCaretCopesWithAnyColumn() {
        assertThat(Highlight.atColumn("\t😀x", 3)).isEqualTo(new Highlight("\t", "😀", "x"));
        assertThat(Highlight.atColumn("ab", 9)).isEqualTo(new Highlight("ab", " ", ""));
        assertThat(Highlight.atColumn("ab", 0).marked()).isEmpty();
    }
}
