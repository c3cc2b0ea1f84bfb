package marker.course.coursefile;

import java.util.Optional;
import marker.common.Quantities;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;

/** The most that one upload may hold, as it is sent. */
public record Uploads(long maxBytes, int maxFiles) {
    static final String[] KEYS = {"max-size", "max-files"};

    private static final Uploads USUAL = new Uploads(20 << 20, 1000);
    private static final long MOST_BYTES = 200 << 20;

    /** Empty for {@code false}. */
    static Optional<Uploads> read(YamlValue value) {
        if (!value.isMap()) {
            return value.flag() ? Optional.of(USUAL) : Optional.empty();
        }
        YamlMap limits = value.map(KEYS);
        return Optional.of(new Uploads(
                limits.get("max-size").map(size -> size.as(Uploads::size)).orElse(USUAL.maxBytes),
                limits.get("max-files").map(files -> files.integer(1, 20_000)).orElse(USUAL.maxFiles)));
    }

    private static long size(String text) {
        long bytes = Quantities.bytes(text.replaceAll("\\p{Z}", " "));
        if (bytes > MOST_BYTES) {
            throw new IllegalArgumentException("`max-size` can be " + Quantities.showBytes(MOST_BYTES) + " at most");
        }
        return bytes;
    }
}
