package marker.course.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.common.MarkingException;
import org.jspecify.annotations.Nullable;

/** A repository's address from a roster, with any secret in it kept apart, so that no message can quote it. */
public final class RemoteAddress {
    private static final Pattern URL_FORM = Pattern.compile("(?s)([A-Za-z][A-Za-z0-9+.-]*)://(.*)");
    private static final Pattern SCP_FORM = Pattern.compile("(?:([^/@:]+)(?::[^/]*)?@)?([^/:@\\\\]{2,}:.+)");

    private static final String FORMERLY = "#formerly=";

    private final String location;
    private final @Nullable String login;
    private final boolean local;
    private final @Nullable String fixedKey;

    private RemoteAddress(String location, @Nullable String login, boolean local) {
        this(location, login, local, null);
    }

    private RemoteAddress(String location, @Nullable String login, boolean local, @Nullable String fixedKey) {
        this.fixedKey = fixedKey;
        this.location = location;
        this.login = login;
        this.local = local;
    }

    /** A repository that the marker keeps itself. Its key is given, so that moving its folder loses no record of it. */
    public static RemoteAddress kept(Path repository, String key) {
        return new RemoteAddress(repository.toAbsolutePath().normalize().toString(), null, true, key);
    }

    /** Text to {@link #parse}, for a repository that is fetched from {@code now} and keeps the key of {@code first}. */
    public static String renamed(String first, String now) {
        return first.equals(now) ? now : now + FORMERLY + first;
    }

    /** A relative path starts from {@code base}. An address of no use throws {@link MarkingException}. */
    public static RemoteAddress parse(String text, Path base) {
        int formerly = text.indexOf(FORMERLY);
        if (formerly > 0) {
            RemoteAddress now = parse(text.substring(0, formerly), base);
            return new RemoteAddress(
                    now.location,
                    now.login,
                    now.local,
                    parse(text.substring(formerly + FORMERLY.length()), base).key());
        }
        Matcher url = URL_FORM.matcher(text);
        if (url.matches()) {
            return parseUrl(url.group(1).toLowerCase(Locale.ROOT), url.group(2), base);
        }
        Matcher scp = SCP_FORM.matcher(text);
        if (text.startsWith("file:/")) {
            return local(base, percentDecoded(text.substring("file:".length())));
        }
        if (scp.matches()) {
            return new RemoteAddress((scp.group(1) == null ? "" : scp.group(1) + "@") + scp.group(2), null, false);
        }
        return local(base, text.replace('\\', '/'));
    }

    private static RemoteAddress parseUrl(String scheme, String rest, Path base) {
        if (scheme.equals("file")) {
            return local(base, percentDecoded(rest.replaceFirst("^localhost/", "/")));
        }
        // A password may hold a slash or an at sign that nobody escaped, so all before the last at sign is secret.
        int at = rest.lastIndexOf('@');
        String user = at < 0 ? null : rest.substring(0, at);
        String place = rest.substring(at + 1).replaceFirst("(?s)[?#].*", "").replaceFirst("/+$", "");
        return switch (scheme) {
            case "https", "http" ->
                new RemoteAddress(scheme + "://" + place, user == null ? null : percentDecoded(user), false);
            case "ssh", "git+ssh" ->
                new RemoteAddress(
                        "ssh://" + (user == null ? "" : user.replaceFirst("(?s):.*", "") + "@") + place, null, false);
            default ->
                throw new MarkingException("The repository's address starts with " + scheme
                        + "://, which is not supported. Give an https, ssh or file address in the roster.");
        };
    }

    private static RemoteAddress local(Path base, String path) {
        try {
            return new RemoteAddress(
                    base.resolve(path).toAbsolutePath().normalize().toString(), null, true);
        } catch (InvalidPathException e) {
            throw new MarkingException(
                    "The repository's path is not valid (" + e.getReason() + "). Correct it in the roster.", e);
        }
    }

    private static String percentDecoded(String text) {
        return URLDecoder.decode(text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }

    /** The {@code user:password} that an http address came with. */
    @Nullable
    String login() {
        return login == null || login.contains(":") ? login : login + ":";
    }

    /** The same for every spelling of one repository's address: https or ssh, with `.git` or without. */
    public String key() {
        return fixedKey == null ? place() : fixedKey;
    }

    /** The host and the path, as in a {@link #key}, of where the repository is now. */
    public String place() {
        String bare = location.replaceFirst("/?\\.git/*$", "");
        if (local) {
            return bare;
        }
        String place = bare.contains("://")
                ? bare.replaceFirst("^\\w+://([^/@]*@)?", "").replaceFirst("^([^/]*):\\d+/", "$1/")
                : bare.replaceFirst("^[^/@]*@", "").replaceFirst(":/?", "/");
        return place.toLowerCase(Locale.ROOT);
    }

    /** The address of the repository whose name is this one's with a hyphen and that number. */
    RemoteAddress numbered(int number) {
        return new RemoteAddress(location.replaceFirst("(/?\\.git)?/*$", "-" + number + "$1"), login, local);
    }

    /** The last part of the address. */
    String name() {
        return location.replaceFirst("(/?\\.git)?/*$", "").replaceFirst("(?s).*[/:]", "");
    }

    /** Whether it is the marker's own, and so on no git host. */
    public boolean isKept() {
        return local && fixedKey != null;
    }

    public boolean isLocal() {
        return local;
    }

    boolean isHttp() {
        return location.startsWith("https://") || location.startsWith("http://");
    }

    /** The address without its secrets. */
    @Override
    public String toString() {
        return location;
    }
}
