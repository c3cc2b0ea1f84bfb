package marker.course.github;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import marker.common.BadInputException;
import marker.course.hosting.Activity;
import marker.course.hosting.HostException;
import marker.course.hosting.RetryPolicy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GitHubTest {
    private static final RepositoryName WORK = new RepositoryName("course", "work");
    private static final String COMMIT = "a".repeat(40);

    private final List<Duration> waits = new ArrayList<>();
    private GitHubStandIn standIn;

    @BeforeEach
    void start() throws IOException {
        standIn = new GitHubStandIn();
        standIn.addRepository("course/work", "file:/work");
    }

    @AfterEach
    void stop() {
        standIn.close();
    }

    private GitHub connect(Map<String, String> environment) {
        return GitHub.connect(
                URI.create(standIn.api() + "/"), environment, new RetryPolicy(4, Duration.ofHours(1), waits::add));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://github.com/Course/Work.git",
                "https://user:p/ss@github.com/course/work/?tab=readme",
                "git@github.com:course/work.git",
                "ssh://git@host:22/course/work",
                "file:///srv/course/work.git/",
                "/srv/course/work/.git",
                "..\\course\\work"
            })
    void aNameIsTheLastTwoSegments(String address) {
        assertThat(RepositoryName.of(address)).contains(WORK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://github.com/work", "git@github.com:work.git", "work", ""})
    void aHostIsNoOwner(String address) {
        assertThat(RepositoryName.of(address)).isEmpty();
    }

    @Test
    void followsCursorsAndPageNumbers() throws IOException {
        standIn.limitPagesTo(2);
        for (int i = 0; i < 5; i++) {
            standIn.addActivity("course/work", "refs/heads/a&b", "0", "c" + i, Instant.ofEpochSecond(i), "push");
            standIn.addActivity("course/work", "refs/heads/other", "0", "x", Instant.ofEpochSecond(i), "push");
            standIn.addRepository("course/r" + i, "");
        }
        GitHub github = connect(standIn.environment());
        assertThat(github.activity(WORK, "a&b"))
                .extracting(Activity::after)
                .containsExactly("c4", "c3", "c2", "c1", "c0");
        assertThat(github.repositories("course")).hasSize(6).endsWith(new HostedRepository(WORK, "file:/work", "main"));
    }

    @Test
    void waitsAsEachKindOfLimitAsks() throws IOException {
        String reset = String.valueOf(Instant.now().getEpochSecond() + 1000);
        standIn.answerNext(
                429, "", Map.of("retry-after", "7", "x-ratelimit-remaining", "0", "x-ratelimit-reset", reset));
        standIn.answerNext(403, "secondary rate limit", Map.of());
        standIn.answerNext(403, "secondary rate limit", Map.of());
        GitHub github = connect(standIn.environment());
        assertThat(github.repository(WORK).defaultBranch()).isEqualTo("main");
        assertThat(waits).extracting(Duration::toSeconds).containsExactly(7L, 60L, 120L);

        standIn.answerNext(403, "", Map.of("x-ratelimit-remaining", "0", "x-ratelimit-reset", reset));
        github.repository(WORK);
        assertThat(waits.get(3).toSeconds()).isBetween(800L, 1001L);
    }

    @Test
    void sendsNothingWhileLimited() {
        standIn.limitCallsTo(0, 3600);
        GitHub github = GitHub.connect(standIn.api(), standIn.environment(), RetryPolicy.NONE);
        for (int i = 0; i < 3; i++) {
            assertThatThrownBy(() -> github.repository(WORK))
                    .isInstanceOfSatisfying(
                            HostException.class, e -> assertThat(e.retryAfter()).isPresent());
        }
        assertThat(standIn.requests()).hasSize(1);
    }

    @Test
    void triesAgainAfterAServersErrorButNotAfterARefusal() {
        standIn.answerNext(502, "", Map.of());
        standIn.answerNext(
                403, "No: " + GitHubStandIn.TOKEN, Map.of("x-accepted-github-permissions", "statuses=write"));
        assertThatThrownBy(() -> connect(standIn.environment()).repository(WORK))
                .hasMessageContaining("statuses=write")
                .hasMessageNotContaining(GitHubStandIn.TOKEN);
        assertThat(standIn.requests()).hasSize(2);
    }

    @Test
    void followsARedirectOnlyOnItsOwnHost() throws IOException {
        GitHub github = GitHub.connect(standIn.api(), standIn.environment(), RetryPolicy.NONE);
        standIn.answerNext(301, "", Map.of("location", standIn.api() + "/repos/course/work"));
        assertThat(github.repository(new RepositoryName("course", "renamed")).name())
                .isEqualTo(WORK);
        try (GitHubStandIn other = new GitHubStandIn()) {
            standIn.answerNext(307, "", Map.of("location", other.api() + "/repos/course/work"));
            assertThatThrownBy(() -> github.repository(WORK)).hasMessageContaining("another host");
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void cutsAStatusAndACheckRunToFit() throws IOException {
        String huge = "é😀".repeat(20_000);
        GitHub github = connect(standIn.appEnvironment());
        github.postStatus(WORK, COMMIT, new CommitStatus(CommitStatus.State.FAILURE, "marker", huge, "https://x"));
        CheckRun.Annotation remark = new CheckRun.Annotation("a.scala", 0, CheckRun.Level.FAILURE, huge, huge);
        long id = github.createCheckRun(WORK, COMMIT, new CheckRun("marker", null, "https://x", "t", "s", List.of()));
        github.updateCheckRun(
                WORK,
                id,
                new CheckRun(
                        "marker",
                        CheckRun.Conclusion.FAILURE,
                        "https://x",
                        huge,
                        huge,
                        Collections.nCopies(60, remark)));

        assertThat(standIn.statuses().get(0).text("description")).hasSize(140).startsWith("é?");
        assertThat(standIn.checkRuns().get(1).body().at("/output/summary").asText())
                .endsWith("…")
                .doesNotContain("\uFFFD");
        assertThat(standIn.checkRuns().get(1).body().at("/output/annotations")).hasSize(50);
    }

    @Test
    void anAppKeepsItsTokenUntilItIsRefused(@TempDir Path folder) throws IOException {
        Path key = Files.writeString(
                folder.resolve("key.pem"),
                StandInApp.pem("PRIVATE KEY", StandInApp.keys().getPrivate().getEncoded()));
        GitHub github = connect(Map.of(GitHub.APP_ID_VARIABLE, StandInApp.ID, GitHub.APP_KEY_VARIABLE, key.toString()));
        String first = github.gitToken(WORK).orElseThrow();
        github.repositories("course");
        assertThat(github.gitToken(WORK)).contains(first);
        standIn.expireInstallationTokens();
        github.repository(WORK);
        assertThat(github.gitToken(WORK).orElseThrow()).startsWith("ghs_").isNotEqualTo(first);
    }

    @Test
    void aLimitOnPostingDoesNotStopATokenForGitFromBeingRenewed() throws IOException {
        GitHub github = GitHub.connect(standIn.api(), standIn.appEnvironment(), RetryPolicy.NONE);
        String first = github.gitToken(WORK).orElseThrow();
        standIn.answerNext(403, "You have exceeded a secondary rate limit", Map.of("retry-after", "3000"));
        CommitStatus status = new CommitStatus(CommitStatus.State.PENDING, "marker", "", "https://x");
        assertThatThrownBy(() -> github.postStatus(WORK, COMMIT, status)).hasMessageContaining("rate limit");

        assertThat(github.gitToken(new RepositoryName("other", "work")).orElseThrow())
                .startsWith("ghs_")
                .isNotEqualTo(first);
        assertThatThrownBy(() -> github.postStatus(WORK, COMMIT, status)).hasMessageContaining("rate limit");
    }

    @ParameterizedTest
    @ValueSource(ints = {429, 503})
    void aTokenThatCannotBeRenewedIsUsedUntilItExpires(int answer) throws IOException {
        standIn.issueTokensThatLast(600);
        GitHub github = GitHub.connect(standIn.api(), standIn.appEnvironment(), RetryPolicy.NONE);
        String ageing = github.gitToken(WORK).orElseThrow();
        standIn.answerNext(answer, "Not now", Map.of());
        assertThat(github.gitToken(WORK)).contains(ageing);

        standIn.issueTokensThatLast(-1);
        GitHub later = GitHub.connect(standIn.api(), standIn.appEnvironment(), RetryPolicy.NONE);
        later.gitToken(WORK);
        standIn.answerNext(answer, "Not now", Map.of());
        assertThatThrownBy(() -> later.gitToken(WORK)).isInstanceOf(HostException.class);
    }

    @Test
    void badSettingsAreNamedAndSecretsAreNot() {
        assertThatThrownBy(() -> connect(Map.of(GitHub.TOKEN_VARIABLE, "two\nlines")))
                .isInstanceOf(BadInputException.class)
                .hasMessageNotContaining("lines");
        assertThatThrownBy(() -> connect(Map.of(GitHub.APP_ID_VARIABLE, "1"))).hasMessageContaining("both");
        assertThatThrownBy(() -> connect(Map.of(GitHub.APP_ID_VARIABLE, "1", GitHub.APP_KEY_VARIABLE, "MIIEsecret")))
                .hasMessageContaining(".pem")
                .hasMessageNotContaining("MIIE");
    }
}
