package marker.engine.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.common.Reasons;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * The data files in use.
 *
 * @param datasets for each named set of digests, whether these are its files
 */
record Fixtures(List<Fixture> files, Map<String, Boolean> datasets) {
    /** They must fit into the sandbox's working folder. */
    private static final int MAX_PLAIN_BYTES = 12 << 20;

    static Fixtures read(YamlMap yaml, Path own, @Nullable Path preferred) {
        Map<String, YamlValue> declared = declaredIn(yaml);
        if (preferred != null && !Files.isDirectory(preferred)) {
            throw new BadInputException(
                    "--fixtures: there is no folder " + preferred + ". Give the folder that holds the data files.");
        }
        if (preferred != null
                && !declared.isEmpty()
                && declared.keySet().stream().noneMatch(name -> Files.exists(preferred.resolve(name)))) {
            throw new BadInputException("--fixtures: " + preferred + " holds none of "
                    + String.join(", ", declared.keySet()) + ". Give the folder that holds them.");
        }
        Map<String, Fixture> files = new LinkedHashMap<>();
        Set<String> urls = new HashSet<>();
        declared.forEach((name, url) -> {
            String address = url.anyText().isBlank() ? name : url.text();
            if (address.equals(name)) {
                if (name.startsWith("/") || List.of(name.split("/", -1)).contains("..")) {
                    throw url.error("a fixture is named by its path inside the folder `fixtures`, like `data.txt`");
                }
            } else if (!address.matches("(https?|ftp)://\\S+") || !urls.add(address)) {
                throw url.error(
                        "each fixture needs a URL of its own, like `https://example.org/" + name + "`, or none");
            }
            Path file = preferred != null && Files.exists(preferred.resolve(name))
                    ? preferred.resolve(name)
                    : own.resolve(name);
            try {
                files.put(name, new Fixture(name, address, Files.readAllBytes(file)));
            } catch (IOException e) {
                throw url.error("cannot read the fixture (" + Reasons.of(e)
                        + "); put it there, or name its folder with --fixtures");
            }
        });
        long plainBytes = files.values().stream()
                .filter(fixture -> fixture.url().equals(fixture.name()))
                .mapToLong(fixture -> fixture.content().length)
                .sum();
        if (plainBytes > MAX_PLAIN_BYTES) {
            throw yaml.required("fixtures", "[data.txt]")
                    .error("the fixtures that have no URL may hold " + (MAX_PLAIN_BYTES >> 20)
                            + " MB in all; give the large ones a URL. A whole program still finds those as files");
        }
        Map<String, Boolean> datasets = new LinkedHashMap<>();
        yaml.entries("datasets").forEach((name, digests) -> datasets.put(name, matches(digests, files)));
        return new Fixtures(List.copyOf(files.values()), datasets);
    }

    /** A list of names, or a map from each name to its URL. */
    private static Map<String, YamlValue> declaredIn(YamlMap yaml) {
        Map<String, YamlValue> declared = new LinkedHashMap<>();
        yaml.items("fixtures")
                .forEach(item -> declared.putAll(item.isMap() ? item.entries() : Map.of(item.text(), item)));
        return declared;
    }

    private static boolean matches(YamlValue digests, Map<String, Fixture> files) {
        boolean all = true;
        for (Map.Entry<String, YamlValue> digest : digests.entries().entrySet()) {
            Fixture fixture = files.get(digest.getKey());
            if (fixture == null) {
                throw digest.getValue().error("`" + digest.getKey() + "` is not a fixture; list it under `fixtures`");
            }
            if (!digest.getValue().text().matches("\\p{XDigit}{64}")) {
                throw digest.getValue()
                        .error("this is not a SHA-256 digest; `sha256sum " + digest.getKey() + "` prints it");
            }
            all &= Digest.sha256sum(fixture.content())
                    .equalsIgnoreCase(digest.getValue().text());
        }
        return all;
    }
}
