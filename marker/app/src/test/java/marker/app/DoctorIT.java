package marker.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import marker.course.github.GitHubStandIn;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorIT {
    @TempDir
    private Path work;

    @Test
    void everyFaultIsNamedWithItsFixAndNoSecretIsShown() throws IOException {
        Cli run = doctor(Map.of(
                "MARKER_CACHE", Files.createFile(work.resolve("file")).toString(),
                "MARKER_GITHUB_APP_ID", "7",
                "MARKER_WEBHOOK_SECRET", "s3cret"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("FIX +cache .*Set MARKER_CACHE")
                .containsPattern("FIX +GitHub .*MARKER_GITHUB_APP_KEY")
                .containsPattern("ok +webhook")
                .doesNotContain("s3cret");
    }

    @Test
    @Tag("slow")
    void aCoursesCredentialsAreTriedOnItsRepositories() throws IOException {
        Path repository = Files.createDirectory(work.resolve("sums-empty"));
        Cli.run(repository, Map.of(), "git", "init").succeeded();
        try (GitHubStandIn github = new GitHubStandIn()) {
            github.addRepository("course/sums-empty", repository.toUri().toString());
            Path course =
                    Files.writeString(work.resolve("course.yaml"), """
                    organisation: course
                    timezone: UTC
                    github: {api: '%s'}
                    assignments:
                      - {path: '%s', prefix: sums-}
                    """.formatted(github.api(), Sums.writeInto(work)));

            assertThat(doctor(github.environment(), course).succeeded().out())
                    .containsPattern("ok +assignment +sums")
                    .contains("1 listed; read the repository of empty", "Nothing to fix")
                    .doesNotContain(GitHubStandIn.TOKEN);
            assertThat(doctor(Map.of("MARKER_GITHUB_TOKEN", "ghp_wrong"), course)
                            .out())
                    .containsPattern("FIX +students .*MARKER_GITHUB_TOKEN");
        }
    }

    @Test
    @Tag("slow")
    void aReferenceThatFallsShortIsNamed() throws IOException {
        Files.writeString(work.resolve("work.scala"), "object Work { def one(): Int = { var n = 0; n += 1; n } }");
        Files.writeString(work.resolve("assignment.yaml"), """
                id: ruled
                rules: [no-var]
                language: scala 2.13
                parts:
                  - {file: work.scala, tasks: [{title: one, marks: 1, checks: [one()]}]}
                """);
        Cli run = doctor(Map.of(), work);
        assumeFalse(run.foundNoSandbox());
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).containsPattern("FIX +assignment +ruled: .*marker verify");
    }

    @Test
    @Tag("slow")
    void aMissingEngineOrImageIsNamed() {
        String engine = System.getenv("MARKER_TEST_DOCKER");
        assumeTrue(engine != null || System.getenv("CI") != null, "source .ci/services first");
        assertThat(containerFault("unix://" + work.resolve("socket"), "marker-test-jdk"))
                .contains("no Docker engine answers at unix://" + work);
        assertThat(containerFault("unix://" + engine + "/socket", "absent"))
                .contains("cannot get the image absent", "MARKER_SANDBOX_IMAGE");
    }

    private String containerFault(String host, String image) {
        Map<String, String> environment =
                Map.of("DOCKER_HOST", host, "MARKER_SANDBOX_IMAGE", image, "MARKER_OFFLINE", "true");
        return doctor(environment, "--sandbox=container").out();
    }

    private static Cli doctor(Map<String, String> environment) {
        return Cli.run(Cli.ROOT, environment, "bin/marker", "doctor");
    }

    private static Cli doctor(Map<String, String> environment, Object argument) {
        return Cli.run(Cli.ROOT, environment, "bin/marker", "doctor", argument);
    }
}
