package marker.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import marker.course.sqlite.Database;
import marker.course.testing.Chromium;
import marker.server.store.Store;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.chrome.ChromeDriver;

/** No link that another student could have seen opens anything personal. */
class SharedLinksTest extends ReleasedCourse {
    @Test
    void aPartnerWhoJoinsFindsNoFinalReportOnTheEarlierCommits() throws Exception {
        startAndRelease();
        String early = postedOn(commitOfOne);
        assertThat(early).isEqualTo(rig.link("one"));
        assertOpensTheFinalReportOfOne(early);

        rig.roster("one one", "partner one", "two two");
        rig.restart();

        assertOpensNoFinalReport(early);
        assertThat(rig.get(early).body()).contains("other students may have it", "0.5 / 10");
        assertOpensTheFinalReportOfOne(rig.link("one"));
        assertThat(rig.get(rig.link("partner")).body()).contains("Your final report is not ready");
        assertThat(rig.asStaff("/staff/links.csv").body())
                .contains(rig.link("one"))
                .doesNotContain(early);

        rig.roster("one one", "two two");
        rig.restart();
        assertOpensNoFinalReport(early);
    }

    @Test
    void aPartnerWhoLeavesSeesNeitherTheFinalReportNorLaterFeedback() throws Exception {
        rig.roster("one one", "partner one", "two two");
        startAndRelease();
        String ofTheGroup = postedOn(commitOfOne);
        String own = rig.link("one");
        String ofThePartner = rig.link("partner");

        rig.roster("one one", "two two");
        rig.restart();
        String later = rig.push("one", "first second, written alone");
        rig.awaitStatus(later, "success");

        assertOpensNoFinalReport(postedOn(later));
        assertThat(rig.get(postedOn(later)).body()).contains("written alone");
        assertOpensNoFinalReport(ofTheGroup);
        assertThat(rig.get(ofTheGroup).body()).contains("0.5 / 10").doesNotContain("written alone", "10 / 10");
        assertThat(rig.get(ofThePartner).statusCode()).isEqualTo(404);
        assertThat(rig.link("one")).isEqualTo(own);
        assertOpensTheFinalReportOfOne(own);
        assertThat(rig.asStaff("/staff/").body()).contains("may have had access to the repository of `one`");
    }

    @Test
    void aPartnerInAnotherAssignmentCanReadTheRepositoryToo() throws Exception {
        rig.scheme("pairs", "Pairs");
        Files.writeString(rig.folder.resolve("pairs.csv"), "student,repository\ntwo," + rig.repository("one") + "\n");
        rig.course("", ASSIGNMENT, "pairs, roster: pairs.csv");

        startAndRelease();

        assertOpensNoFinalReport(postedOn(commitOfOne));
        assertOpensTheFinalReportOfOne(rig.link("one"));
    }

    @Test
    void aStudentWhoPushesHasReadTheRepositoryWhateverTheRosterSays() throws Exception {
        startAndRelease();
        String link = postedOn(commitOfOne);

        pushAs("a-teaching-assistant");
        assertOpensTheFinalReportOfOne(link);

        pushAs("two");
        assertOpensNoFinalReport(link);
    }

    @Test
    void theLedgerRemembersAPartnerWhomTheServerHasForgotten() throws Exception {
        rig.roster("one one", "partner one", "two two");
        startAndRelease();
        rig.server.close();
        Files.delete(rig.out().resolve(".marker/server/server.sqlite"));
        rig.roster("one one", "two two");

        rig.start();
        String later = rig.push("one", "first second");
        rig.awaitStatus(later, "success");

        assertOpensNoFinalReport(postedOn(later));
    }

    @Test
    void aRepositoryKeepsItsReadersWhenItIsRenamed() throws Exception {
        rig.roster("one one", "partner one", "two two");
        startAndRelease();
        rig.server.close();
        Files.move(rig.repository("one"), rig.repository("renamed"));
        rig.github.addRepository("course/renamed", "");
        rig.roster("one renamed", "two two");
        int before = rig.statuses(commitOfOne).size();

        rig.start();
        rig.until(() -> rig.statuses(commitOfOne).size() > before
                && rig.get(rig.link("one")).body().contains(REASON));

        assertOpensNoFinalReport(postedOn(commitOfOne));
    }

    @Test
    void aCourseCanKeepFinalReportsOffEveryCommit() throws Exception {
        startAndRelease();
        String link = postedOn(commitOfOne);

        rig.course("server: {final-on-commits: false}", ASSIGNMENT);
        rig.restart();

        assertOpensNoFinalReport(link);
        assertOpensTheFinalReportOfOne(rig.link("one"));
    }

    @Test
    void aLinkOfVersionOneStaysPersonalOnlyIfNoOtherStudentCanHaveSeenIt() throws Exception {
        rig.enrol("three");
        rig.commit("three", "words.scala", "first too", IN_TIME);
        rig.roster("one one", "two two", "member two", "three three");
        startAndRelease();
        List<String> links = Stream.of("one", "two", "three").map(rig::link).toList();
        rig.until(() -> rig.get(links.get(1)).body().contains("<progress"));
        rig.server.close();
        try (Database store = Store.SCHEMA.open(rig.out().resolve(".marker/server/server.sqlite"))) {
            store.execute("""
                    DROP TABLE homes; DROP TABLE link_mails; ALTER TABLE deadlines DROP last_change;
                    DROP TABLE readers; DROP TABLE sessions; DROP INDEX links_by_owner;
                    ALTER TABLE links DROP on_commits; ALTER TABLE links DROP last_job; PRAGMA user_version = 1""");
        }
        rig.roster("one one", "partner one", "two two", "member two", "three three");

        rig.start();

        assertOpensNoFinalReport(links.get(0));
        assertOpensTheFinalReportOfOne(rig.link("one"));
        assertThat(links.subList(1, 3)).containsExactly(rig.link("two"), rig.link("three"));
        assertThat(rig.get(links.get(1)).body()).contains(Rig.HIDDEN);
        assertThat(rig.get(links.get(2)).body()).contains(Rig.HIDDEN);
    }

    @Test
    @Tag("slow")
    void anOpenPageLosesTheFinalReportWhenTheRosterGainsAPartner() throws Exception {
        startAndRelease();
        ChromeDriver browser = Chromium.start();
        try {
            browser.get(rig.server.address() + postedOn(commitOfOne));
            assertThat(browser.getPageSource()).contains(REASON);

            rig.roster("one one", "partner one", "two two");

            rig.until(() -> browser.getPageSource().contains("other students may have it"));
            assertThat(browser.getPageSource()).doesNotContain(REASON);
        } finally {
            browser.quit();
        }
    }

    private void pushAs(String account) throws Exception {
        ObjectNode push = rig.commit("one", "README", account);
        push.putObject("sender").put("login", account);
        assertThat(rig.deliver(push)).isEqualTo(202);
    }
}
