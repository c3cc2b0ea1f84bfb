package marker.sandbox;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Namespaces by bubblewrap. */
final class Bubblewrap implements Namespaces {
    private final List<String> prefix = new ArrayList<>();

    Bubblewrap() throws IOException {
        add(
                HostView.tool("bwrap").toString(),
                "--unshare-all",
                "--unshare-user",
                "--disable-userns",
                "--die-with-parent",
                "--new-session");
        add("--uid", "65534", "--gid", "65534", "--hostname", "sandbox", "--cap-drop", "ALL", "--proc", "/proc");
        for (String tool : List.of("prlimit", "env")) {
            add("--ro-bind", HostView.tool(tool).toString(), HostView.TOOLS + tool);
        }
    }

    @Override
    public List<String> around(Launch launch, List<Mount> mounts) {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(
                "--size",
                String.valueOf(launch.scratchBytes()),
                "--tmpfs",
                SandboxPaths.SCRATCH,
                "--chdir",
                SandboxPaths.SCRATCH));
        mounts.forEach(mount -> command.addAll(optionsFor(mount)));
        command.addAll(List.of("--remount-ro", "/", "--"));
        return command;
    }

    private static List<String> optionsFor(Mount mount) {
        return switch (mount.kind()) {
            case READABLE -> List.of("--ro-bind", mount.source(), mount.target());
            case WRITABLE -> List.of("--bind", mount.source(), mount.target());
            // Not --dev, whose /dev/shm is writable without limit.
            case DEVICE -> List.of("--dev-bind", mount.source(), mount.target());
            case LINK -> List.of("--symlink", mount.source(), mount.target());
            case HIDDEN -> List.of("--tmpfs", mount.target(), "--remount-ro", mount.target());
        };
    }

    private void add(String... arguments) {
        prefix.addAll(List.of(arguments));
    }
}
