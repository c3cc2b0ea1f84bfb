package marker.server.mail;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Map;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import marker.common.Reasons;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;

/** Hands one message at a time to the course's mail server. */
public record Smtp(MailSettings settings, Map<String, String> environment) {
    private static final String PATIENCE_MILLIS = "20000";

    /** The message did not go. */
    public static final class NotSent extends Exception {
        private static final long serialVersionUID = 1L;

        private final boolean addressIsBad;

        private NotSent(String message, boolean addressIsBad) {
            super(message);
            this.addressIsBad = addressIsBad;
        }

        /** If so, it is no use trying again. */
        public boolean addressIsBad() {
            return addressIsBad;
        }
    }

    public void send(String to, String subject, String text) throws NotSent {
        try {
            Session session = Session.getInstance(properties());
            MimeMessage message = new MimeMessage(session);
            message.setFrom(settings.from());
            message.setRecipient(Message.RecipientType.TO, MailSettings.address(to));
            message.setSubject(subject, "UTF-8");
            message.setText(text, "UTF-8");
            message.setHeader("Auto-Submitted", "auto-generated");
            if (settings.user().isEmpty()) {
                Transport.send(message);
            } else {
                Transport.send(message, settings.user(), settings.password(environment));
            }
        } catch (IllegalArgumentException e) {
            throw new NotSent(Reasons.of(e) + ". Correct it in the roster.", true);
        } catch (MessagingException | GeneralSecurityException | IOException e) {
            Throwable cause = ExceptionUtils.getRootCause(e);
            boolean refused = cause instanceof SMTPAddressFailedException failure && failure.getReturnCode() >= 500;
            throw new NotSent(
                    "The mail server " + settings.host() + ", port " + settings.port() + ", did not take the message ("
                            + Reasons.of(cause).strip() + "). Check "
                            + (refused ? "the address in the roster, and " : "") + "`mail` in the course file.",
                    refused);
        }
    }

    private Properties properties() throws GeneralSecurityException, IOException {
        Properties all = new Properties();
        String startTls = String.valueOf(settings.security() == MailSettings.Security.STARTTLS);
        all.setProperty("mail.from", settings.from().getAddress());
        // Without it, the library asks the name service what this machine is called.
        all.setProperty("mail.smtp.localhost", settings.from().getAddress().replaceFirst(".*@", ""));
        all.setProperty("mail.smtp.host", settings.host());
        all.setProperty("mail.smtp.port", String.valueOf(settings.port()));
        all.setProperty("mail.smtp.starttls.enable", startTls);
        all.setProperty("mail.smtp.starttls.required", startTls);
        all.setProperty("mail.smtp.ssl.enable", String.valueOf(settings.security() == MailSettings.Security.TLS));
        all.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        all.setProperty("mail.smtp.socketFactory.fallback", "false");
        all.setProperty("mail.smtp.connectiontimeout", PATIENCE_MILLIS);
        all.setProperty("mail.smtp.timeout", PATIENCE_MILLIS);
        if (settings.certificate() != null) {
            all.put("mail.smtp.ssl.socketFactory", trusting(settings.certificate()));
        }
        return all;
    }

    private static SSLSocketFactory trusting(Path file) throws GeneralSecurityException, IOException {
        KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
        trusted.load(null, null);
        try (InputStream in = Files.newInputStream(file)) {
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                trusted.setCertificateEntry("authority-" + trusted.size(), certificate);
            }
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context.getSocketFactory();
    }

    /** The environment holds secrets. */
    @Override
    public String toString() {
        return settings.host();
    }
}
