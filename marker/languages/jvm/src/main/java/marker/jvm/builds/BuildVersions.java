package marker.jvm.builds;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the version of the language that a project's build files ask for. They are read as text and never run. */
public final class BuildVersions {
    private static final List<String> FILES = List.of(
            "pom.xml",
            "build.gradle",
            "build.gradle.kts",
            "app/build.gradle",
            "app/build.gradle.kts",
            "lib/build.gradle",
            "lib/build.gradle.kts",
            "gradle.properties",
            "build.sbt",
            "project.scala");
    private static final Pattern COMMENT = Pattern.compile("(?s:<!--.*?-->)|(?m:^\\s*(//(?!>)|#).*$)");

    /** In the order in which they override each other. A setting that names a property is found by that property. */
    private static final List<Pattern> JAVA = Stream.of(
                    "<(?:maven\\.compiler\\.)?release>\\s*",
                    "options\\.release\\W{1,9}(?:set\\()?",
                    "<(?:maven\\.compiler\\.)?source>\\s*",
                    "sourceCompatibility\\W{1,9}(?:JavaVersion\\.(?:VERSION_|toVersion\\W{1,2}))?",
                    "JavaLanguageVersion\\.of\\W{1,2}",
                    "(?i)\\b(?:java|jdk)[._-]?version\\W{1,9}",
                    "\"--?(?:release|source)\",\\s*\"")
            .map(setting -> Pattern.compile(setting + "(?:1[._])?(\\d\\d?)\\b"))
            .toList();

    private static final List<Pattern> SCALA = Stream.of(
                    "\\bscalaVersion\\s*:?=\\s*[\"']",
                    "(?i)\\bscala(?:[_\\d]|version|ver|lts)*+\\s*(?::\\s*String\\s*)?=\\s*[\"']",
                    "<scala\\.version>\\s*",
                    "scala3?-library(?:_3)?(?::|</artifactId>\\s*<version>)",
                    "//> using scala \"?")
            .map(setting -> Pattern.compile(setting + "((?:2\\.1\\d|3\\.\\d+)\\.\\d+(?:-\\w+)?)"))
            .toList();

    private static final Pattern NEEDED = Pattern.compile(
            "((app|lib)/)?(pom\\.xml|(build|settings)\\.gradle(\\.kts)?|src/main/resources/.*)|gradle\\.properties"
                    + "|gradle/libs\\.versions\\.toml|build\\.sbt|project/(build\\.properties|plugins\\.sbt)|libs?/.*\\.jar");

    private BuildVersions() {}

    public static Optional<Integer> ofJava(Path project) {
        return firstOf(JAVA, project).map(Integer::valueOf);
    }

    public static Optional<String> ofScala(Path project) {
        return firstOf(SCALA, project);
    }

    /** Whether a build tool needs this file of a project, which is not a source or a test. */
    public static boolean isNeededToBuild(String path) {
        return NEEDED.matcher(path).matches();
    }

    private static Optional<String> firstOf(List<Pattern> settings, Path project) {
        String text = COMMENT.matcher(FILES.stream()
                        .map(file -> BuildFiles.textOf(project.resolve(file)))
                        .collect(joining("\n")))
                .replaceAll("");
        return settings.stream()
                .flatMap(setting -> setting.matcher(text).results())
                .map(found -> found.group(1))
                .findFirst();
    }
}
