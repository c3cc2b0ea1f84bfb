package marker.jvm.toolchain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.language.LibraryFile;
import marker.engine.language.LibraryFiles.Proposal;
import marker.jvm.builds.BuildFiles;

/** What to tell staff whose own code does not compile, if a library may be what it lacks. */
final class LibraryAdvice {
    private static final Pattern LACKS_SOMETHING = Pattern.compile(
            "(?i)does not exist|cannot find symbol|cannot access|not a member of|not found|static import only from");

    private static final Pattern NEWER_CLASS = Pattern.compile("class file has wrong version (\\d{2,3})\\.");
    private static final int CLASS_VERSION_OF_JAVA_0 = 44;

    private LibraryAdvice() {}

    static Optional<String> on(String message, Path project, Libraries libraries) {
        Matcher newer = NEWER_CLASS.matcher(message);
        if (message.contains("package lombok")) {
            return Optional.of(Lombok.ADVICE);
        } else if (message.contains("org.testng")) {
            return Optional.of("The marker runs tests with JUnit, and cannot run TestNG's. Rewrite them for JUnit.");
        } else if (message.matches("(?s).*(org\\.junit\\.platform\\.runner|class JUnitPlatform)\\b.*")) {
            return Optional.of("The marker uses JUnit 6, which finds Jupiter's tests by itself and no longer has the"
                    + " runner `JUnitPlatform`. Remove `@RunWith(JUnitPlatform.class)` and its import.");
        } else if (newer.find()) {
            int version = Integer.parseInt(newer.group(1)) - CLASS_VERSION_OF_JAVA_0;
            return Optional.of("That library was compiled for Java " + version + ". Set JAVA_HOME to a JDK " + version
                    + " or later, or use an older version of the library.");
        } else if (!LACKS_SOMETHING.matcher(message).find()) {
            return Optional.empty();
        }
        Proposal proposal = BuildFiles.librariesIn(project);
        List<String> lacking = proposal.libraries().stream()
                .filter(library -> !isInUse(library, project, libraries))
                .toList();
        List<String> unversioned = proposal.withNoVersion().stream()
                .map(library -> library + ":VERSION")
                .filter(library -> !isInUse(library, project, libraries))
                .toList();
        if (lacking.isEmpty() && unversioned.isEmpty()) {
            return Optional.of("If it needs a library, add its Maven coordinates or the path of its jar to"
                    + " `libraries` in assignment.yaml. The marker does not run your build tool.");
        }
        List<String> all = new ArrayList<>(libraries.listedCoordinates());
        // A path in the list turns the usual folders off.
        if (lacking.stream().anyMatch(LibraryAdvice::isAPath)) {
            libraries.jars().stream()
                    .map(jar -> absolute(project).relativize(jar.origin()).toString())
                    .forEach(all::add);
        }
        Stream.concat(lacking.stream(), unversioned.stream()).forEach(all::add);
        return Optional.of("The marker does not run your build tool. Your build file names libraries that"
                + " assignment.yaml lacks, so try this there:\n  libraries: [" + String.join(", ", all) + "]"
                + (unversioned.isEmpty() ? "" : "\nWrite each library's version in place of VERSION.")
                + "\nIf a library is not on Maven Central, put its jar in the folder `lib` instead.");
    }

    private static boolean isInUse(String library, Path project, Libraries libraries) {
        Stream<LibraryFile> jars = libraries.jars().stream();
        if (isAPath(library)) {
            return jars.anyMatch(jar ->
                    jar.origin().startsWith(absolute(project).resolve(library).normalize()));
        }
        List<String> parts = List.of(library.split(":+", -1));
        String name = Pattern.quote(parts.get(1)) + "(_[\\d.]+)?";
        return libraries.coordinates().stream()
                        .anyMatch(own -> own.matches(Pattern.quote(parts.get(0)) + ":" + name + ":.*"))
                || jars.anyMatch(jar -> jar.name().matches(name + "(-\\d.*)?\\.jar"));
    }

    private static boolean isAPath(String library) {
        return !library.contains(":");
    }

    private static Path absolute(Path folder) {
        return folder.toAbsolutePath().normalize();
    }
}
