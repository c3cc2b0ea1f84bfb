package marker.engine.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Namespaces by util-linux, which a machine has even when nothing was installed. */
final class Unshare implements Walls {
    private final List<String> prefix = new ArrayList<>();

    /** {@code mountPoint} is any empty folder; the new root is mounted on it inside the new namespace only. */
    Unshare(Path mountPoint) throws IOException {
        String script;
        try (InputStream in = requireNonNull(Unshare.class.getResourceAsStream("enter.sh"))) {
            script = new String(in.readAllBytes(), UTF_8);
        }
        prefix.addAll(List.of(
                HostView.tool("setpriv").toString(),
                "--pdeathsig",
                "KILL",
                HostView.tool("unshare").toString()));
        prefix.addAll(List.of(
                "--user",
                "--map-root-user",
                "--mount",
                "--pid",
                "--net",
                "--ipc",
                "--uts",
                "--cgroup",
                "--fork",
                "--kill-child"));
        prefix.addAll(List.of(
                "/bin/sh",
                "-c",
                script,
                "enter",
                mountPoint.toString(),
                "size=" + SCRATCH_BYTES + ",nr_inodes=" + 2 * MAX_SCRATCH_FILES));
        for (Path path : HostView.readable()) {
            prefix.addAll(List.of("ro", path.toString(), path.toString()));
        }
        HostView.DEVICES.forEach(device -> prefix.addAll(List.of("rw", device, device)));
        for (String tool : List.of("prlimit", "env", "unshare", "setpriv", "setsid", "umount")) {
            prefix.addAll(List.of("ro", HostView.tool(tool).toString(), HostView.TOOLS + tool));
        }
    }

    @Override
    public List<String> around(Path libraries, @Nullable Path output) {
        List<String> command = new ArrayList<>(prefix);
        if (output != null) {
            command.addAll(List.of("rw", output.toString(), OUTPUT));
        }
        command.addAll(List.of("ro", libraries.toString(), LIBRARIES, "--"));
        return command;
    }
}
