package marker.sandbox;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.command.InspectExecResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import marker.common.MarkingException;
import marker.common.Threads;

/** A program in a container, beside the first process there, which measures it. */
final class ContainerProcess implements StartedProcess {
    private static final int KILLED = 128 + 9;
    private static final int POLL_MILLIS = 20;

    private final DockerClient docker;
    private final String container;
    private final Attachment sampler = new Attachment();
    private final Attachment program = new Attachment();
    private final ContainerProcessTable table = new ContainerProcessTable(sampler);
    private String execution = "";

    private ContainerProcess(DockerClient docker, String container) throws IOException {
        this.docker = docker;
        this.container = container;
    }

    /** Takes over a container that has been made but not started. */
    static ContainerProcess start(DockerClient docker, String container, List<String> command) throws IOException {
        ContainerProcess process = new ContainerProcess(docker, container);
        try {
            process.run(command);
            return process;
        } catch (IOException | RuntimeException e) {
            process.kill();
            throw e;
        } catch (InterruptedException e) {
            process.kill();
            throw Threads.interrupted(e);
        }
    }

    private void run(List<String> command) throws IOException, InterruptedException {
        docker.attachContainerCmd(container)
                .withStdIn(sampler.forEngine())
                .withStdOut(true)
                .withFollowStream(true)
                .exec(sampler);
        sampler.awaitStart();
        docker.startContainerCmd(container).exec();
        execution = docker.execCreateCmd(container)
                .withUser(ProcessStarter.NOBODY + ":" + ProcessStarter.NOBODY)
                .withCmd(command.toArray(String[]::new))
                .withAttachStdin(true)
                .withAttachStdout(true)
                .withAttachStderr(true)
                .exec()
                .getId();
        docker.execStartCmd(execution).withStdIn(program.forEngine()).exec(program);
        program.awaitStart();
    }

    @Override
    public OutputStream input() {
        return program.input();
    }

    @Override
    public InputStream messages() {
        return program.output();
    }

    @Override
    public InputStream printout() {
        return program.errors();
    }

    @Override
    public ProcessTable table() {
        return table;
    }

    @Override
    public boolean isAlive() {
        return !program.hasEnded();
    }

    @Override
    public int waitFor() throws InterruptedException {
        program.awaitEnd();
        try {
            InspectExecResponse state = docker.inspectExecCmd(execution).exec();
            while (Boolean.TRUE.equals(state.isRunning()) || state.getExitCodeLong() == null) {
                Thread.sleep(POLL_MILLIS);
                state = docker.inspectExecCmd(execution).exec();
            }
            return state.getExitCodeLong().intValue();
        } catch (RuntimeException containerOrEngineIsGone) {
            return KILLED;
        }
    }

    /** The code cannot end the sampler. If that has gone, the container was stopped from outside. */
    @Override
    public void requireSoundHost() {
        if (!table.answers()) {
            throw new MarkingException(
                    "The sandbox's container was stopped from outside. Check that Docker is running, then mark again.");
        }
    }

    @Override
    public void kill() {
        // An interrupt would break the connection to the engine.
        boolean interrupted = Thread.interrupted();
        program.close();
        try {
            docker.removeContainerCmd(container)
                    .withForce(true)
                    .withRemoveVolumes(true)
                    .exec();
        } catch (RuntimeException goneOrGoing) {
            // If it is neither, it ends with the sampler's input.
        }
        sampler.close();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
