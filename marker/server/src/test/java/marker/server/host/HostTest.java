package marker.server.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import marker.course.git.GitAccess;
import marker.course.git.RemoteAddress;
import marker.course.github.GitHub;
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
        assertThat(new GitLabClient(api, null, Clock.systemUTC()).projectOf(RemoteAddress.parse(address, Path.of(""))))
                .isEqualTo("school/course/work");
    }

    @Test
    void eachTokenGoesOnlyToItsOwnHost() {
        Map<String, String> environment =
                Map.of(GitHub.TOKEN_VARIABLE, "for-github", GitAccess.GITLAB_TOKEN_VARIABLE, "for-gitlab");
        GitHub github = GitHub.connect(URI.create("https://hub.example/api/v3"), environment);
        GitAccess onGitLab = GitAccess.forCourse(URI.create("https://lab.example/api/v4"), github, environment);
        GitAccess onGitHub = GitAccess.forCourse(null, github, environment);
        assertThat(onGitLab.token()).isEqualTo("for-gitlab");
        assertThat(onGitLab.tokenHosts()).containsExactly("lab.example");
        assertThat(onGitHub.token()).isEqualTo("for-github");
        assertThat(onGitHub.tokenHosts()).containsExactly("hub.example");
    }
}
