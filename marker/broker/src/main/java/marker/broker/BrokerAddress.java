package marker.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.rabbitmq.client.AuthenticationFailureException;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConnectionFactory;
import com.rabbitmq.client.impl.ForgivingExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URL;
import java.net.URLDecoder;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.common.Threads;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Where the broker is, and how to be let in. Neither its text nor its errors hold the password. */
public final class BrokerAddress {
    public static final String PASSWORD_VARIABLE = "MARKER_BROKER_PASSWORD";

    /** Not {@link java.net.URI}, which refuses a password as people paste it and a host name with an underscore. */
    private static final Pattern URL =
            Pattern.compile("(?i)(?<scheme>amqps?)://(?:(?<user>[^:@/]*)(?::(?<password>.*))?@)?"
                    + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?(?:/(?<virtualHost>[^/?#\\s]*))?");

    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final int HEARTBEAT_SECONDS = 20;
    private static final int ANSWER_MILLIS = 60_000;
    private static final int MAX_PORT = 65_535;

    private final ConnectionFactory factory = new ConnectionFactory();

    private BrokerAddress() {}

    /**
     * Reads an address, without connecting to it.
     *
     * @param password used if the URL has none
     * @param authority a PEM file of the certificates to trust, in place of the JDK's
     */
    public static BrokerAddress of(String url, @Nullable String password, @Nullable Path authority) {
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches() || Integer.parseInt(requireNonNullElse(parts.group("port"), "1")) > MAX_PORT) {
            throw new BadInputException("--broker must look like amqps://user@host:5671/virtual-host, or amqp://host"
                    + " for no TLS. The port and the virtual host are optional.");
        }
        BrokerAddress address = new BrokerAddress();
        address.configure(parts, password);
        if (parts.group("scheme").equalsIgnoreCase("amqps")) {
            address.factory.useSslProtocol(trusting(authority));
            address.factory.enableHostnameVerification();
        } else if (authority != null) {
            throw new BadInputException(
                    "--broker-ca is only for TLS. Start the address with amqps://, or remove --broker-ca.");
        }
        return address;
    }

    /** Whether reference solutions and marks would cross a network unencrypted. */
    public boolean isExposed() {
        return !factory.isSSL() && !LOOPBACK.matcher(factory.getHost()).matches();
    }

    Connection connect(String name) throws IOException {
        try {
            return factory.newConnection(name);
        } catch (TimeoutException e) {
            throw new IOException("it did not reply in time", e);
        }
    }

    BadInputException refusal(Exception failure) {
        return new BadInputException("Cannot use the broker at " + this + ": " + explain(failure) + ".", failure);
    }

    String explain(Exception failure) {
        String all = ExceptionUtils.getThrowableList(failure).toString();
        String cause = requireNonNullElse(ExceptionUtils.getRootCause(failure).getMessage(), "it closed the connection")
                .replaceAll("(?s).*reply-text=(.*?), class-id.*", "$1");
        if (ExceptionUtils.hasCause(failure, AuthenticationFailureException.class)) {
            return "it refused the user `" + factory.getUsername() + "`. Check the name, and the password in "
                    + PASSWORD_VARIABLE;
        } else if (ExceptionUtils.hasCause(failure, UnknownHostException.class)) {
            return "there is no host of that name. Check its spelling";
        } else if (ExceptionUtils.hasCause(failure, ConnectException.class)) {
            return "nothing listens there. Start RabbitMQ, or check the host and the port";
        } else if (ExceptionUtils.indexOfType(failure, CertificateException.class) >= 0 || all.contains("PKIX")) {
            return "its certificate was not accepted (" + cause
                    + "). Use the host name in the certificate, and give its issuer's certificate with --broker-ca";
        } else if (all.contains("NOT_ALLOWED") || all.contains("ACCESS_REFUSED")) {
            return cause + ". Check the virtual host, and give the user access with `rabbitmqctl set_permissions`";
        }
        return cause + ". Check that this is RabbitMQ's port " + (factory.isSSL() ? "for" : "without") + " TLS";
    }

    @Override
    public String toString() {
        return (factory.isSSL() ? "amqps" : "amqp") + "://" + factory.getUsername() + "@" + factory.getHost() + ":"
                + factory.getPort() + (factory.getVirtualHost().equals("/") ? "" : "/" + factory.getVirtualHost());
    }

    private void configure(Matcher parts, @Nullable String password) {
        factory.setHost(parts.group("host"));
        if (parts.group("port") != null) {
            factory.setPort(Integer.parseInt(parts.group("port")));
        }
        factory.setUsername(decoded(parts.group("user"), ConnectionFactory.DEFAULT_USER));
        factory.setPassword(
                decoded(parts.group("password"), requireNonNullElse(password, ConnectionFactory.DEFAULT_PASS)));
        factory.setVirtualHost(decoded(parts.group("virtualHost"), ConnectionFactory.DEFAULT_VHOST));
        // A Link reconnects by itself, since what was lost meanwhile must be sent again.
        factory.setAutomaticRecoveryEnabled(false);
        factory.setRequestedHeartbeat(HEARTBEAT_SECONDS);
        factory.setConnectionTimeout(ANSWER_MILLIS / 3);
        factory.setHandshakeTimeout(ANSWER_MILLIS / 3);
        factory.setChannelRpcTimeout(ANSWER_MILLIS);
        factory.setThreadFactory(Threads.named("broker"));
        factory.setExceptionHandler(new ForgivingExceptionHandler());
    }

    private static String decoded(@Nullable String text, String otherwise) {
        if (text == null || text.isEmpty()) {
            return otherwise;
        }
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }

    private static SSLContext trusting(@Nullable Path authority) {
        try {
            if (authority == null) {
                return SSLContext.getDefault();
            }
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            try (InputStream in = Files.newInputStream(authority)) {
                for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                    trusted.setCertificateEntry("issuer-" + trusted.size(), each);
                }
            }
            if (trusted.size() == 0) {
                throw new CertificateException("it is empty");
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (IOException e) {
            throw new BadInputException("Cannot read --broker-ca (" + Reasons.of(e) + ").", e);
        } catch (GeneralSecurityException e) {
            throw new BadInputException(
                    "--broker-ca: " + authority
                            + " holds no certificate. Give the PEM file of the authority that signed the broker's"
                            + " certificate.",
                    e);
        }
    }
}
