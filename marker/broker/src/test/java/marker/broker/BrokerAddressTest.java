package marker.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.common.BadInputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokerAddressTest {
    /** These are only parsed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amqp://localhost                        | amqp://guest@localhost:5672           | false
            amqp://localhost/                       | amqp://guest@localhost:5672           | false
            AMQP://me:s3cret@[::1]:99/%2f           | amqp://me@[::1]:99                    | false
            amqp://me:s3/c@r#et%@the_broker/cs+101  | amqp://me@the_broker:5672/cs+101      | true
            amqps://m%40e@mq.example.org/marking    | amqps://m@e@mq.example.org:5671/marking | false
            """)
    void anAddressIsShownWithoutItsPassword(String url, String shown, boolean exposed) {
        BrokerAddress address = BrokerAddress.of(url, "s3cret", null);
        assertThat(address).hasToString(shown);
        assertThat(address.isExposed()).isEqualTo(exposed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "localhost", "http://me:s3cret@host", "amqp://me:s3cret@", "amqp://me:s3cret@h:99999"})
    void aBadAddressIsRefusedWithoutBeingRepeated(String url) {
        assertThatThrownBy(() -> BrokerAddress.of(url, null, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("amqps://user@host")
                .hasMessageNotContaining("s3cret");
    }

    @Test
    void aBadCertificateFileIsNamed(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("ca.pem");
        assertThatThrownBy(() -> BrokerAddress.of("amqps://localhost", null, file))
                .hasMessageContaining("no such file");
        Files.writeString(file, "words");
        assertThatThrownBy(() -> BrokerAddress.of("amqps://localhost", null, file))
                .hasMessageContaining("holds no certificate");
        assertThatThrownBy(() -> BrokerAddress.of("amqp://localhost", null, file))
                .hasMessageContaining("amqps://");
    }

    @Test
    void aBrokerThatIsDownIsNamedWithTheFix() throws IOException {
        int port;
        try (ServerSocket ours = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = ours.getLocalPort();
        }
        assertRefused("amqp://me:s3cret@127.0.0.1:" + port, null, "Start RabbitMQ");
    }

    @Test
    @Tag("slow")
    void tlsNeedsATrustedCertificateForThatVeryHost() throws IOException {
        String url = Rig.url("tls-url");
        Path authority = Rig.node().resolve("ca.pem");
        assertThat(ConnectedWorkers.at(BrokerAddress.of(url, null, authority)).usable())
                .isZero();
        assertRefused(url, null, "--broker-ca");
        assertRefused(url.replace("localhost", "127.0.0.1"), authority, "Use the host name in the certificate");
        assertRefused(url.replace("amqps:", "amqp:"), null, "port without TLS");
    }

    @Test
    @Tag("slow")
    void thePasswordMayComeApartAndAWrongOneIsNamed() throws IOException {
        String url = Rig.url("url");
        String password = url.replaceAll(".*:(.*)@.*", "$1");
        assertThat(ConnectedWorkers.at(BrokerAddress.of(url.replace(":" + password, ""), password, null))
                        .usable())
                .isZero();
        assertRefused(url.replace(password, "s3cret"), null, "refused the user `marker`");
        assertRefused(url + "/absent", null, "Check the virtual host");
    }

    private static void assertRefused(String url, Path authority, String words) {
        assertThatThrownBy(() -> ConnectedWorkers.at(BrokerAddress.of(url, null, authority)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words)
                .hasMessageNotContaining("s3cret");
    }
}
