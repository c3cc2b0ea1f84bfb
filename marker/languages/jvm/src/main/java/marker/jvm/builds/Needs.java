package marker.jvm.builds;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a project's build files ask for, as it is gathered from them. */
final class Needs {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^{}]+)}|\\$([A-Za-z_]\\w*)");
    private static final Pattern EXACT = Pattern.compile("(?!LATEST$|RELEASE$|latest\\.)\\w[\\w.+-]*(?<!\\+)");
    private static final int MAX_SUBSTITUTIONS = 10;

    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, String> asked = new LinkedHashMap<>();
    private final Map<String, String> managed = new HashMap<>();
    private final Map<String, String> ofGroups = new HashMap<>();
    private final Set<String> paths = new LinkedHashSet<>();

    /** The first value of a name stands. */
    void define(String name, String value) {
        variables.putIfAbsent(name, value);
    }

    /** {@code library} is {@code group:name} or {@code group::name}, and the version may be empty. */
    void ask(String library, String version) {
        asked.merge(library, version, (first, second) -> first.isEmpty() ? second : first);
    }

    /** The version for a library that is asked for with none. */
    void manage(String library, String version) {
        managed.putIfAbsent(library, version);
    }

    /** A bill of materials mostly gives its own version to the libraries of its group. */
    void manageGroup(String group, String version) {
        ofGroups.putIfAbsent(group, version);
    }

    void askForPath(String path) {
        paths.add(path);
    }

    Set<String> paths() {
        return paths;
    }

    /** Each library with its version, which is empty if only the build tool could work it out. */
    Map<String, String> versions() {
        Map<String, String> versions = new LinkedHashMap<>();
        asked.forEach((library, written) -> {
            String version = filledIn(written.isEmpty() ? managedVersionOf(library) : written);
            versions.put(
                    filledIn(library.replaceFirst(":(.*)_\\$\\{scala[\\w.]*}$", "::$1")),
                    EXACT.matcher(version).matches() ? version : "");
        });
        return versions;
    }

    private String managedVersionOf(String library) {
        return managed.getOrDefault(library, ofGroups.getOrDefault(library.replaceFirst(":.*", ""), ""));
    }

    private String filledIn(String text) {
        String filled = text;
        for (int round = 0; round < MAX_SUBSTITUTIONS && filled.contains("$") && filled.length() < 1_000; round++) {
            filled = VARIABLE.matcher(filled).replaceAll(use -> {
                String name = use.group(1) == null ? use.group(2) : use.group(1);
                String last = name.substring(name.lastIndexOf('.') + 1);
                return Matcher.quoteReplacement(
                        variables.getOrDefault(name, variables.getOrDefault(last, use.group())));
            });
        }
        return filled.strip();
    }
}
