package marker.course.distribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import marker.course.github.OrganisationStandIn;
import marker.course.hosting.HostAddress;
import marker.course.student.StudentId;
import marker.course.testing.Folders;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class OnGitHubTest extends HostContract<OrganisationStandIn> {

    @Override
    OrganisationStandIn open(Path folder) throws IOException {
        return new OrganisationStandIn(folder);
    }

    @Test
    void aBasePermissionThatIsNotKnownToBeNoneIsRefused() throws Exception {
        course.roster("s1,");
        host.setBasePermission("read");
        assertThatThrownBy(course::distribute).hasMessageContainingAll("each other's work", "No permission");
        host.setBasePermission(null);
        assertThatThrownBy(course::distribute).hasMessageContainingAll("each other's work", "admin:org");
        assertThat(host.repositories()).isEmpty();
    }

    @Test
    void neitherALostAnswerNorCreatingTooQuicklyIsTakenForATakenName() throws Exception {
        course.roster("s1,");
        host.loseTheAnswerTo("POST .*/repos");
        course.distribute();
        course.roster("s1,", "s2,");
        host.refuseAsTooQuick(2);
        course.distribute();

        assertThat(course.problems).isEmpty();
        assertThat(host.repositories()).containsExactly("words-s1", "words-s2");
        assertThat(course.outcome.ready()).isEqualTo(2);
    }

    @Test
    void usernamesThatMayBeTheUniversitysAreNotInvitedOnAPublicHost() throws Exception {
        Folders.write(course.folder.resolve("roster.csv"), "student,username\ns1,one\n");
        course.passesFor = HostAddress.GITHUB_COM;

        assertThatThrownBy(course::distribute).hasMessageContaining("head the column `github username`");
    }

    @Test
    void rostersThatDisagreeOnWhoAnIdIsAreRefused() throws Exception {
        Folders.write(course.folder.resolve("roster.csv"), "student,email,github username\ns1,one@example.org,one\n");
        Folders.write(course.folder.resolve("extra/assignment.yaml"), "id: extra");
        Path other = Folders.write(course.folder.resolve("other.csv"), "student,email\ns1,two@example.org\n");
        course.write("{assignment}-{student}", "}, {path: extra, kit: kits/words, roster: other.csv");

        assertThatThrownBy(course::distribute).hasMessageContainingAll("different addresses", "s1");
        Folders.write(other, "student,github username\ns1,two\n");
        assertThatThrownBy(course::distribute).hasMessageContaining("two accounts, `one` and `two`");
        assertThat(host.repositories()).isEmpty();
    }

    @Test
    void anInvitationThatHasExpiredIsSentAgain() throws Exception {
        course.roster("s1,one");
        course.distribute();
        assertThat(course.outcome.invited()).hasSize(1);
        host.clock.skip(Duration.ofDays(8));
        assertThat(course.cloneAs("one", "words-s1")).isEmpty();

        course.distribute();
        assertThat(course.cloneAs("one", "words-s1")).isPresent();
    }

    @Test
    void noAccountIsGivenToTwoStudentsAndSwappedOnesAreMended() throws Exception {
        course.roster("s1,one", "s2,two");
        course.distribute();
        course.roster("s1,one", "s2,one");
        course.distribute();
        assertThat(course.problems).singleElement().asString().contains("s1", "s2", "the same account");
        assertThat(course.cloneAs("one", "words-s2")).isEmpty();

        course.roster("s1,two", "s2,one");
        course.distribute();
        assertThat(course.cloneAs("one", "words-s1")).isEmpty();
        assertThat(course.cloneAs("one", "words-s2")).isPresent();

        course.distribute("account s2");
        assertThat(course.cloneAs("one", "words-s2")).isEmpty();
        assertThat(course.outcome.withoutAccount()).containsExactly(new StudentId("s2"));
    }

    @Test
    @Tag("slow")
    void aLargeClassMeetsNoLimitEvenAcrossRuns() throws Exception {
        course.clock = host.clock;
        course.useWebhook("/webhook");
        course.pace = ledger -> Pace.on(HostAddress.GITHUB_COM, ledger, host.clock::skip);
        for (int students : List.of(100, 180)) {
            course.roster(IntStream.range(0, students)
                    .mapToObj(i -> "s" + i + ",account" + i)
                    .toArray(String[]::new));
            course.distribute();
        }

        assertThat(course.outcome.invited()).hasSize(180);
        assertThat(host.limited()).isZero();
    }
}
