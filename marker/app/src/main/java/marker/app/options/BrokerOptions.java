package marker.app.options;

import java.nio.file.Path;
import java.util.Optional;
import marker.broker.BrokerAddress;
import marker.common.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that can use a broker. */
public final class BrokerOptions {
    @Option(
            names = "--broker",
            paramLabel = "URL",
            description = "The RabbitMQ server that passes jobs to the workers: amqps://user@host/virtual-host."
                    + " Put the password in " + BrokerAddress.PASSWORD_VARIABLE + ".")
    private @Nullable String url;

    @Option(
            names = "--broker-ca",
            paramLabel = "FILE",
            description = "A PEM file with the certificate that signed the broker's certificate, if Java does not"
                    + " already trust it.")
    private @Nullable Path authority;

    boolean isGiven() {
        return url != null;
    }

    public Optional<BrokerAddress> address() {
        if (url == null && authority != null) {
            throw new BadInputException("--broker-ca needs --broker.");
        }
        return Optional.ofNullable(url)
                .map(given -> BrokerAddress.of(given, System.getenv(BrokerAddress.PASSWORD_VARIABLE), authority));
    }
}
