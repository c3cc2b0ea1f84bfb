package marker.server.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import marker.course.git.GitAccess;
import marker.course.git.RemoteAddress;
import marker.course.github.GitHub;
import marker.course.gitlab.GitLab;
import marker.course.hosting.HostAddress;
import marker.course.hosting.RetryPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing here connects to anything. */
class HostTest {
    @ParameterizedTest
    @CsvSource({
        "https://git.example/api/v4, https://git.example/school/course/work.git",
        "https://git.example/api/v4, git@git.example:school/course/work.git",
        "https://git.example/gitlab/api/v4, https://git.example/gitlab/school/course/work",
        "https://git.example/gitlab/api/v4, ssh://git@git.example:2222/school/course/work.git"
    })
    void aGitLabProjectIsNamedWithAllItsGroups(URI api, String address) {
        assertThat(new GitLab(HostAddress.of(null, api, null), Map.of(), RetryPolicy.NONE, Clock.systemUTC())
                        .projectOf(RemoteAddress.parse(address, Path.of(""))))
                .isEqualTo("school/course/work");
    }

    @Test
    void eachTokenGoesOnlyToItsOwnHost() {
        Map<String, String> environment = Map.of(
                GitHub.TOKEN_VARIABLE,
                "for-github",
                "MARKER_GITLAB_TOKEN",
                "for-gitlab",
                "MARKER_GITEA_TOKEN",
                "for-gitea");
        GitHub github = GitHub.connect(URI.create("https://hub.example/api/v3"), environment);
        GitAccess onGitLab = GitAccess.forCourse(
                HostAddress.of(null, URI.create("https://lab.example/api/v4"), null), github, environment);
        GitAccess onGitea = GitAccess.forCourse(
                HostAddress.of(null, null, URI.create("https://tea.example/api/v1")), github, environment);
        GitAccess onGitHub = GitAccess.forCourse(
                HostAddress.of(URI.create("https://hub.example/api/v3"), null, null), github, environment);
        assertThat(onGitLab.token()).isEqualTo("for-gitlab");
        assertThat(onGitLab.tokenHosts()).containsExactly("lab.example");
        assertThat(onGitea.token()).isEqualTo("for-gitea");
        assertThat(onGitea.tokenHosts()).containsExactly("tea.example");
        assertThat(onGitHub.token()).isEqualTo("for-github");
        assertThat(onGitHub.tokenHosts()).containsExactly("hub.example");
    }
}
