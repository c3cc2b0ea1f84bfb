package marker.server.watch;

import io.javalin.http.Context;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.course.coursefile.Course;

/**
 * The course file's `sign-on`: a proxy has signed the visitor in, and gives their name in a header.
 *
 * @param proxies the only addresses from which the header is believed; none if the course has no sign-on
 */
public record ProxySignOn(String header, List<InetAddress> proxies) {
    public static final ProxySignOn OFF = new ProxySignOn("", List.of());

    private static final Pattern LITERAL =
            Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}|[0-9a-fA-F]*:[0-9a-fA-F:.]+");

    public static ProxySignOn of(Course course) {
        return course.section("sign-on")
                .map(section -> section.map("header", "proxies"))
                .map(yaml -> new ProxySignOn(
                        yaml.required("header", "X-Remote-User").as(ProxySignOn::headerName),
                        yaml.atLeastOne("proxies", "[127.0.0.1]").stream()
                                .map(proxy -> proxy.as(ProxySignOn::address))
                                .toList()))
                .orElse(OFF);
    }

    /** Empty unless the connection itself comes from a proxy, with the header exactly once. */
    public Optional<String> nameIn(Context context) {
        if (proxies.isEmpty()
                || !proxies.contains(address(context.req().getRemoteAddr().replaceAll("[\\[\\]]|%.*", "")))) {
            return Optional.empty();
        }
        // A second one may be the visitor's own, passed on by a proxy that adds and does not replace.
        List<String> names = Collections.list(context.req().getHeaders(header));
        return names.size() == 1 ? Optional.of(names.get(0).strip()).filter(name -> !name.isEmpty()) : Optional.empty();
    }

    private static String headerName(String text) {
        if (!text.matches("[\\w-]{1,100}")) {
            throw new IllegalArgumentException(
                    "`" + text + "` is not the name of a header; write it like `X-Remote-User`");
        }
        return text;
    }

    /** No host name, since whoever controls its look-up would decide who is trusted. */
    private static InetAddress address(String text) {
        String advice =
                "`" + text + "` is not an IP address; give the address that the proxy connects from, like `127.0.0.1`";
        if (!LITERAL.matcher(text).matches()) {
            throw new IllegalArgumentException(advice);
        }
        try {
            return InetAddress.getByName(text.contains(":") ? "[" + text + "]" : text);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException(advice, e);
        }
    }
}
