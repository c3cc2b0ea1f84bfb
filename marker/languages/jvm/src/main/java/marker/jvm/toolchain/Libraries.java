package marker.jvm.toolchain;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.engine.language.LibraryFile;

/** What is on a course's class path: Maven's artifacts, and then the course's own jars. */
public record Libraries(List<String> coordinates, List<LibraryFile> jars) {
    public static final Libraries NONE = new Libraries(List.of(), List.of());

    private static final Pattern COORDINATES = Pattern.compile("([\\w.-]+)(::?)([\\w.-]+):(\\w[\\w.+-]*)");

    /** The probe is built against this JUnit, which runs tests written for JUnit 3, 4, 5 and 6. */
    private static final List<String> JUNIT = List.of(
            "org.junit.platform:junit-platform-launcher:6.1.3",
            "org.junit.platform:junit-platform-suite-api:6.1.3",
            "org.junit.jupiter:junit-jupiter:6.1.3",
            "org.junit.vintage:junit-vintage-engine:6.1.3");

    /**
     * With one more. As in sbt, {@code group::name:version} is the build whose name ends in the language's suffix. It is
     * of no use to a language that has none.
     */
    public Libraries with(String library, Optional<String> suffix) {
        if (library.contains("::") && suffix.isEmpty()) {
            return this;
        }
        Matcher parts = COORDINATES.matcher(library);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "`" + library
                            + "` is not a library's Maven coordinates or its path; write it like `org.assertj:assertj-core:3.27.7` or `lib/course.jar`");
        }
        String name = parts.group(3) + (parts.group(2).equals(":") ? "" : suffix.orElseThrow());
        return new Libraries(
                Stream.concat(coordinates.stream(), Stream.of(parts.group(1) + ":" + name + ":" + parts.group(4)))
                        .toList(),
                jars);
    }

    Libraries withJars(List<LibraryFile> files) {
        return new Libraries(coordinates, List.copyOf(files));
    }

    /** The marker's JUnit takes the place of any that the course names. */
    public Libraries withJUnit() {
        Stream<String> others =
                coordinates.stream().filter(library -> !library.matches("(org\\.junit(\\.\\w+)?|junit):.*"));
        return new Libraries(Stream.concat(JUNIT.stream(), others).toList(), jars);
    }

    /** Without those that the marker adds. */
    public List<String> ofTheCourse() {
        return Stream.concat(listedCoordinates().stream(), jars.stream().map(LibraryFile::pathInKit))
                .toList();
    }

    List<String> listedCoordinates() {
        return coordinates.stream()
                .filter(library -> !hasJUnit() || !JUNIT.contains(library))
                .toList();
    }

    String digest() {
        Digest digest = new Digest().add(String.join(" ", coordinates));
        jars.forEach(jar -> digest.add(jar.digest()));
        return digest.hex();
    }

    boolean hasJUnit() {
        return coordinates.containsAll(JUNIT);
    }
}
