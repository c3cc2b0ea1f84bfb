package marker.course.distribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import marker.common.BadInputException;
import marker.course.git.RemoteAddress;
import marker.course.hosting.RepositoryHost;
import marker.course.report.Report;
import marker.course.student.StudentId;
import marker.course.testing.DistributedCourse;
import marker.course.testing.StudentClone;
import marker.course.testing.TestHost;
import marker.engine.result.Status;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must hold on every git host. */
abstract class HostContract<H extends TestHost> {

    H host;
    DistributedCourse course;

    private static final class Killed extends Error {
        private static final long serialVersionUID = 1L;
    }

    abstract H open(Path folder) throws Exception;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        host = open(Files.createDirectory(folder.resolve("host")));
        course = new DistributedCourse(host, folder);
    }

    @AfterEach
    void stop() {
        if (host != null) {
            host.close();
        }
    }

    @Test
    void eachStudentCanPushToTheirOwnRepositoryAndReadNoOther() throws Exception {
        course.roster("s1,one", "S 2,", "s3,unknown");
        course.distribute("dry-run");
        assertThat(course.changes)
                .hasSize(3)
                .first()
                .asString()
                .contains("words-s1: create", "give access to " + host.login("one"));
        assertThat(host.repositories()).isEmpty();
        assertThat(course.<Long>fromLedger(records -> records.actions().lastId()))
                .isZero();

        course.distribute();
        assertThat(host.repositories()).containsExactlyInAnyOrder("words-s1", "words-s-2", "words-s3");
        assertThat(course.problems).singleElement().asString().contains("s3", "has no account");
        assertThat(course.outcome.withoutAccount()).map(StudentId::text).containsExactly("S 2", "s3");
        assertThat(course.cloneAs("one", "words-s-2")).isEmpty();
        StudentClone clone = course.cloneAs("one", "words-s1").orElseThrow();
        assertThat(clone.read("brief.md")).isEqualTo("The brief.");
        clone.push("words.scala", "second");

        course.distribute();
        assertThat(course.changes).isEmpty();
        assertThat(course.outcome.invited()).isEmpty();
        Function<String, Report> reports = course.mark();
        assertThat(reports.apply("s1").mark()).isEqualByComparingTo("9.5");
        assertThat(reports.apply("s3").status()).isEqualTo(Status.NO_SUBMISSION);
    }

    @Test
    @Tag("slow")
    void aRunThatIsKilledAfterAnyChangeIsFinishedByTheNext() throws Exception {
        course.roster("s1,one");
        course.useWebhook("/webhook");
        for (String call : List.of("create", "open", "setWebhook", "grant", "propose")) {
            course.kit("brief.md", call.equals("propose") ? "Corrected." : "The brief.");
            course.wrapper = real -> killedAfter(call, real);
            assertThat(Assertions.catchThrowable(course::distribute))
                    .as(call + course.problems)
                    .isInstanceOf(Killed.class);
        }
        course.wrapper = same -> same;
        course.distribute();

        assertThat(course.problems).isEmpty();
        assertThat(host.repositories()).containsExactly("words-s1");
        assertThat(host.webhooks("words-s1")).containsExactly(course.webhook.address());
        assertThat(host.proposals("words-s1")).containsExactly("handout-2");
        assertThat(course.cloneAs("one", "words-s1")).isPresent();

        course.useWebhook("/moved/webhook");
        course.distribute();
        assertThat(host.webhooks("words-s1")).containsExactly(course.webhook.address());
    }

    @Test
    void nobodyIsGivenARepositoryThatOthersMadeOrThatIsPublic() throws Exception {
        host.addRepository("words-s1");
        course.roster("s1,one", "s2,");
        course.distribute();
        assertThat(course.problems).singleElement().asString().contains("words-s1 exists", "did not make it");
        assertThat(course.cloneAs("one", "words-s1")).isEmpty();

        host.makePublic("words-s2");
        course.roster("s2,two");
        course.distribute();
        assertThat(course.problems).singleElement().asString().contains("words-s2 is not private");

        host.deleteRepository("words-s2");
        course.distribute();
        assertThat(course.problems).singleElement().asString().contains("has been deleted");
        course.distribute("repository s2");
        assertThat(course.cloneAs("two", "words-s2")).isPresent();
    }

    @Test
    void anOrganisationInWhichAStudentCanReadEverythingIsRefused() throws Exception {
        course.roster("s1,one");
        host.letReadEverything(host.login("one"));

        assertThatThrownBy(course::distribute)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("each other's work", "s1");
        assertThat(host.repositories()).isEmpty();
    }

    @Test
    @Tag("slow")
    void namesThatPassToOthersLoseNothing() throws Exception {
        course.roster("s1,one,red", "s2,,red");
        course.write("{assignment}-{group}", "");
        course.distribute();
        course.cloneAs("one", "words-red").orElseThrow().push("words.scala", "second");
        String key = course.fromLedger(records -> records.repositoryOf("words", new StudentId("s1")))
                .orElseThrow()
                .firstAddress();

        host.renameUser(host.login("one"), host.login("renamed"));
        String stranger = host.addUser(host.login("one"));
        host.renameRepository("words-red", "moved");
        host.addRepository("words-red");
        course.roster("s1,one,crimson", "s2,two,crimson");
        course.distribute();

        assertThat(course.problems).isEmpty();
        assertThat(host.repositories()).containsExactlyInAnyOrder("moved", "words-red");
        assertThat(course.cloneAs("two", "moved")).isPresent();
        assertThat(course.cloneAs("two", "words-red")).isEmpty();
        host.acceptInvitations(host.login("one"));
        assertThat(StudentClone.of(host.cloneUrl("moved"), stranger, course.folder))
                .isEmpty();
        assertThat(course.mark().apply("s2").mark()).isEqualByComparingTo("9.5");
        assertThat(RemoteAddress.parse(
                                course.fromLedger(records -> records.addressOf("words", new StudentId("s2")))
                                        .orElseThrow(),
                                course.folder)
                        .key())
                .isEqualTo(RemoteAddress.parse(key, course.folder).key());
    }

    @Test
    @Tag("slow")
    void aStudentWhoChangesGroupOrAccountLosesTheOldAccess() throws Exception {
        course.write("{assignment}-{group}", "");
        course.roster("s1,one,red", "s2,two,red");
        course.distribute();
        course.roster("s1,right,red", "s2,two,blue");
        course.distribute();
        assertThat(course.problems).singleElement().asString().contains("s2", "--move");
        assertThat(course.cloneAs("one", "words-red")).isEmpty();
        assertThat(course.cloneAs("two", "words-red")).isPresent();

        course.distribute("move");
        assertThat(course.cloneAs("two", "words-red")).isEmpty();
        assertThat(course.cloneAs("two", "words-blue")).isPresent();
        assertThat(course.cloneAs("right", "words-red")).isPresent();
    }

    @Test
    @Tag("slow")
    void aCorrectionMergesAndLeavesTheStudentsBranchAlone() throws Exception {
        course.roster("s1,one");
        course.distribute();
        StudentClone clone = course.cloneAs("one", "words-s1").orElseThrow();
        course.kit("brief.md", "Corrected.");
        // As after a backup that had only the ledger.
        marker.common.Folders.discard(course.out.resolve(".marker"));
        course.roster("s1,one", "s2,two");
        course.distribute();

        assertThat(course.notes).singleElement().asString().contains("Version 2", "brief.md");
        clone.push("words.scala", "second");
        clone.mergeAndPush(host.proposals("words-s1").get(0));
        assertThat(clone.read("brief.md")).isEqualTo("Corrected.");
        assertThat(clone.read("words.scala")).isEqualTo("second");
        assertThat(course.cloneAs("two", "words-s2").orElseThrow().read("brief.md"))
                .isEqualTo("Corrected.");
        assertThat(host.proposals("words-s2")).isEmpty();
    }

    private static RepositoryHost killedAfter(String call, RepositoryHost real) {
        return (RepositoryHost) Proxy.newProxyInstance(
                RepositoryHost.class.getClassLoader(),
                new Class<?>[] {RepositoryHost.class},
                (proxy, method, arguments) -> {
                    try {
                        Object result = method.invoke(real, arguments);
                        if (method.getName().equals(call)) {
                            throw new Killed();
                        }
                        return result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
