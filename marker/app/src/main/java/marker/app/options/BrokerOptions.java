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
            description = "The RabbitMQ through which workers get their jobs: amqps://user@host/virtual-host."
                    + " The password is " + BrokerAddress.PASSWORD_VARIABLE + ".")
    private @Nullable String url;

    @Option(
            names = "--broker-ca",
            paramLabel = "FILE",
            description = "The certificate that signed the broker's, as PEM, if Java does not already trust it.")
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
