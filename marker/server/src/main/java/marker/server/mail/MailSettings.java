package marker.server.mail;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.UnsupportedEncodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marker.common.BadInputException;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.course.coursefile.Course;
import org.jspecify.annotations.Nullable;

/**
 * The course file's {@code mail} section.
 *
 * @param user empty if the mail server asks for none
 * @param certificate of the authority to trust in place of the usual ones
 */
public record MailSettings(
        String host,
        int port,
        Security security,
        InternetAddress from,
        String user,
        @Nullable Path certificate,
        int perMinute) {
    public static final String PASSWORD_VARIABLE = "MARKER_MAIL_PASSWORD";

    private static final int TLS_PORT = 465;
    private static final int USUAL_PER_MINUTE = 30;

    public enum Security {
        STARTTLS,
        TLS,
        NONE
    }

    /** Null if the course sends no mail. */
    public static @Nullable MailSettings of(Course course) {
        return course.section("mail")
                .map(section -> read(
                        course, section.map("host", "port", "security", "from", "user", "certificate", "per-minute")))
                .orElse(null);
    }

    /** Empty if no user is named. */
    public String password(Map<String, String> environment) {
        String password = environment.getOrDefault(PASSWORD_VARIABLE, "").replaceFirst("[\r\n]+$", "");
        if (!user.isEmpty() && password.isEmpty()) {
            throw new BadInputException(PASSWORD_VARIABLE + " is not set. Set it to the password of " + user
                    + " on the mail server, or take `user` out of `mail` in the course file.");
        }
        return user.isEmpty() ? "" : password;
    }

    /** One address, and no list or group of them. */
    static InternetAddress address(String text) {
        try {
            InternetAddress address = new InternetAddress(text, true);
            if (!address.isGroup() && text.chars().noneMatch(Character::isISOControl)) {
                return new InternetAddress(address.getAddress(), address.getPersonal(), "UTF-8");
            }
        } catch (AddressException | UnsupportedEncodingException e) {
            throw notAnAddress(text);
        }
        throw notAnAddress(text);
    }

    private static MailSettings read(Course course, YamlMap mail) {
        String host = mail.required("host", "smtp.example.edu").as(MailSettings::hostName);
        Optional<Integer> port = mail.get("port").map(number -> number.integer(1, 65_535));
        Security security = mail.get("security")
                .map(word -> Security.valueOf(
                        word.oneOf(List.of("starttls", "tls", "none")).toUpperCase(Locale.ROOT)))
                .orElse(port.equals(Optional.of(TLS_PORT)) ? Security.TLS : Security.STARTTLS);
        Optional<YamlValue> user = mail.get("user");
        if (user.isPresent()
                && security == Security.NONE
                && !List.of("localhost", "127.0.0.1", "::1").contains(host)) {
            throw user.get()
                    .error(
                            "with `security: none` the password would cross the network as plain text; use `starttls` or `tls`");
        }
        return new MailSettings(
                host,
                port.orElse(
                        switch (security) {
                            case STARTTLS -> 587;
                            case TLS -> TLS_PORT;
                            case NONE -> 25;
                        }),
                security,
                mail.required("from", "marker@example.edu").as(MailSettings::address),
                user.map(YamlValue::text).orElse(""),
                mail.get("certificate")
                        .map(file -> file.as(name -> existing(course.file().resolveSibling(name))))
                        .orElse(null),
                mail.get("per-minute").map(number -> number.integer(1, 6000)).orElse(USUAL_PER_MINUTE));
    }

    private static String hostName(String text) {
        if (!text.matches("[\\w.-]+|[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:.]*")) {
            throw new IllegalArgumentException("`" + text
                    + "` is not the name of a host; write it like `smtp.example.edu`, and give any port as `port`");
        }
        return text;
    }

    private static Path existing(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(file + " does not exist; give the path of a certificate in PEM form");
        }
        return file;
    }

    private static IllegalArgumentException notAnAddress(String text) {
        return new IllegalArgumentException(
                "`" + text + "` is not one e-mail address; write it like `marker@example.edu`");
    }
}
