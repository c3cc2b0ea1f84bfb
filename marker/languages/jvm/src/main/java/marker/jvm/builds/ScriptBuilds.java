package marker.jvm.builds;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the usual ways in which Gradle's and sbt's scripts name a library. */
final class ScriptBuilds {
    private static final String STRING = "[\"']([^\"'\\n]*)[\"']";
    private static final Pattern STRINGS = Pattern.compile(STRING);
    private static final Pattern COMMENT_OR_STRING =
            Pattern.compile("\"[^\"\\n]*+\"|'[^'\\n]*+'|(//[^\\n]*+|/\\*(?s:.*?)\\*/)");
    private static final Pattern VARIABLE = Pattern.compile("(\\w+)\\s*+(?::\\s*+String\\s*+)?=\\s*+" + STRING);
    private static final Pattern PROPERTY = Pattern.compile("(?m)^\\s*+([\\w.-]+)\\s*+=(.*)$");

    /** A statement goes on over a line that ends in a comma or an opening bracket. */
    private static final Pattern GRADLE_STATEMENT = Pattern.compile(
            "\\b(?:api|(?:test)?(?i:implementation|compile|runtime)(?:Only)?)\\b((?:[,(]\\s*+|[^\\n;,(])++)");

    private static final Pattern CATALOG_USE = Pattern.compile("\\blibs\\.([\\w.]+)");
    private static final Pattern CATALOG_ENTRY =
            Pattern.compile("(?m)^\\s*+(?:\\[(\\w+)]|([\\w.-]+)\\s*+=\\s*+(\\[[^\\]]*+]|.*))");
    private static final Pattern SBT_LIBRARY =
            Pattern.compile("(compilerPlugin\\(|addSbtPlugin\\(|addCompilerPlugin\\()?\\s*+\"([\\w.-]+)\"\\s*+(%{1,3})"
                    + "\\s*+\"([\\w.-]+)\"\\s*+%\\s*+(?:s?\"([^\"\\n]*)\"|([\\w.]+))");

    private ScriptBuilds() {}

    /** {@code top} is the folder of the whole build, which has the version catalog. */
    static void readGradle(Path folder, Path top, Needs needs) {
        String script = codeOf(folder.resolve("build.gradle")) + "\n" + codeOf(folder.resolve("build.gradle.kts"));
        defineVariables(script, needs);
        PROPERTY.matcher(BuildFiles.textOf(folder.resolve("gradle.properties")))
                .results()
                .forEach(line -> needs.define(line.group(1), line.group(2).strip()));
        Map<String, String> catalog = catalogIn(top.resolve("gradle/libs.versions.toml"));
        GRADLE_STATEMENT.matcher(script).results().map(found -> found.group(1)).forEach(statement -> {
            if (statement.matches("(?s).*\\b(files|fileTree)\\b.*")) {
                stringsIn(statement).forEach(needs::askForPath);
                return;
            }
            Stream<String> listed =
                    CATALOG_USE.matcher(statement).results().flatMap(use -> fromCatalog(use.group(1), catalog));
            Stream<String> written = field("name", statement).isPresent()
                    ? Stream.of(coordinatesIn(statement, Map.of()))
                    : stringsIn(statement);
            Stream.concat(listed, written).forEach(coordinates -> {
                List<String> parts = List.of(coordinates.split("[:@]", -1));
                String version = parts.size() > 2 ? parts.get(2) : "";
                if (statement.matches("(?is).*platform\\s*\\(.*")) {
                    needs.manageGroup(parts.get(0), version);
                } else if (parts.size() > 1 && !parts.get(0).isEmpty()) {
                    needs.ask(parts.get(0) + ":" + parts.get(1), version);
                }
            });
        });
    }

    static void readSbt(Path folder, Needs needs) {
        String script =
                codeOf(folder.resolve("build.sbt")) + "\n" + codeOf(folder.resolve("project/Dependencies.scala"));
        defineVariables(script, needs);
        SBT_LIBRARY
                .matcher(script)
                .results()
                .filter(library -> library.group(1) == null)
                .forEach(library -> needs.ask(
                        library.group(2) + (library.group(3).length() == 1 ? ":" : "::") + library.group(4),
                        library.group(5) == null ? "${" + library.group(6) + "}" : library.group(5)));
    }

    /** By section and name, as in `libraries.junit.jupiter`. */
    private static Map<String, String> catalogIn(Path file) {
        Map<String, String> entries = new HashMap<>();
        String section = "";
        for (MatchResult entry :
                CATALOG_ENTRY.matcher(BuildFiles.textOf(file)).results().toList()) {
            if (entry.group(1) != null) {
                section = entry.group(1);
            } else {
                entries.put(section + "." + dotted(entry.group(2)), entry.group(3));
            }
        }
        return entries;
    }

    private static Stream<String> fromCatalog(String name, Map<String, String> catalog) {
        Stream<String> names = name.startsWith("bundles.")
                ? stringsIn(catalog.getOrDefault(name, "")).map(ScriptBuilds::dotted)
                : Stream.of(name);
        return names.flatMap(each -> Stream.ofNullable(catalog.get("libraries." + each)))
                .flatMap(entry -> entry.startsWith("{")
                        ? Stream.of(coordinatesIn(entry, catalog))
                        : stringsIn(entry).limit(1));
    }

    /** From named fields, in a script or a catalog. */
    private static String coordinatesIn(String fields, Map<String, String> catalog) {
        String library = field("module", fields)
                .filter(module -> module.contains(":"))
                .orElseGet(() -> field("group", fields).orElse("") + ":"
                        + field("name", fields).orElse(""));
        return library + ":"
                + field("version\\.ref", fields)
                        .flatMap(name -> stringsIn(catalog.getOrDefault("versions." + dotted(name), ""))
                                .findFirst())
                        .or(() -> field("version", fields))
                        .orElse("");
    }

    /** A variable's name comes back as a use of it. */
    private static Optional<String> field(String name, String fields) {
        return Optional.of(Pattern.compile("\\b" + name + "\\s*[:=]\\s*(?:" + STRING + "|([\\w.]+))")
                        .matcher(fields))
                .filter(Matcher::find)
                .map(found -> found.group(1) == null ? "${" + found.group(2) + "}" : found.group(1));
    }

    private static void defineVariables(String script, Needs needs) {
        VARIABLE.matcher(script).results().forEach(found -> needs.define(found.group(1), found.group(2)));
    }

    private static Stream<String> stringsIn(String code) {
        return STRINGS.matcher(code).results().map(string -> string.group(1));
    }

    private static String dotted(String name) {
        return name.replaceAll("[-_]", ".");
    }

    private static String codeOf(Path file) {
        return COMMENT_OR_STRING
                .matcher(BuildFiles.textOf(file))
                .replaceAll(found -> found.group(1) == null ? Matcher.quoteReplacement(found.group()) : " ");
    }
}
