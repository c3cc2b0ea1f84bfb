package marker.sandbox;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.model.AccessMode;
import com.github.dockerjava.api.model.Bind;
import com.github.dockerjava.api.model.Capability;
import com.github.dockerjava.api.model.HealthCheck;
import com.github.dockerjava.api.model.HostConfig;
import com.github.dockerjava.api.model.LogConfig;
import com.github.dockerjava.api.model.SELContext;
import com.github.dockerjava.api.model.Ulimit;
import com.github.dockerjava.api.model.Volume;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts each JVM in a container of its own. */
final class ContainerStarter implements ProcessStarter {
    private static final String LABEL = "marker.sandbox";

    /** Not the JVM's user, who therefore cannot signal or trace the process that measures it. */
    private static final String SAMPLING_USER = "65533:65533";

    private static final long SHARED_MEMORY_BYTES = 16L << 20;

    private final DockerClient docker = ContainerEngine.connect();
    private final String image;
    private volatile boolean closed;

    ContainerStarter(Consumer<String> progress) throws IOException {
        this.image = ContainerEngine.fetch(docker, ContainerEngine.imageName(), progress);
    }

    @Override
    public boolean runsAsAnotherUser() {
        return true;
    }

    @Override
    public String jdk() {
        return image;
    }

    @Override
    public StartedProcess start(Launch launch, List<String> javaArguments, Path libraries, @Nullable Path output)
            throws IOException {
        if (closed) {
            throw new IOException("it has been closed");
        }
        List<Bind> binds = new ArrayList<>(List.of(bind(libraries, Namespaces.LIBRARIES, AccessMode.ro)));
        if (output != null) {
            binds.add(bind(output, Namespaces.OUTPUT, AccessMode.rw));
        }
        try {
            String container = docker.createContainerCmd(image)
                    .withEntrypoint("/bin/sh", "-c", ContainerProcessTable.SAMPLER)
                    .withUser(SAMPLING_USER)
                    .withWorkingDir(Namespaces.SCRATCH)
                    .withHostName("sandbox")
                    .withLabels(
                            Map.of(LABEL, String.valueOf(ProcessHandle.current().pid())))
                    .withHealthcheck(new HealthCheck().withTest(List.of("NONE")))
                    // If the marker dies, this input closes, the sampler ends, and so does the container.
                    .withAttachStdin(true)
                    .withStdinOpen(true)
                    .withStdInOnce(true)
                    .withHostConfig(limits(launch).withBinds(binds))
                    .exec()
                    .getId();
            return ContainerProcess.start(docker, container, command(launch, javaArguments));
        } catch (RuntimeException e) {
            throw new IOException(ContainerEngine.reason(e), e);
        }
    }

    /** A container sees nothing of the host to begin with. */
    @Override
    public void hide(Path folder) {}

    @Override
    public void close() {
        closed = true;
    }

    private static List<String> command(Launch launch, List<String> javaArguments) {
        String environment = launch.hostTools()
                ? String.join(" ", ProcessStarter.environmentForTools("\"$PATH\"", Namespaces.SCRATCH))
                : "";
        String script = "java=$(command -v java) || { echo 'the image has no java on its PATH' >&2; exit 127; }; "
                + "set -- env -i " + environment + " \"$java\" \"$@\"; " + REDIRECT;
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", script, "sh"));
        command.addAll(javaArguments);
        return command;
    }

    /** The meter stops a task at its own limit of memory, as on the host. The engine's is for what outruns that. */
    private static HostConfig limits(Launch launch) {
        long memory = 2 * launch.memoryBytes() + launch.scratchBytes();
        return HostConfig.newHostConfig()
                .withAutoRemove(true)
                .withNetworkMode("none")
                .withReadonlyRootfs(true)
                .withCapDrop(Capability.ALL)
                .withSecurityOpts(List.of("no-new-privileges"))
                .withIpcMode(launch.hostTools() ? "private" : "none")
                .withShmSize(SHARED_MEMORY_BYTES)
                .withTmpFs(Map.of(
                        Namespaces.SCRATCH,
                        "rw,exec,nosuid,nodev,mode=1777,size=" + launch.scratchBytes() + ",nr_inodes="
                                + launch.maxScratchFiles()))
                .withMemory(memory)
                .withMemorySwap(memory)
                .withPidsLimit((long) Namespaces.MAX_THREADS)
                .withUlimits(List.of(
                        ulimit("core", 0),
                        ulimit("msgqueue", 0),
                        ulimit("nofile", 1024),
                        ulimit("data", launch.bytesAProcess())))
                .withLogConfig(new LogConfig(LogConfig.LoggingType.NONE));
    }

    private static Ulimit ulimit(String name, long value) {
        return new Ulimit(name, value, value);
    }

    private static Bind bind(Path folder, String target, AccessMode mode) {
        return new Bind(folder.toString(), new Volume(target), mode, SELContext.shared);
    }
}
