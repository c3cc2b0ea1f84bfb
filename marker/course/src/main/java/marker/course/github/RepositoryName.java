package marker.course.github;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.course.hosting.Api;
import org.jspecify.annotations.Nullable;

/** A repository's {@code owner/name}. As on GitHub, letter case makes no difference. */
public record RepositoryName(String owner, String name) {
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\:]");

    /** The last two segments of an address or path, less {@code .git}. Empty if it has fewer. */
    public static Optional<RepositoryName> of(String address) {
        String path = address.strip()
                .replaceFirst("(?is)^(?:https?|ssh|git\\+ssh)://(?:.*@)?[^/]*([^?#]*).*", "$1")
                .replaceFirst("^file:|^[^/@]+@[^/:]+:", "")
                .replaceFirst("[/\\\\]?\\.git[/\\\\]*$", "");
        List<String> segments = SEPARATOR
                .splitAsStream(path)
                .filter(segment -> !segment.isEmpty() && !segment.equals(".") && !segment.equals(".."))
                .toList();
        int count = segments.size();
        return count < 2
                ? Optional.empty()
                : Optional.of(new RepositoryName(segments.get(count - 2), segments.get(count - 1)));
    }

    /** The same for every spelling of one repository's name. */
    public String key() {
        return toString().toLowerCase(Locale.ROOT);
    }

    public String apiPath() {
        return "/repos/" + Api.encoded(owner) + "/" + Api.encoded(name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RepositoryName that && key().equals(that.key());
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }

    @Override
    public String toString() {
        return owner + "/" + name;
    }
}
