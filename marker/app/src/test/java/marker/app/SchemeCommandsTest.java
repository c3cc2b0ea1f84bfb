package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that draft and test a scheme, on the smallest solutions. {@link GuideIT} has a real one. */
class SchemeCommandsTest {
    @TempDir
    private Path work;

    @Test
    void initDraftsASchemeAndATemplate() throws IOException {
        Path solution =
                Files.writeString(work.resolve("twice.scala"), "object Twice { def twice(n: Int): Int = n + n }");
        Path out = work.resolve("twice");

        Cli run = Cli.inThisJvm("init", solution, "--out", out, "--language", "scala 2.13")
                .succeeded();

        assertThat(run.out()).contains("with a task for each of: twice.", "catch 100%");
        assertThat(out.resolve("assignment.yaml")).content().contains("twice(");
        assertThat(out.resolve("handout/twice.scala")).content().contains("???").doesNotContain("n + n");
    }

    @Test
    void initTakesTheLanguageFromTheFile() throws IOException {
        Path solution =
                Files.writeString(work.resolve("Same.java"), "class Same { static int same(int n) { return n; } }");
        Path out = work.resolve("same");

        Cli.inThisJvm("init", solution, "--out", out).succeeded();

        assertThat(out.resolve("assignment.yaml")).content().contains("language: java 17", "call: same(n)");
    }

    @Test
    void verifyShowsAMutantThatTheChecksMiss() throws IOException {
        Files.writeString(work.resolve("Twice.java"), "class Twice { static int twice(int n) { return n + n; } }");
        Files.writeString(work.resolve("assignment.yaml"), """
                id: twice
                language: java 17
                parts: [{file: Twice.java, tasks: [{title: twice, marks: 1, checks: [twice(0)]}]}]
                """);

        Cli run = Cli.inThisJvm("verify", work);

        Assumptions.assumeFalse(run.foundNoSandbox(), run.err());
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(1);
        assertThat(run.out()).contains("This mutant passes task 1", "n - n", "must catch 95%");
    }
}
