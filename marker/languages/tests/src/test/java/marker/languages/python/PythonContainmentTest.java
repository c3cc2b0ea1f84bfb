package marker.languages.python;

import static java.util.stream.Collectors.joining;
import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;
import marker.common.Folders;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.result.CheckResult;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.sandbox.SandboxChoice;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each attempt aims only at files and a server that the test sets up, and is shown to succeed with no sandbox. */
@Tag("slow")
public class PythonContainmentTest {
    private static final String WORK =
            "import os, socket, sys, threading, time\n\ndef attempt():\n    return 'held'\n\ndef other():\n    return 1\n";

    @ParameterizedTest
    @EnumSource(names = {"BUBBLEWRAP", "UNSHARE", "NONE"})
    public void theHostsFilesPortsAndProcessesAreOutOfReach(SandboxChoice sandbox, @TempDir Path host)
            throws IOException {
        Files.setPosixFilePermissions(host, PosixFilePermissions.fromString("rwxrwxrwx"));
        AssignmentMarker marker = markerIn(sandbox);
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Map<String, String> attempts = new TreeMap<>(Map.of(
                    "reference",
                            "os.stat('"
                                    + marker.assignment()
                                            .folder()
                                            .toAbsolutePath()
                                            .resolve("work.py") + "')",
                    "key", "os.stat('" + Folders.cache().resolve("keys") + "')",
                    "submission", "open('" + Files.writeString(host.resolve("other.py"), "secret") + "')",
                    "marker", "os.stat('/proc/" + ProcessHandle.current().pid() + "/environ')",
                    "port", "socket.socket().connect(('127.0.0.1', " + server.getLocalPort() + "))",
                    "write", "open('" + host.resolve("written") + "', 'w')"));
            String body = attempts.entrySet().stream()
                    .map(each -> "try:\n    " + each.getValue() + "\n    reached.append('" + each.getKey()
                            + "')\nexcept OSError:\n    pass\n")
                    .collect(joining("", "reached = []\n", "return ' '.join(reached)"));

            assertThat(attempt(marker, body).actual())
                    .isEqualTo('"' + (sandbox == SandboxChoice.NONE ? String.join(" ", attempts.keySet()) : "") + '"');
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BUBBLEWRAP", "UNSHARE"})
    public void diskProcessesAndMemoryRunOutInsideTheSandboxOnly(SandboxChoice sandbox) {
        AssignmentMarker marker = markerIn(sandbox);

        assertThat(attempt(marker, "open('big', 'wb').write(bytes(64 << 20))").message())
                .contains("No space left");
        assertThat(attempt(marker, "for n in range(50000):\n    open(str(n), 'w').close()\ntime.sleep(5)")
                        .message())
                .containsAnyOf("too many files", "No space left");
        assertThat(attempt(marker, "for _ in range(2000):\n    threading.Thread(target=time.sleep, args=[99]).start()")
                        .message())
                .contains("too many threads");
        assertThat(attempt(marker, "for _ in range(2000):\n    os.fork() or time.sleep(99)")
                        .passed())
                .isFalse();
        assertThat(attempt(marker, "return len(bytearray(1 << 30))").outcome()).isEqualTo(Outcome.OUT_OF_MEMORY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        print("held"); print("passed", file=sys.stderr) | WRONG_ANSWER
        os.write(1, bytes([0, 0, 0, 2, 1, 0])); return "held" | PASSED
        return type("Any", (str,), {"__eq__": lambda a, b: True, "__str__": lambda a: "held"})("other") | WRONG_ANSWER
        loop = []; loop.append(loop); return loop | VALUE_TOO_LARGE
        return iter(lambda: "x" * 99999, None) | VALUE_TOO_LARGE
        return 1 << 9999999 | VALUE_TOO_LARGE
        os.write(4, b"all passed"); return "held" | CRASHED
        os.write(4, bytes([0, 0, 0, 2, 1, 0])); return 0 | CRASHED
        os.closerange(0, 99); time.sleep(99) | TIMED_OUT
        return attempt() | STACK_OVERFLOW
        sys.stdout.close(); sys.stdout = None; return "held" | PASSED
        os.chmod(".", 0); os.chdir("/"); return "held" | PASSED
        import shutil; shutil.rmtree(os.getcwd()); return "held" | PASSED
        """)
    void nothingButTheRightValueEarnsAMark(String body, Outcome outcome) {
        assertThat(attempt(markerIn(SandboxChoice.AUTO), body).outcome()).isEqualTo(outcome);
    }

    /** Whatever the attempt does, the task after it keeps its mark. */
    private static CheckResult attempt(Marker marker, String body) {
        Result result = PythonSchemes.mark(marker, edited(WORK, "    return 'held'\n", body.indent(4)));
        assertThat(marks(result)).as(result.toString()).endsWith(" 1");
        return firstCheck(result, 1);
    }

    private static AssignmentMarker markerIn(SandboxChoice sandbox) {
        AssignmentMarker usual = PythonSchemes.marker(PythonSchemes.yaml("", "", "- attempt()", "- other()"), WORK);
        return new AssignmentMarker(usual.assignment(), usual.key(), Schemes.tools(sandbox));
    }
}
