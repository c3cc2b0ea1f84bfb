package marker.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import marker.common.BadInputException;
import marker.course.coursefile.Course;
import marker.course.testing.Extras;
import marker.course.testing.Folders;
import marker.server.mail.MailSettings;
import marker.server.mail.Smtp;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;

class LinkMailTest extends HomeCourse {
    private static final String PASSWORD = "the mail's password";

    private final List<String> recipients = new CopyOnWriteArrayList<>();
    private final List<byte[]> messages = new CopyOnWriteArrayList<>();
    private final List<SMTPServer> servers = new ArrayList<>();
    private volatile boolean busy;

    @AfterEach
    void stopTheMailServers() {
        servers.forEach(SMTPServer::stop);
    }

    @Test
    void aLinkGoesOnlyToTheRostersAddressAndTheReplyIsTheSameForAnybody() throws Exception {
        rig.course(mail(start(SMTPServer.port(0)), "security: none"), ASSIGNMENT);
        rig.listen();
        HttpResponse<String> stranger = ask("nobody@example.org");
        for (int i = 0; i < 3; i++) {
            HttpResponse<String> student = ask(" ONE@example.org");
            assertThat(student.statusCode()).isEqualTo(stranger.statusCode()).isEqualTo(200);
            assertThat(student.body()).isEqualTo(stranger.body());
        }
        assertThat(ask("one@example.org\r\nBcc: other@example.org").statusCode())
                .isEqualTo(400);
        awaitMails(1);
        MimeMessage message = new MimeMessage((Session) null, new ByteArrayInputStream(messages.get(0)));
        assertThat(message.getContent().toString()).contains(rig.server.address() + home("one"));

        rig.server.close();
        rig.listen();
        ask("one@example.org");
        ask("two@example.org");
        awaitMails(2);
        for (int sent = 2; sent <= 5; sent++) {
            rig.clock.skip(Duration.ofMinutes(6));
            ask("one@example.org");
            awaitMails(sent + 1);
        }
        rig.clock.skip(Duration.ofMinutes(6));
        ask("one@example.org");
        ask("left@example.org");
        awaitMails(7);
        assertThat(recipients)
                .map(to -> to.replace("@example.org", ""))
                .containsExactly("One", "two", "One", "One", "One", "One", "left");
    }

    @Test
    @Tag("slow")
    void aBusyMailServerIsReportedToStaffAndTriedAgain() throws Exception {
        busy = true;
        rig.course(mail(start(SMTPServer.port(0)), "security: none"), ASSIGNMENT);
        rig.listen();
        assertThat(ask("one@example.org").statusCode()).isEqualTo(200);
        rig.skipUntil(() -> rig.asStaff("/staff/").body().contains("come back later"));
        busy = false;
        awaitMails(1);
        rig.until(() -> rig.asStaff("/staff/").body().contains("Nothing is failing"));
    }

    @Test
    @Tag("slow")
    void thePasswordGoesOnlyOverTlsToAServerThatIsTrusted() throws Exception {
        SSLContext tls = selfSigned();
        int startTls = start(signingIn().requireTLS().startTlsSocketFactory(tls));
        int wholeTls = start(signingIn().serverSocketFactory(tls));
        int plain = start(signingIn());
        String trusting = "user: marker, certificate: mail.pem";
        smtp(mail(startTls, trusting), PASSWORD).send("one@example.org", "By STARTTLS", "text");
        smtp(mail(wholeTls, trusting + ", security: tls"), PASSWORD).send("two@example.org", "By TLS", "text");
        Map<Smtp, String> refused = Map.of(
                smtp(mail(startTls, trusting), "wrong"), "535",
                smtp(mail(startTls, "user: marker"), PASSWORD), "certification path",
                smtp(mail(startTls, trusting).replace("127.0.0.1", "localhost"), PASSWORD), "localhost found",
                smtp(mail(plain, trusting), PASSWORD), "STARTTLS is required");
        refused.forEach((smtp, reason) -> assertThatThrownBy(() -> smtp.send("left@example.org", "Never", "text"))
                .isInstanceOf(Smtp.NotSent.class)
                .hasMessageContaining(reason));
        assertThat(recipients).containsExactly("one@example.org", "two@example.org");
    }

    @Test
    void aMistakeInTheSettingsIsNamedAtTheStart() throws Exception {
        Map<String, String> mistakes = Map.of(
                mail(1, "user: marker"),
                MailSettings.PASSWORD_VARIABLE,
                "mail: {host: smtp.invalid, from: a@example.org, user: a, security: none}",
                "plain text",
                "mail: {host: 'localhost:25', from: a@example.org}",
                "not the name of a host",
                "mail: {host: localhost, from: staff}",
                "not one e-mail address");
        for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
            rig.course(mistake.getKey(), ASSIGNMENT);
            assertThatThrownBy(rig::listen)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(mistake.getValue());
        }
    }

    private HttpResponse<String> ask(String address) throws Exception {
        return rig.post(
                "/home/", "email=" + URLEncoder.encode(address, UTF_8), "X-Forwarded-Host", "elsewhere.invalid");
    }

    private void awaitMails(int count) {
        rig.skipUntil(() ->
                rig.log.stream().filter(line -> line.endsWith("their link.")).count() >= count);
    }

    private static String mail(int port, String more) {
        return "mail: {host: 127.0.0.1, port: " + port + ", from: 'Course staff <staff@example.org>', " + more + "}";
    }

    private Smtp smtp(String section, String password) throws IOException {
        rig.course(section, ASSIGNMENT);
        return new Smtp(
                MailSettings.of(Course.read(rig.folder.resolve("course.yaml"))),
                Map.of(MailSettings.PASSWORD_VARIABLE, password));
    }

    private static SMTPServer.Builder signingIn() {
        return SMTPServer.port(0)
                .requireAuth()
                .authenticationHandlerFactory(new EasyAuthenticationHandlerFactory((user, password, context) -> {
                    if (!user.equals("marker") || !password.equals(PASSWORD)) {
                        throw new LoginFailedException();
                    }
                }));
    }

    private int start(SMTPServer.Builder builder) {
        SMTPServer server = builder.bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .insertReceivedHeaders(false)
                .messageHandler((context, from, to, data) -> {
                    if (busy) {
                        throw new RejectException(451, "come back later");
                    }
                    messages.add(data);
                    recipients.add(to);
                })
                .build();
        server.start();
        servers.add(server);
        return server.getPortAllocated();
    }

    /** For 127.0.0.1 only. The certificate is also written to mail.pem. */
    private SSLContext selfSigned() throws Exception {
        Path store = rig.folder.resolve("mail.p12");
        String password = "for the test";
        Extras.run(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-alias",
                "mail",
                "-dname",
                "CN=mail",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                store.toString(),
                "-storepass",
                password));
        KeyStore keys = KeyStore.getInstance(store.toFile(), password.toCharArray());
        Folders.write(
                rig.folder.resolve("mail.pem"),
                "-----BEGIN CERTIFICATE-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(keys.getCertificate("mail").getEncoded())
                        + "\n-----END CERTIFICATE-----\n");
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, password.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        return context;
    }
}
