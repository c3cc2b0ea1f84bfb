package marker.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.common.Threads;
import marker.course.testing.Folders;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineIT {
    private static final Path DOCDIFF = Cli.ROOT.resolve("reference/docdiff");

    @TempDir
    Path work;

    @Test
    void aRosterOfGitRepositoriesIsMarkedAndMarkedAgainAfterAPush() throws IOException, GitAPIException {
        String first = commit("improves", Sums.TRUNCATES);
        Git.init().setDirectory(work.resolve("empty").toFile()).call().close();
        Files.writeString(
                work.resolve("roster.csv"),
                "student,repository\nimproves," + work.resolve("improves").toUri() + "\nempty,empty\n");
        Object[] mark = {"mark", Sums.writeInto(work), work.resolve("roster.csv"), "--out", work.resolve("out")};

        Cli.marker(mark).succeeded();
        assertThat(Files.readAllLines(work.resolve("out/marks.csv")))
                .containsExactly(
                        "student,status,mark,out_of,1,2", "empty,no-submission,0,10,0,0", "improves,marked,4,10,4,0");
        assertThat(work.resolve("out/students/improves/report.json")).content().contains(first);

        String second = commit("improves", Sums.RIGHT);
        Files.writeString(work.resolve("roster.csv"), "unreachable,gone\n", StandardOpenOption.APPEND);
        Cli again = Cli.marker(mark);
        assertThat(again.exit()).isEqualTo(1);
        assertThat(again.out())
                .contains("Flagged for staff:\n  unreachable: ", "improves: 4/10 -> 10/10 (commit ", "task 2: 0 -> 6");
        assertThat(Files.readAllLines(work.resolve("out/marks.csv")))
                .contains("improves,marked,10,10,4,6", "unreachable,error,,10,,");
        assertThat(work.resolve("out/students/improves/report.json")).content().contains(second);

        Cli.inThisJvm("override", work.resolve("out"), "unreachable", "--mark", "2.5", "--reason", "Marked on paper.")
                .succeeded();
        assertThat(Files.readAllLines(work.resolve("out/marks.csv"))).contains("unreachable,marked,2.5,10,0,0");
    }

    @Test
    void itRunsThroughALinkFromAnyDirectoryAndReadsAccentsInAnyLocale() throws IOException {
        Folders.write(work.resolve("my class/é\u001B[2J/été").resolve(Sums.FILE), Sums.RIGHT);
        Path link = Files.createSymbolicLink(work.resolve("marker"), Cli.ROOT.resolve("bin/marker"));

        Cli run = Cli.run(
                        work,
                        Map.of("LANG", "C", "LC_ALL", "C"),
                        link,
                        "mark",
                        Sums.writeInto(work),
                        "my class",
                        "--sandbox",
                        "none")
                .succeeded();

        assertThat(run.out()).contains("é\\u001B[2J  4  6", "no sandbox").doesNotContain("\u001B");
        try (Stream<Path> students = Files.list(work.resolve("reports/sums/students"))) {
            assertThat(students.findFirst().orElseThrow().resolve("report.json"))
                    .content(UTF_8)
                    .containsPattern("\"sandbox\" ?: \"none\"")
                    .contains("été/Sums.java");
        }
    }

    @Test
    void withNoSandboxToBeHadItRefusesAndNamesTheWaysOut() throws IOException {
        for (String tool : List.of("bwrap", "unshare")) {
            Files.setPosixFilePermissions(
                    Files.writeString(work.resolve(tool), "#!/bin/sh\necho 'namespaces are off' >&2\nexit 1\n"),
                    PosixFilePermissions.fromString("rwxr-xr-x"));
        }
        Cli run = Cli.run(
                Cli.ROOT,
                Map.of("PATH", work + ":" + System.getenv("PATH")),
                "bin/marker",
                "mark",
                DOCDIFF,
                "submissions-sample/docdiff",
                "--out",
                work.resolve("out"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("No sandbox works here", "bubblewrap:", "unshare:", "--sandbox none");
        assertThat(work.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            marks                                                             | Did you mean
            mark reference/docdiff                                           | Missing required parameter: '<submissions>'
            mark nowhere.yaml                                                | There is no course file nowhere.yaml
            history docs somebody                                            | There is no ledger in docs
            mark nowhere submissions-sample/docdiff                          | There is no assignment folder nowhere
            mark submissions-sample/docdiff reference/docdiff                | holds no assignment.yaml
            mark reference/docdiff nowhere                                   | nowhere
            mark reference/docdiff submissions-sample/docdiff --jobs 0       | --jobs must be from 1
            mark reference/docdiff submissions-sample/docdiff --time-limit x | `x` is not a time limit
            verify reference/wordle --fixtures docs                          | holds none of wordle.txt
            init README.md                                                   | is not a Scala, Java or Python file
            worker                                                           | --broker amqps://user@host
            check docs                                                       | There is no marker-kit folder
            """)
    void aBadCallExitsWithTwoAndSaysWhy(String arguments, String message) {
        Cli run = Cli.marker((Object[]) arguments.split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
    }

    @Test
    void aWorkerSaysWhyItCannotUseItsBroker() throws IOException {
        try (ServerSocket notABroker = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Threads.named("hangs-up")
                    .newThread(() -> hangUpOnEveryCaller(notABroker))
                    .start();
            String address = "amqp://marker@127.0.0.1:" + notABroker.getLocalPort();

            Cli run = Cli.inThisJvm("worker", "--broker", address, "--sandbox", "none");

            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("Cannot use the broker at " + address);
        }
    }

    private static void hangUpOnEveryCaller(ServerSocket socket) {
        try {
            while (true) {
                socket.accept().close();
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private String commit(String repository, String text) throws IOException, GitAPIException {
        try (Git git =
                Git.init().setDirectory(work.resolve(repository).toFile()).call()) {
            Files.writeString(work.resolve(repository).resolve(Sums.FILE), text);
            git.add().addFilepattern(".").call();
            PersonIdent author = new PersonIdent("student", "student@example.org");
            return git.commit()
                    .setMessage("Work")
                    .setAuthor(author)
                    .setCommitter(author)
                    .setSign(false)
                    .call()
                    .name();
        }
    }
}
