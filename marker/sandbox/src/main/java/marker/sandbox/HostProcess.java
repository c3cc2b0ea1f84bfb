package marker.sandbox;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import marker.common.Folders;
import org.jspecify.annotations.Nullable;

/** A child process of the marker. */
final class HostProcess implements StartedProcess {
    private final ChildProcess child;
    private final Process process;
    private final @Nullable Path openScratch;
    private final HostProcessTable table;

    /** {@code openScratch} is its working folder if it is not isolated, and null if it is. */
    HostProcess(ChildProcess child, @Nullable Path openScratch) {
        this.child = child;
        this.process = child.process();
        this.openScratch = openScratch;
        this.table = new HostProcessTable(process.toHandle(), openScratch == null);
    }

    @Override
    public OutputStream input() {
        return child.input();
    }

    @Override
    public InputStream messages() {
        return child.output();
    }

    @Override
    public InputStream printout() {
        return child.errors();
    }

    @Override
    public ProcessTable table() {
        return table;
    }

    @Override
    public boolean isAlive() {
        return process.isAlive();
    }

    @Override
    public int waitFor() throws InterruptedException {
        return process.waitFor();
    }

    /** A namespace ends with its first process. The outermost goes last: it ends only once the namespace is empty. */
    @Override
    public void kill() {
        boolean isolated = openScratch == null;
        List<ProcessHandle> inside = !process.isAlive()
                ? List.of()
                : isolated ? table.children() : process.descendants().toList();
        inside.forEach(ProcessHandle::destroyForcibly);
        try {
            if (!isolated || inside.isEmpty() || !process.waitFor(5, TimeUnit.SECONDS)) {
                process.toHandle().destroyForcibly();
                process.waitFor(5, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            process.toHandle().destroyForcibly();
            Thread.currentThread().interrupt();
        }
        if (openScratch != null) {
            Folders.discard(openScratch);
        }
    }
}
