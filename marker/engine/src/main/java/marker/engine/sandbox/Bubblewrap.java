package marker.engine.sandbox;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Namespaces by bubblewrap. */
final class Bubblewrap implements Walls {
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
        add("--size", String.valueOf(SCRATCH_BYTES), "--tmpfs", SCRATCH, "--chdir", SCRATCH);
        for (Path path : HostView.readable()) {
            add("--ro-bind", path.toString(), path.toString());
        }
        // Not --dev, whose /dev/shm is writable without limit.
        HostView.DEVICES.forEach(device -> add("--dev-bind", device, device));
        for (String tool : List.of("prlimit", "env")) {
            add("--ro-bind", HostView.tool(tool).toString(), HostView.TOOLS + tool);
        }
    }

    @Override
    public List<String> around(Path libraries, @Nullable Path output) {
        List<String> command = new ArrayList<>(prefix);
        if (output != null) {
            command.addAll(List.of("--bind", output.toString(), OUTPUT));
        }
        command.addAll(List.of("--ro-bind", libraries.toString(), LIBRARIES, "--remount-ro", "/", "--"));
        return command;
    }

    private void add(String... arguments) {
        prefix.addAll(List.of(arguments));
    }
}
