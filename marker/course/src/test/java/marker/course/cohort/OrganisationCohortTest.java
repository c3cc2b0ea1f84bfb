package marker.course.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.common.BadInputException;
import marker.course.git.GitAccess;
import marker.course.github.GitHub;
import marker.course.github.GitHubStandIn;
import marker.course.roster.Organisation;
import marker.course.testing.Folders;
import marker.course.testing.SampleRepository;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrganisationCohortTest {
    @TempDir
    Path folder;

    private GitHubStandIn github;
    private String commit;

    @BeforeEach
    void serve() throws Exception {
        github = new GitHubStandIn();
        github.limitPagesTo(2);
        SampleRepository remote = SampleRepository.bare(folder.resolve("remote.git"));
        commit = remote.commit("main", "x");
        for (String name : List.of("danube-a", "wordle", "wordle-a", "Wordle-b-2", "wordle-template", "wordle2-c")) {
            github.addRepository("course/" + name, remote.folder().toUri().toString());
        }
    }

    @AfterEach
    void stop() {
        github.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"github:course/wordle-", "github:course/wordle", "github:course/wordle-*"})
    void takesEveryPageOfRepositoriesWithThePrefix(String source) throws IOException {
        try (Cohort cohort = open(source)) {
            assertThat(cohort.students())
                    .extracting(student -> student.id().text())
                    .containsExactly("a", "b-2", "template");
            assertThat(cohort.students().get(0).source().read(Folders::isScala).commit())
                    .isEqualTo(commit);
            assertThat(cohort.warnings()).singleElement().asString().contains("may be staff repositories: `template`");
        }
        assertThat(github.refusals()).isEmpty();
    }

    @Test
    void saysWhyThereIsNobody() {
        assertThatThrownBy(() -> open("github:course/docdiff-"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("can see 6 repositories in course");
        github.answerNext(404, "Not Found", Map.of());
        assertThatThrownBy(() -> open("github:course/wordle-"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot list the repositories of course");
        assertThatThrownBy(() -> open("github:course/../other")).hasMessageContaining("github:example-course/wordle-");
    }

    private Cohort open(String source) {
        return Cohort.open(
                Organisation.parse(source).orElseThrow(),
                GitHub.connect(github.api(), github.environment()),
                folder.resolve("work"),
                GitAccess.of(null, Map.of()));
    }
}
