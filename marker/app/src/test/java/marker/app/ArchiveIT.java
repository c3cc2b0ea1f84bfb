package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout and run through a link, with a Maven that only fails. */
class ArchiveIT {
    private static final String NAME = "marker-" + System.getProperty("project.version");

    @TempDir
    private static Path machine;

    private static Path home;

    @BeforeAll
    static void install() throws IOException {
        Path folder = Files.createDirectory(machine.resolve("my programs"));
        Cli.run(folder, Map.of(), "tar", "-xzf", Cli.ROOT.resolve("target/" + NAME + ".tar.gz"))
                .succeeded();
        home = folder.resolve(NAME);
        Path bin = Files.createDirectory(machine.resolve("bin"));
        Files.createSymbolicLink(bin.resolve("marker"), home.resolve("bin/marker"));
        Files.createSymbolicLink(bin.resolve("mvn"), Path.of("/bin/false"));
    }

    @Test
    void itIsWholeAndKnowsItsVersion() throws IOException {
        assertThat(shell("marker --version").succeeded().out()).isEqualTo(NAME.replaceFirst("-", " ") + "\n");
        try (JarFile jar = new JarFile(home.resolve("marker.jar").toFile())) {
            assertThat(jar.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" "))
                    .allSatisfy(library -> assertThat(home.resolve(library)).isRegularFile());
        }
        for (String folder : List.of("reference", "templates", "submissions-sample", "docs")) {
            Cli.run(machine, Map.of(), "diff", "-r", Cli.ROOT.resolve(folder), home.resolve(folder))
                    .succeeded();
        }
    }

    @Test
    void tabCompletesCommandsAndOptions() {
        Cli run = shell("""
                source "$1/share/bash-completion/completions/marker"
                tab() {
                  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                  _complete_marker
                  echo "${COMPREPLY[*]}"
                }
                tab marker doc
                tab marker mark --broker-
                tab marker verify --b""");
        assertThat(run.out()).as(run.err()).isEqualTo("doctor\n--broker-ca\n\n");
    }

    @Test
    void anOldJavaIsNamed() throws IOException {
        Path old = Files.createDirectories(machine.resolve("old/bin"));
        Files.copy(Path.of("/bin/false"), old.resolve("java"));
        Files.writeString(old.resolveSibling("release"), "JAVA_VERSION=\"11.0.2\"\n");
        Cli run = shell("JAVA_HOME=old marker --version");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("older than Java 17");
    }

    @Test
    @Tag("slow")
    void itMarksBundledSamples() throws IOException {
        // Two show that the archive works. BundledAssignmentsIT marks them all.
        Cli run = shell("""
                mkdir cohort && cp -r "$1"/submissions-sample/docdiff/{correct,integer-division} cohort
                marker mark "$1/reference/docdiff" cohort --jobs 1""").succeeded();

        assertThat(SampleMarks.promised("docdiff"))
                .containsAllEntriesOf(SampleMarks.in(machine.resolve("reports/docdiff")));
        assertThat(run.out()).contains("correct", "2 marked", "Reports: reports/docdiff/index.html");
    }

    private static Cli shell(String script) {
        return Cli.run(
                machine,
                Map.of("PATH", machine.resolve("bin") + ":" + System.getenv("PATH")),
                "bash",
                "-c",
                script,
                "bash",
                home);
    }
}
