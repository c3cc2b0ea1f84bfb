package marker.course.similarity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import marker.course.cohort.Cohort;
import marker.course.html.SimilarityPages;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.course.testing.Folders;
import marker.course.testing.SampleRepository;
import marker.course.testing.Samples;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimilarityTest {
    private static final Solutions DRILLS = new Solutions("drills", "scala");

    @TempDir
    Path folder;

    @Test
    void aShortListIsTheTopOfTheLongOne() throws IOException {
        Map<String, String> template = DRILLS.template();
        assertThat(Ranking.of(DRILLS.all(), template, 7).pairs())
                .isEqualTo(Ranking.of(DRILLS.all(), template, 1000).pairs().subList(0, 7));
    }

    @Test
    void aWidelySharedFileIsOneClusterAndHidesNoOtherPair() throws IOException {
        List<ComparedCode> cohort = new ArrayList<>(DRILLS.independent());
        cohort.add(DRILLS.get("loops.reworded"));
        cohort.addAll(new Solutions("texts", "scala").independent());
        Random random = new Random(1);
        for (int copy = 0; copy < 7; copy++) {
            cohort.add(DRILLS.work("recursive." + copy, Disguise.of(DRILLS.text("recursive"), random)));
        }
        Ranking ranking = Ranking.of(cohort, DRILLS.template(), 2);
        assertThat(ranking.clusters())
                .singleElement()
                .satisfies(cluster -> assertThat(cluster)
                        .hasSize(8)
                        .allMatch(work -> work.name().startsWith("recursive")));
        assertThat(ranking.pairs()).hasSize(8).allMatch(Solutions::isCopied);
        assertThat(ranking.pairs())
                .filteredOn(pair -> pair.cluster() == 0)
                .extracting(pair -> pair.right().name())
                .containsExactly("loops.reworded");
    }

    @Test
    void copiesMatchWholeEvenWhenMostOfTheCohortHasThem() throws IOException {
        List<ComparedCode> cohort = new ArrayList<>(DRILLS.independent());
        for (int copy = 0; copy < 60; copy++) {
            cohort.add(DRILLS.work("folds." + copy, DRILLS.text("folds")));
        }
        Ranking ranking = Ranking.of(cohort, DRILLS.template(), 5);
        assertThat(ranking.clusters()).extracting(List::size).containsExactly(61);
        assertThat(ranking.pairs().get(0).percent()).isEqualTo(100);
        SimilarityPages.write(folder, "Drills", ranking, Names.NONE, List.of());
        Document page = Jsoup.parse(folder.resolve("similarity.html"));
        assertThat(page.select("tbody tr")).hasSize(5);
        assertThat(page.select(".cluster a")).hasSize(60);
    }

    @Test
    void earlierWorkIsComparedWithThePresentAndNotWithItself() throws IOException {
        List<ComparedCode> cohort = List.of(
                DRILLS.get("accumulators.renamed-and-reordered"),
                DRILLS.get("folds"),
                DRILLS.get("accumulators").from("last year"),
                DRILLS.get("loops").from("last year"),
                DRILLS.get("loops.reworded").from("last year"));
        Ranking ranking = Ranking.of(cohort, DRILLS.template(), 50);
        assertThat(ranking.pairs().get(0).right().name()).isEqualTo("accumulators (last year)");
        assertThat(ranking.pairs())
                .noneMatch(pair -> pair.left().isEarlier() && pair.right().isEarlier());
        assertThat(ranking.compared()).isEqualTo(2);
    }

    @Test
    void aCohortOfNoneOrOneOrAnotherLanguageHasNoPairs() throws IOException {
        ComparedCode other = new ComparedCode(List.of(new StudentId("a")), Map.of("a.kt", DRILLS.text("loops")));
        for (List<ComparedCode> cohort :
                List.of(List.<ComparedCode>of(), List.of(DRILLS.get("loops")), List.of(other, other))) {
            assertThat(Ranking.of(cohort, Map.of(), 5).pairs()).isEmpty();
        }
    }

    @Test
    void withNothingToCompareNobodyIsCleared() throws IOException {
        List<ComparedCode> cohort = List.of(DRILLS.get("loops"), DRILLS.work("idle", DRILLS.text("template")));
        SimilarityPages.write(folder, "Drills", Ranking.of(cohort, DRILLS.template(), 5), Names.NONE, List.of());
        assertThat(Jsoup.parse(folder.resolve("similarity.html")).text())
                .contains("Nothing was compared: 1 of 2 submissions", "no code beyond the template", "idle")
                .doesNotContain("No two", "typically scores");
        assertThat(folder.resolve("similarity.json")).content().contains("\"pairsCompared\" : 0");
    }

    @Test
    void thePageAndTheJsonSayWhoWasLeftOutAndWhy() throws IOException {
        ComparedCode lost = new ComparedCode(List.of(new StudentId("lost"), new StudentId("partner")), Map.of());
        Collected present = new Collected(
                List.of(
                        DRILLS.get("accumulators.renamed-and-reordered"),
                        DRILLS.work("idle", DRILLS.text("template")),
                        new ComparedCode(List.of(new StudentId("absent")), Map.of()),
                        new ComparedCode(List.of(new StudentId("python")), Map.of("a.pyx", "print(1)"))),
                List.of(new LeftOut(lost, LeftOut.Reason.UNREADABLE, "No route.")));
        Collected all = present.withEarlier(new Collected(List.of(DRILLS.get("accumulators")), List.of()), "2025");
        SimilarityPages.write(
                folder, "Drills", Ranking.of(all, DRILLS.template(), 5), Names.NONE, List.of("A warning."));
        Document page = Jsoup.parse(folder.resolve("similarity.html"));
        assertThat(page.select("#coverage").text()).startsWith("Compared 1 of 5 submissions, and 1 from earlier");
        assertThat(page.select(".left-out").eachText())
                .containsExactly(
                        "1: could not be read lost + partner No route.",
                        "1: no file that would be marked absent",
                        "1: " + LeftOut.Reason.OTHER_LANGUAGE.words() + " python",
                        "1: no code beyond the template, or too little to compare idle");
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(folder.resolve("similarity.json").toFile()))
                .isEqualTo(json.readTree(
                        Files.readString(Path.of("src/test/resources/similarity-version-1/similarity.json"))
                                // A detail is words for people, and these name the languages of their day.
                                .replace("not in Scala or Java", LeftOut.Reason.OTHER_LANGUAGE.words())));
    }

    @Test
    void givenCodeIsNoEvidenceAndNeitherIsWhatEverybodyWrites() throws IOException {
        ComparedCode given = DRILLS.get("loops");
        String common = DRILLS.text("loops");
        List<ComparedCode> cohort = new ArrayList<>();
        for (String name : List.of("folds", "braceless", "comprehensions", "accumulators", "recursive", "unfinished")) {
            cohort.add(DRILLS.work(name, common + DRILLS.text(name)));
        }
        assertThat(Ranking.of(cohort, given.files(), 1).pairs().get(0).percent())
                .isLessThan(20);
        assertThat(Ranking.of(cohort, Map.of(), 1).pairs().get(0).percent()).isLessThan(Ranking.CLOSE_PERCENT);
        assertThat(Ranking.of(List.of(DRILLS.work("a", common), DRILLS.work("b", common)), given.files(), 1)
                        .pairs())
                .isEmpty();
        String oneLine = "def f(xs: List[Int]) = xs.map(_ + 1).sum";
        assertThat(Ranking.of(List.of(DRILLS.work("a", oneLine), DRILLS.work("b", oneLine)), Map.of(), 1)
                        .pairs()
                        .get(0)
                        .percent())
                .isLessThan(30);
    }

    @Test
    void aPairsPageShowsBothFilesWholeAsTextWithEachPassageLinkedToItsPartner() throws IOException {
        ComparedCode left = DRILLS.get("accumulators");
        String copy = "// </code><script>x</script>\n" + DRILLS.text("accumulators.renamed-and-reordered");
        Folders.write(folder.resolve("similarity/pair-9.html"), "from an earlier run");
        Ranking ranking = Ranking.of(List.of(left, DRILLS.work("=" + Samples.HOSTILE, copy)), DRILLS.template(), 5);
        SimilarityPages.write(folder, Samples.HOSTILE, ranking, Names.NONE, List.of(Samples.HOSTILE));
        Document page = Jsoup.parse(folder.resolve("similarity/pair-1.html"));
        assertThat(page.select("ol"))
                .extracting(file -> file.select("code").stream()
                        .map(line -> line.wholeText() + "\n")
                        .collect(joining()))
                .containsExactly(DRILLS.text("accumulators"), copy);
        assertThat(page.select("code a[id]"))
                .hasSizeGreaterThan(7)
                .allSatisfy(link ->
                        assertThat(page.select(link.attr("href")).attr("href")).isEqualTo("#" + link.id()));
        assertThat(page.select("code a").text()).doesNotContain("\"CM\"");
        assertThat(page.select("a[href='#left-"
                                + page.selectFirst("code a:contains(ys.sum)").attr("data-number") + "']")
                        .text())
                .contains("d.sum");
        assertThat(List.of(page, Jsoup.parse(folder.resolve("similarity.html"))))
                .allSatisfy(each -> assertThat(each.select("body script, img")).isEmpty());
        assertThat(folder.resolve("similarity.csv")).content().contains("1,accumulators,\"'=");
        assertThat(folder.resolve("similarity/pair-9.html")).doesNotExist();
    }

    @Test
    void aGroupIsOnePieceOfWorkAndAnUnreachableStudentIsNamed() throws Exception {
        SampleRepository.bare(folder.resolve("shared.git")).commit("main", "x");
        Path roster = Files.writeString(
                folder.resolve("roster.csv"), "student,repository\na,shared.git\nb,shared.git\nc,missing.git\n");
        try (Cohort cohort = Cohort.open(roster, folder.resolve("work"), null)) {
            Collected code = Collected.from(cohort.teams(), Folders::isScala, submission -> Map.of());
            assertThat(code.works()).extracting(ComparedCode::name).containsExactly("a + b");
            assertThat(code.problems()).singleElement().asString().startsWith("c was not compared");
        }
    }

    @Test
    void jplagGetsAFolderForEachStudentAndNothingOutsideIt() throws IOException {
        Path out = folder.resolve("jplag");
        ComparedCode work =
                new ComparedCode(List.of(new StudentId("a")), Map.of("src/A.java", "é", "../../B.java", "b"));
        JPlagLayout.write(out, List.of(work, work.from("2025")), Map.of("A.java", "given"));
        assertThat(out.resolve("submissions/a/src/A.java")).hasContent("é");
        assertThat(out.resolve("earlier/a (2025)/src/A.java")).hasContent("é");
        assertThat(out.resolve("template/A.java")).hasContent("given");
        assertThat(out.resolve("submissions/a")).isDirectoryRecursivelyContaining("glob:**/B.java");
        assertThatThrownBy(() -> JPlagLayout.requireRoom(out)).hasMessageContaining("not empty");
    }
}
