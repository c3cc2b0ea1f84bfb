package marker.sandbox;

import static marker.sandbox.Python.MEMORY_BYTES;
import static marker.sandbox.Python.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A program gets what its launch names, and nothing else of the host. */
@ParameterizedClass
@EnumSource(names = {"BUBBLEWRAP", "UNSHARE"})
class IsolationTest {
    private static final String ABSENT = "No such file or directory";

    private final SandboxChoice choice;

    IsolationTest(SandboxChoice choice) {
        this.choice = choice;
    }

    @Test
    void theHostsPortsAreOutOfReach() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
                SandboxedProcess open = Python.start(SandboxChoice.NONE);
                SandboxedProcess isolated = Python.start(choice)) {
            String connect = "import _socket\n_socket.socket().connect(('127.0.0.1', " + server.getLocalPort()
                    + "))\nprint('connected')";
            assertThat(run(isolated, connect)).isIn("Connection refused", "Network is unreachable");
            assertThat(run(open, connect)).isEqualTo("connected");
        }
    }

    @Test
    void onlyTheNamedFoldersAreSeenAndNoneCanBeChanged(@TempDir Path host) throws IOException {
        Path named = folderWithAFile(openToAll(host).resolve("named"));
        Path hidden = folderWithAFile(named.resolve("hidden"));
        Path other = folderWithAFile(host.resolve("other"));
        Executable python = new Executable(Python.PATH, List.of(named), Map.of(), List.of());
        try (Sandbox sandbox = Python.open(choice)) {
            sandbox.hide(hidden);
            SandboxedProcess process = sandbox.start(Python.launch(python, MEMORY_BYTES));
            assertThat(run(process, read(named))).isEqualTo("text");
            assertThat(run(process, read(hidden))).isEqualTo(ABSENT);
            assertThat(run(process, read(other))).isEqualTo(ABSENT);
            assertThat(run(process, "open('" + named + "/file', 'w')")).isEqualTo("Read-only file system");
            assertThat(run(process, "print(os.listdir('/usr/bin'))")).isEqualTo("['python3']");
            assertThat(run(sandbox.start(Python.launch(Python.PLAIN, MEMORY_BYTES)), read(named)))
                    .isEqualTo(ABSENT);
        }
    }

    @Test
    void theEnvironmentIsTheLaunchsAlone() {
        Executable python = new Executable(Python.PATH, List.of(), Map.of("SEED", "a b=$HOME"), List.of());
        String variables = "print(open('/proc/self/environ').read().replace('\\0', ';'))";
        Launch launch = Python.launch(python, MEMORY_BYTES);
        try (SandboxedProcess bare = Python.shared(choice).start(launch);
                SandboxedProcess withTools = Python.shared(choice).start(launch.withHostTools())) {
            assertThat(run(bare, variables)).isEqualTo("SEED=a b=$HOME;");
            assertThat(run(withTools, variables))
                    .isEqualTo("PATH=/usr/bin:/usr/local/bin:/usr/bin:/bin;HOME=/tmp;TMPDIR=/tmp;LANG=C.UTF-8;TZ=UTC;"
                            + "SEED=a b=$HOME;");
        }
    }

    private static String read(Path folder) {
        return "print(open('" + folder + "/file').read())";
    }

    private static Path folderWithAFile(Path folder) throws IOException {
        openToAll(Files.writeString(openToAll(Files.createDirectory(folder)).resolve("file"), "text"));
        return folder;
    }

    /** So that it is the sandbox which refuses, and not the file's mode. */
    private static Path openToAll(Path path) throws IOException {
        return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
    }
}
