package marker.course.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import marker.common.MarkingException;
import marker.course.student.Snapshot;
import marker.course.testing.Extras;
import marker.course.testing.Folders;
import marker.course.testing.SampleRepository;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.apache.sshd.server.config.keys.AuthorizedKeysAuthenticator;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.UploadPack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class SshFetchTest {
    @TempDir
    Path home;

    private SshServer server;
    private SampleRepository remote;
    private String commit;
    private Path key;

    @BeforeEach
    void serve() throws Exception {
        key = Files.createDirectories(home.resolve(".ssh")).resolve("id_ed25519");
        Extras.run(new ProcessBuilder(
                Extras.require("ssh-keygen").toString(), "-q", "-t", "ed25519", "-N", "", "-f", key.toString()));
        remote = SampleRepository.bare(home.resolve("remote"));
        commit = remote.commit("main", "x");
        server = SshServer.setUpDefaultServer();
        server.setHost("127.0.0.1");
        SimpleGeneratorHostKeyProvider hostKeys = new SimpleGeneratorHostKeyProvider();
        hostKeys.setKeySize(256);
        server.setKeyPairProvider(hostKeys);
        server.setPublickeyAuthenticator(
                new AuthorizedKeysAuthenticator(Files.move(Path.of(key + ".pub"), home.resolve("authorized_keys"))));
        server.setCommandFactory((channel, command) -> new Upload(command));
        server.start();
        Files.writeString(
                home.resolve(".ssh/known_hosts"),
                "[127.0.0.1]:" + server.getPort() + " "
                        + PublicKeyEntry.toString(hostKeys.loadKeys(null).get(0).getPublic()) + "\n");
    }

    @AfterEach
    void stop() throws IOException {
        if (server != null) {
            server.stop(true);
        }
    }

    @Test
    void usesTheUsersKeyFileWhenTheAgentIsGone() throws IOException {
        assertThat(fetch().commit()).isEqualTo(commit);
    }

    @Test
    void refusesAnUnknownHost() throws IOException {
        Files.delete(home.resolve(".ssh/known_hosts"));
        assertThatThrownBy(this::fetch).isInstanceOf(MarkingException.class).hasMessageContaining("known_hosts");
    }

    @Test
    void usesAKeyThatOnlyTheAgentHolds() throws Exception {
        ProcessBuilder add = new ProcessBuilder(Extras.require("ssh-add").toString(), key.toString());
        add.environment().put("SSH_AUTH_SOCK", agentSocket().toString());
        Process agent = new ProcessBuilder(
                        Extras.require("ssh-agent").toString(),
                        "-D",
                        "-a",
                        agentSocket().toString())
                .start();
        try {
            // It prints its address once it listens.
            assertThat(agent.inputReader().readLine()).contains("SSH_AUTH_SOCK");
            Extras.run(add);
            Files.delete(key);
            assertThat(fetch().commit()).isEqualTo(commit);
        } finally {
            agent.destroy();
            agent.waitFor();
        }
        assertThatThrownBy(this::fetch).isInstanceOf(MarkingException.class).hasMessageContaining("ssh agent");
    }

    private Path agentSocket() {
        return home.resolve("agent");
    }

    private Snapshot fetch() throws IOException {
        GitAccess access = new GitAccess(null, Set.of(), home, agentSocket(), Duration.ofSeconds(30));
        try (Mirrors mirrors = new Mirrors(home.resolve("mirrors"), access)) {
            return mirrors.fetch(
                    RemoteAddress.parse("ssh://git@127.0.0.1:" + server.getPort() + "/work.git", home),
                    Folders::isScala);
        }
    }

    private final class Upload extends AbstractCommandSupport {
        Upload(String command) {
            super(command, null);
        }

        @Override
        public void run() {
            try (Repository repository = remote.open();
                    UploadPack upload = new UploadPack(repository)) {
                upload.upload(getInputStream(), getOutputStream(), getErrorStream());
                onExit(0);
            } catch (IOException e) {
                onExit(1, e.toString());
            }
        }
    }
}
