package marker.course.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.course.cohort.Cohort;
import marker.course.html.SimilarityPages;
import marker.course.ledger.Ledger;
import marker.course.similarity.Ranking;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.course.summary.Summary;
import marker.course.testing.Folders;
import marker.course.testing.WordMarker;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the pages for staff keep while different commands write them. */
class StaffPagesTest {
    @TempDir
    Path folder;

    @Test
    void namesAndLinksOutliveAnOverrideAndStayOutOfReports() throws IOException {
        mark();
        assertThat(linksOf("index.html")).isEmpty();
        compare();
        assertThat(linksOf("index.html")).containsExactly("similarity.html");
        assertThat(linksOf("similarity.html")).containsExactly("index.html");

        String assignment = mark().assignment();
        Files.delete(out().resolve("index.html"));
        try (Ledger ledger = Ledger.open(out())) {
            WrittenReports.refresh(out(), ledger, assignment, List.of("k1"), () -> {});
        }
        assertThat(linksOf("index.html")).containsExactly("similarity.html");
        assertThat(Jsoup.parse(out().resolve("index.html")).select(".attention").text())
                .contains("k1 <b>Lost</b> Repository", "missing.git");
        assertThat(out().resolve("students/k1/report.html"))
                .content()
                .doesNotContain("index.html", "similarity.html", "Lost");
    }

    @Test
    void markingLinksASimilarityPageThatCameFirst() throws IOException {
        compare();
        assertThat(linksOf("similarity.html")).isEmpty();
        mark();
        assertThat(linksOf("index.html")).containsExactly("similarity.html");
        assertThat(linksOf("similarity.html")).containsExactly("index.html");
    }

    @Test
    void somebodysOwnIndexIsLeftAlone() throws IOException {
        mark();
        Files.writeString(out().resolve("index.html"), "<main>Mine</main>");
        compare();
        assertThat(out().resolve("index.html")).hasContent("<main>Mine</main>");
    }

    @Test
    void storedNamesOpenAndDamagedOnesAreSkipped() throws IOException {
        assertThat(NamesFile.read(Path.of("src/test/resources/names-format-1")).withId(new StudentId("k2400731")))
                .isEqualTo("k2400731 (Accentéd Name)");
        for (String damaged : List.of("", "{\"format\": 1, \"na", "[]", "{\"format\": 2, \"names\": {\"a\": \"b\"}}")) {
            Folders.write(out().resolve(".marker/names.json"), damaged);
            assertThat(NamesFile.read(out())).isEqualTo(Names.NONE);
        }
    }

    private Summary mark() throws IOException {
        Path roster = Files.writeString(
                folder.resolve("roster.csv"),
                "student,first name,surname,repository\nk1,<b>Lost</b>,Repository,missing.git\n");
        try (Cohort cohort = Cohort.open(roster, CohortRun.workFolder(out()), null)) {
            return new CohortRun(new WordMarker(), cohort, out(), 1, true).run((row, done, total) -> {});
        }
    }

    private void compare() throws IOException {
        SimilarityPages.write(out(), "Words", Ranking.of(List.of(), Map.of(), 5), Names.NONE, List.of());
        WrittenReports.linkPages(out());
    }

    private List<String> linksOf(String page) throws IOException {
        return Jsoup.parse(out().resolve(page)).select(".pages a").eachAttr("href");
    }

    private Path out() {
        return folder.resolve("out");
    }
}
