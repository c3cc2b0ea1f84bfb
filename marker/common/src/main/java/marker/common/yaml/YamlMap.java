package marker.common.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A map whose keys are known to be allowed. */
public final class YamlMap {
    private final YamlValue whole;
    private final Map<String, YamlValue> entries;

    YamlMap(YamlValue whole, Map<String, YamlValue> entries) {
        this.whole = whole;
        this.entries = entries;
    }

    /** As if none of its keys were given. */
    public static YamlMap empty(YamlValue at) {
        return new YamlMap(at, Map.of());
    }

    public Optional<YamlValue> get(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    public YamlValue required(String key, String example) {
        return get(key).orElseThrow(() ->
                whole.error("`" + key + "` is missing here; add it, like `" + key + ": " + example + "`"));
    }

    public List<YamlValue> items(String key) {
        return get(key).map(YamlValue::items).orElse(List.of());
    }

    public List<YamlValue> atLeastOne(String key, String example) {
        YamlValue value = required(key, example);
        if (value.items().isEmpty()) {
            throw value.error("`" + key + "` is empty; add at least one item");
        }
        return value.items();
    }

    public Map<String, YamlValue> entries(String key) {
        return get(key).map(YamlValue::entries).orElse(Map.of());
    }

    /** Refuses a file whose `format` is another. */
    public void requireFormat(int version) {
        get("format")
                .filter(format -> !format.text().equals(String.valueOf(version)))
                .ifPresent(format -> {
                    throw format.error(
                            "this marker reads format " + version + ", not " + format.text() + "; upgrade the marker");
                });
    }

    public boolean flag(String key) {
        return get(key).map(YamlValue::flag).orElse(false);
    }
}
