package marker.jvm.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.DecodedText;
import marker.engine.language.LibraryFiles.Proposal;

/**
 * Proposes a scheme's {@code libraries} from the files of Maven, Gradle, sbt or Eclipse. They are read as text and never
 * run, so a file that is damaged, or that works its libraries out, proposes less.
 */
public final class BuildFiles {
    private static final int MAX_BYTES = 1 << 20;

    /** The project itself, and the subprojects that `gradle init` makes. */
    private static final List<String> FOLDERS = List.of(".", "app", "lib");

    private static final Pattern SUPPLIED = Pattern.compile(
            "(org\\.junit(\\.\\w+)?|junit):.*|org\\.scala-lang:+scala3?-library.*|.*:+(junit|jupiter)-interface");
    /** A scheme that lists it is refused, and many builds name it without using it. */
    private static final String LOMBOK = "org.projectlombok:lombok";

    private static final Pattern LIBRARY = Pattern.compile("[\\w.-]+::?[\\w.-]+");

    private BuildFiles() {}

    /** It leaves out what the marker supplies itself, such as JUnit. */
    public static Proposal librariesIn(Path project) {
        Needs needs = new Needs();
        for (String folder : FOLDERS) {
            XmlBuilds.readPom(project.resolve(folder), needs);
            ScriptBuilds.readGradle(project.resolve(folder), project, needs);
        }
        ScriptBuilds.readSbt(project, needs);
        XmlBuilds.readClasspath(project, needs);
        List<String> libraries = new ArrayList<>();
        List<String> withNoVersion = new ArrayList<>();
        needs.versions().forEach((library, version) -> {
            if (LIBRARY.matcher(library).matches() && !SUPPLIED.matcher(library).matches() && !library.equals(LOMBOK)) {
                if (version.isEmpty()) {
                    withNoVersion.add(library);
                } else {
                    libraries.add(library + ":" + version);
                }
            }
        });
        needs.paths().stream()
                .map(path -> path.replace('\\', '/'))
                .filter(path -> isThere(project, path))
                .forEach(libraries::add);
        return new Proposal(libraries, withNoVersion);
    }

    /** Empty if there is no such file. */
    static String textOf(Path file) {
        try {
            return Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES
                    ? DecodedText.of(Files.readAllBytes(file)).text()
                    : "";
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static boolean isThere(Path project, String path) {
        try {
            if (path.isEmpty() || Path.of(path).isAbsolute()) {
                return false;
            }
            Path found = project.resolve(path);
            if (!Files.isDirectory(found)) {
                return path.endsWith(".jar") && Files.exists(found);
            }
            try (Stream<Path> files = Files.list(found)) {
                return files.anyMatch(file -> file.toString().endsWith(".jar"));
            }
        } catch (InvalidPathException | IOException unusable) {
            return false;
        }
    }
}
