package marker.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.course.coursefile.Course;
import marker.course.git.RemoteAddress;
import marker.course.github.OrganisationStandIn;
import marker.course.gitlab.GitLabStandIn;
import marker.course.handout.Account;
import marker.course.student.StudentId;
import marker.course.testing.DistributedCourse;
import marker.course.testing.Folders;
import marker.course.testing.StandInHost;
import marker.course.testing.StudentClone;
import marker.server.host.CommitPost;
import marker.server.host.Host;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A student with no account in the roster signs in at a stand-in host. */
class ConnectTest {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TempDir
    private Path folder;

    private Rig rig;
    private StandInHost host;
    private DistributedCourse course;

    /** {@code back} is where the host sends the browser. */
    private record Visit(String back, String cookie) {}

    @AfterEach
    void stop() {
        rig.close();
        host.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Tag("slow")
    void aStudentWhoSignsInCanPushAtOnce(boolean onGitHub) throws Exception {
        start(onGitHub ? new OrganisationStandIn(folder.resolve("host")) : new GitLabStandIn(folder.resolve("host")));
        assertThat(rig.text(home("s1"))).contains("Connect your " + (onGitHub ? "GitHub" : "GitLab") + " account");

        assertThat(finish(begin("s1", "one")).headers().firstValue("Location")).contains(".." + home("s1"));

        StudentClone.of(host.cloneUrl("words-s1"), course.token("one"), folder)
                .orElseThrow()
                .push("words.scala", "second");
        assertThat(rig.text(home("s1"))).contains("one can push to " + host.cloneUrl("words-s1"));
        assertThat(rig.marked).noneMatch(text -> text.contains("template"));
        assertThat(rig.log).noneMatch(line -> line.contains("token-"));
        try (Stream<Path> files = Files.walk(rig.out())) {
            assertThat(files.filter(file -> file.toString().contains(".sqlite")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(new String(Files.readAllBytes(file), UTF_8))
                            .doesNotContain("token-"));
        }
    }

    @Test
    void aSignInWorksOnceInItsOwnBrowserAndForOneStudentsAccount() throws Exception {
        start(new OrganisationStandIn(folder.resolve("host")));
        Visit first = begin("s1", "one");
        Visit second = begin("s2", "two");
        assertThat(finish(new Visit(first.back(), second.cookie())).statusCode())
                .isEqualTo(400);
        assertThat(finish(new Visit(first.back(), "other=1")).statusCode()).isEqualTo(400);
        assertThat(finish(first).statusCode()).isEqualTo(303);
        assertThat(finish(first).statusCode()).isEqualTo(400);
        rig.clock.skip(Duration.ofMinutes(31));
        assertThat(finish(second).statusCode()).isEqualTo(400);

        assertThat(finish(begin("s2", "one")).body()).contains("already another student");
        assertThat(finish(begin("s1", "two")).body()).contains("the course has one as your account");
        Visit denied = begin("s2", "two");
        assertThat(finish(new Visit(denied.back().replaceFirst("code=[^&]*", "error=access_denied"), denied.cookie()))
                        .body())
                .contains("did not allow");
        Visit spoilt = begin("s2", "two");
        assertThat(finish(new Visit(spoilt.back().replace("code=", "code=x"), spoilt.cookie()))
                        .body())
                .contains("did not complete");
        host.letReadEverything("two");
        assertThat(finish(begin("s2", "two")).body()).contains("was not connected");

        assertThat(course.<Optional<Account>>fromLedger(records -> records.account(new StudentId("s2"))))
                .isEmpty();
        assertThat(course.cloneAs("one", "words-s2")).isEmpty();
    }

    @Test
    @Tag("slow")
    void aRunningServerFindsWorkInARepositoryThatIsMadeLater() throws Exception {
        start(new GitLabStandIn(folder.resolve("host")));
        course.roster("s1,", "s2,", "s3,three");
        rig.restart();
        course.distribute();
        course.cloneAs("three", "words-s3").orElseThrow().push("words.scala", "second");

        rig.skipUntil(Duration.ofSeconds(2), () -> rig.marked.contains("second"));
        assertThat(rig.marked).noneMatch(text -> text.contains("template"));
    }

    @Test
    @Tag("slow")
    void gitLabShowsTheNewWordsOfAPendingStatus() throws Exception {
        GitLabStandIn gitlab = new GitLabStandIn(folder.resolve("host"));
        start(gitlab);
        String commit = gitlab.project("words-s1").git.tip("main").orElseThrow();
        Host connected = Host.connect(
                Course.read(folder.resolve("course.yaml")).host(),
                gitlab.environment(),
                folder.resolve("mirrors"),
                rig.clock);

        for (String words : List.of("Waiting", "Rationed until noon")) {
            connected
                    .client()
                    .post(
                            RemoteAddress.parse(gitlab.cloneUrl("words-s1"), folder),
                            commit,
                            new CommitPost(
                                    CommitPost.State.PENDING,
                                    "marker/words",
                                    words,
                                    "http://127.0.0.1/",
                                    "",
                                    List.of()),
                            null,
                            false);
        }

        assertThat(gitlab.status(commit).toString()).contains("pending", "Rationed until noon");
    }

    @Test
    @Tag("slow")
    void nobodyConnectsUnderAnIdThatTwoPeopleHave() throws Exception {
        start(new OrganisationStandIn(folder.resolve("host")));
        rig.scheme("extra", "Extra");
        Folders.write(folder.resolve("roster.csv"), "student,email\ns1,one@example.org\n");
        Folders.write(folder.resolve("other.csv"), "student,email\ns1,two@example.org\n");
        course.write("{assignment}-{student}", "}, {path: extra, roster: other.csv");
        rig.restart();

        assertThat(finish(begin("s1", "one")).body()).contains("your id with two addresses");
        assertThat(course.cloneAs("one", "words-s1")).isEmpty();
    }

    private void start(StandInHost standIn) throws Exception {
        host = standIn;
        rig = new Rig(folder);
        course = new DistributedCourse(host, folder);
        rig.scheme("words", "Words");
        course.roster("s1,", "s2,");
        course.distribute();
        rig.environment.putAll(host.environment());
        rig.start();
    }

    private String home(String student) {
        return rig.server.homeOf(student).orElseThrow().getPath();
    }

    private Visit begin(String student, String account) throws Exception {
        course.token(account);
        HttpResponse<String> reply = rig.post(home(student) + "connect", "");
        String address = reply.headers().firstValue("Location").orElseThrow();
        assertThat(address).startsWith(host.site()).doesNotContain(home(student).split("/", -1)[2]);
        return new Visit(
                host.authorise(address, account),
                reply.headers().firstValue("Set-Cookie").orElseThrow().split(";", 2)[0]);
    }

    private static HttpResponse<String> finish(Visit visit) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(visit.back()))
                        .header("Cookie", visit.cookie())
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
