package marker.course.git;

import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.transport.sshd.agent.AbstractConnector;
import org.eclipse.jgit.transport.sshd.agent.Connector;
import org.eclipse.jgit.transport.sshd.agent.ConnectorFactory;
import org.jspecify.annotations.Nullable;

/** Connects the ssh client to an agent. JGit's own connector would bring in native code to do what the JDK can. */
final class SshAgent implements ConnectorFactory, ConnectorFactory.ConnectorDescriptor {
    private static final String FROM_ENVIRONMENT = "SSH_AUTH_SOCK";

    private final @Nullable Path defaultSocket;

    SshAgent(@Nullable Path defaultSocket) {
        this.defaultSocket = defaultSocket;
    }

    @Override
    public Connector create(@Nullable String identityAgent, File home) {
        boolean named = identityAgent != null && !identityAgent.isEmpty() && !identityAgent.equals(FROM_ENVIRONMENT);
        return new AgentSocket(named ? Path.of(identityAgent) : defaultSocket);
    }

    @Override
    public boolean isSupported() {
        return true;
    }

    @Override
    public String getName() {
        return "unix-socket";
    }

    @Override
    public Collection<ConnectorDescriptor> getSupportedConnectors() {
        return List.of(this);
    }

    @Override
    public ConnectorDescriptor getDefaultConnector() {
        return this;
    }

    @Override
    public String getIdentityAgent() {
        return FROM_ENVIRONMENT;
    }

    @Override
    public String getDisplayName() {
        return "ssh agent";
    }

    private static final class AgentSocket extends AbstractConnector {
        private final @Nullable Path socket;
        private @Nullable SocketChannel channel;

        AgentSocket(@Nullable Path socket) {
            this.socket = socket;
        }

        @Override
        public boolean connect() {
            try {
                channel = socket == null ? null : SocketChannel.open(UnixDomainSocketAddress.of(socket));
                return channel != null;
            } catch (IOException e) {
                // An agent that has gone away leaves the key files to try.
                return false;
            }
        }

        @Override
        public byte[] rpc(byte command, byte[] message) throws IOException {
            prepareMessage(command, message);
            SocketChannel open = requireNonNull(channel);
            Channels.newOutputStream(open).write(message);
            DataInputStream in = new DataInputStream(Channels.newInputStream(open));
            byte[] length = new byte[Integer.BYTES];
            in.readFully(length);
            byte[] reply = new byte[toLength(command, length)];
            in.readFully(reply);
            return reply;
        }

        @Override
        public void close() throws IOException {
            if (channel != null) {
                channel.close();
            }
        }
    }
}
