package marker.course.coursefile;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import marker.common.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** What the students are asked to do: a file, or else an address. */
public record Brief(@Nullable Path file, @Nullable URI address) {
    static Brief read(YamlValue value, Function<YamlValue, Path> existing) {
        if (value.text().matches("(?is)https?://.*")) {
            return new Brief(null, value.as(Brief::address));
        }
        Path file = existing.apply(value);
        if (!Files.isRegularFile(file)) {
            throw value.error("`brief` must be one file, such as `brief.pdf`, or an https address");
        }
        return new Brief(file, null);
    }

    private static URI address(String text) {
        try {
            return new URI(text.strip().replace(" ", "%20"));
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("`" + text + "` is not an address; copy it from your browser", e);
        }
    }
}
