package marker.languages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.reference.AnswerKeys;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.submission.Submission;
import marker.engine.testing.Coursework;
import marker.engine.testing.Schemes;
import marker.engine.toolchain.SandboxedTools;
import marker.jvm.toolchain.ToolchainFolder;
import marker.languages.testing.Courseworks;
import marker.languages.testing.Toolchains;
import marker.sandbox.SandboxChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes wrong with the host costs no student a mark. */
class HostFaultsTest {
    private static final String PROGRAM = """
            parts:
              - file: work.sh
                %s
                tasks: [{title: greets, marks: 1, checks: [{stdin: ""}]}]
            """;
    static final String GREETS = "echo hello\n";

    static Path program(String commands) {
        return Schemes.folder("assignment.yaml", PROGRAM.formatted(commands), "work.sh", GREETS);
    }

    static Result mark(Marker marker, String script) {
        return marker.mark(Schemes.submission("work.sh", script));
    }

    private static Marker open(Path folder, SandboxedTools tools) {
        return AssignmentMarker.open(Assignment.read(folder, Overrides.NONE), tools);
    }

    @Test
    void aMissingJarAndAnEmptyArchiveAreMadeAgain() throws IOException {
        // The library gives this test a toolchain of its own.
        Coursework coursework = Courseworks.junit4();
        Path folder = coursework.folder();
        Files.writeString(
                folder.resolve("assignment.yaml"),
                "libraries: [org.jspecify:jspecify:1.0.1]\n",
                StandardOpenOption.APPEND);
        AssignmentMarker marker = Schemes.open(folder, Mode.FINAL);
        ToolchainFolder toolchain =
                Toolchains.folderOf(marker.assignment().parts().get(0).language());
        Path engine = toolchain
                .folder()
                .resolve(toolchain.jars().stream()
                        .filter(jar -> jar.contains("vintage"))
                        .findFirst()
                        .orElseThrow());
        Submission work = Schemes.submission(coursework.path(), coursework.solution(coursework.square("n * n")));

        Files.delete(engine);
        assertThat(Schemes.marks(marker.mark(work))).isEqualTo("1 1 1");
        assertThat(engine).isNotEmptyFile();

        Path archive;
        try (Stream<Path> files = Files.list(toolchain.folder())) {
            archive = files.filter(file -> file.getFileName().toString().matches("probe-.*jsa"))
                    .findFirst()
                    .orElseThrow();
        }
        Files.write(archive, new byte[0]);
        assertThat(Schemes.marks(marker.mark(work))).isEqualTo("1 1 1");
        assertThat(archive).isNotEmptyFile();
    }

    @Test
    void aDamagedKeyIsMadeAgain() throws IOException {
        Path folder = program("run: sh work.sh # " + UUID.randomUUID());
        Assignment assignment = Schemes.open(folder, Mode.FINAL).assignment();
        Path key = AnswerKeys.fileFor(
                assignment, AnswerKeys.fingerprint(assignment), Schemes.tools().sandbox());

        Files.writeString(key, Schemes.edited(Files.readString(key, ISO_8859_1), "hello", "jello"), ISO_8859_1);

        assertThat(Schemes.marks(mark(Schemes.open(folder, Mode.FINAL), GREETS)))
                .isEqualTo("1");
    }

    @Test
    void aToolThatGoesIsAnErrorUntilItIsBack(@TempDir Path tools) throws IOException {
        Path tool = Files.createSymbolicLink(tools.resolve("interpreter"), Path.of("/bin/sh"));
        Path folder = program("run: env X=1 " + tool + " work.sh");
        SandboxedTools withTheHostsFiles = Schemes.tools(SandboxChoice.NONE);
        Marker running = open(folder, withTheHostsFiles);
        assertThat(Schemes.marks(mark(running, "exit 127"))).isEqualTo("0");

        Files.delete(tool);
        Marker later = open(folder, withTheHostsFiles);
        for (Marker marker : List.of(running, later)) {
            assertThat(Schemes.marks(mark(marker, GREETS)))
                    .startsWith("ERROR")
                    .contains("no longer passes on this machine")
                    .doesNotContain("interpreter");
        }

        Files.createSymbolicLink(tool, Path.of("/bin/sh"));
        assertThat(Schemes.marks(mark(later, GREETS))).isEqualTo("1");
    }

    @Test
    void aToolThatAnswersDifferentlyIsFoundBeforeAnybodyIsMarked(@TempDir Path tools) throws IOException {
        Path tool = Files.writeString(tools.resolve("version"), "1");
        Path folder = program("run: cat " + tool + " work.sh");
        List<String> said = new CopyOnWriteArrayList<>();
        try (SandboxedTools unconfined = new SandboxedTools(SandboxChoice.NONE, said::add)) {
            open(folder, unconfined);

            Files.writeString(tool, "2");

            assertThat(Schemes.marks(mark(open(folder, unconfined), GREETS)))
                    .startsWith("ERROR")
                    .doesNotContain("2echo");
            assertThat(said).anyMatch(line -> line.contains("2echo") && line.contains("changed on purpose"));
        }
    }

    @Test
    void aProgramThatIsAlwaysKilledIsFlaggedAndOneThatCrashesIsNot() {
        Marker marker = Schemes.open(program("run: sh work.sh"), Mode.FINAL);

        Result killed = mark(marker, "kill -KILL $$");
        Result crashed = mark(marker, "echo once >&2; kill -SEGV $$");

        assertThat(Schemes.marks(killed) + Schemes.marks(crashed)).isEqualTo("00");
        assertThat(killed.notes())
                .singleElement()
                .matches(note -> note.needsStaff() && note.message().contains("killed"));
        assertThat(crashed.notes()).isEmpty();
        assertThat(crashed.tasks().get(0).output()).containsOnlyOnce("once");
    }

    @Test
    void aBuildScriptThatCallsAMissingCommandIsTheStudentsFault() {
        assertThat(Schemes.marks(mark(
                        Schemes.open(program("build: sh work.sh >out\n    run: cat out"), Mode.FINAL), "ecko hello")))
                .isEqualTo("0");
    }

    @Test
    void aTimeLimitThatTheReferenceMissesTooIsFlagged() {
        String slow = "sleep 0.6; " + GREETS;
        Marker marker = Schemes.open(
                Schemes.folder(
                        "assignment.yaml",
                        "time-limit: 300ms\n" + PROGRAM.formatted("run: sh work.sh"),
                        "work.sh",
                        slow),
                Mode.FINAL);

        Result result = mark(marker, slow);

        assertThat(Schemes.marks(result)).isEqualTo("0");
        assertThat(result.notes())
                .anyMatch(note -> note.needsStaff() && note.message().contains("reference solution also misses"));
    }

    @Test
    void aWrongProgramWhoseChildNeverEndsIsJustWrong() {
        Path folder = Schemes.folder(
                "assignment.yaml",
                "time-limit: 1s\n" + PROGRAM.formatted("run: sh work.sh"),
                "work.sh",
                "(sleep 0.2; echo hello) &");

        Result result = mark(Schemes.open(folder, Mode.FINAL), "sleep 60 & echo goodbye");

        assertThat(Schemes.firstCheck(result, 1).outcome()).isEqualTo(Outcome.WRONG_ANSWER);
        assertThat(Schemes.firstCheck(result, 1).expected()).isEqualTo("hello");
        assertThat(result.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sleep 60 & echo hello",
                "(sleep 0.3; echo hello) &",
                "(while :; do :; done) & echo hello",
                "(cd /; setsid sleep 60 &); echo hello",
                "(i=0; while [ $i -lt 3000 ]; do i=$((i+1)); done; echo hello) &"
            })
    void aProgramThatHasEndedDoesNotWaitForItsChildren(String script) {
        Path folder = Schemes.folder(
                "assignment.yaml", "time-limit: 3s\n" + PROGRAM.formatted("run: sh work.sh"), "work.sh", GREETS);

        Result result = mark(Schemes.open(folder, Mode.FINAL), script);

        assertThat(Schemes.marks(result)).isEqualTo("1");
        assertThat(result.notes()).isEmpty();
    }
}
