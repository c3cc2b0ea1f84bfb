package marker.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Namespaces by util-linux, which a machine has even when nothing was installed. */
final class Unshare implements Namespaces {
    private final List<String> prefix = new ArrayList<>();
    private final List<Mount> tools = new ArrayList<>();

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
        prefix.addAll(List.of("/bin/sh", "-c", script, "enter", mountPoint.toString()));
        for (String tool : List.of("prlimit", "env", "unshare", "setpriv", "setsid", "umount")) {
            tools.add(Mount.readable(HostView.tool(tool), HostView.TOOLS + tool));
        }
    }

    @Override
    public List<String> around(Launch launch, List<Mount> mounts) {
        List<String> command = new ArrayList<>(prefix);
        command.add("size=" + launch.scratchBytes() + ",nr_inodes=" + 2 * launch.maxScratchFiles());
        Stream.concat(tools.stream(), mounts.stream())
                .forEach(mount -> command.addAll(List.of(mount.kind().name(), mount.source(), mount.target())));
        command.add("--");
        return command;
    }
}
