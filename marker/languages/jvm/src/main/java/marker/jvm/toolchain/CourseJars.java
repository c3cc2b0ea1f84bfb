package marker.jvm.toolchain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.language.LibraryFile;
import marker.engine.language.LibraryFiles;
import marker.engine.language.SourceLayout;
import marker.engine.syntax.SourceText;
import marker.jvm.builds.BuildFiles;

/** The jars that a course supplies. */
public record CourseJars(ToolchainContents contents, Function<Libraries, Language> language) implements LibraryFiles {
    /** BlueJ's is `+libs`. */
    private static final List<String> USUAL_FOLDERS = List.of("lib", "libs", "+libs", "library", "libraries", "jars");

    /** Libraries such as System Rules live under `org.junit` too, and are no part of it. */
    private static final Pattern JUNIT =
            Pattern.compile("(META-INF/versions/\\d+/)?(junit|org/opentest4j|org/apiguardian"
                    + "|org/junit(?!/contrib/))/.*|META-INF/services/org\\.(junit|opentest4j)\\..*");

    /** A package that is split between a signed jar and another cannot be loaded. */
    private static final Pattern SIGNATURE = Pattern.compile("(?i)META-INF/[^/]*\\.(SF|RSA|DSA|EC)");

    private static final Pattern CODE = Pattern.compile("(\\$[^/]*)?\\.(class|tasty|java|scala)$");
    static final String HAMCREST = "org/hamcrest/Matcher.class";

    @Override
    public boolean isLibrary(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    @Override
    public boolean isDocumentation(String name) {
        return name.matches("(?is).*[-._](sources?|src|javadocs?)\\.jar");
    }

    /** A program's `lib` may belong to any tool. */
    @Override
    public List<String> usualFolders() {
        return contents.compiler().isPresent() ? USUAL_FOLDERS : List.of();
    }

    @Override
    public Language with(List<LibraryFile> files, List<SourceText> ownSources) {
        Set<String> own = ownSources.stream().flatMap(CourseJars::classesOf).collect(toSet());
        List<LibraryFile> jars = new ArrayList<>();
        for (LibraryFile file : files) {
            try {
                Map<String, byte[]> entries = Jars.read(file.content());
                if (!entries.keySet().removeIf(entry -> isOneOf(own, entry))) {
                    jars.add(file);
                } else if (entries.keySet().stream().anyMatch(entry -> entry.endsWith(".class"))) {
                    jars.add(new LibraryFile(file.origin(), file.name(), Jars.of(entries)));
                }
            } catch (IOException e) {
                throw new IllegalArgumentException(
                        "cannot use " + file.origin() + " as a jar, because " + whyNot(file, e), e);
            }
        }
        return language.apply(contents.libraries().withJars(jars));
    }

    @Override
    public List<LibraryFile> inUse() {
        return contents.libraries().jars();
    }

    @Override
    public Optional<LibraryFile> holding(SourceText source) {
        return inUse().stream()
                .filter(jar -> {
                    // A jar has the names of its entries as plain text.
                    String bytes = new String(jar.content(), ISO_8859_1);
                    return classesOf(source).anyMatch(name -> bytes.contains(name + ".class") && has(jar, name));
                })
                .findFirst();
    }

    @Override
    public Proposal proposedFor(Path project) {
        return BuildFiles.librariesIn(project);
    }

    @Override
    public Optional<String> adviceOn(String message, Path project) {
        return LibraryAdvice.on(message, project, contents.libraries());
    }

    /** What goes on the class path. The marker's JUnit takes the place of the course's, which could not be mixed with it. */
    static Map<String, byte[]> entriesToUse(LibraryFile jar, boolean hasJUnit) throws IOException {
        Map<String, byte[]> entries = Jars.read(jar.content());
        entries.keySet().removeIf(SIGNATURE.asMatchPredicate());
        if (hasJUnit) {
            entries.keySet().removeIf(JUNIT.asMatchPredicate());
            // Old jars of JUnit and Mockito hold a Hamcrest that is too old for JUnit 4.13.
            byte[] matcher = entries.get(HAMCREST);
            if (matcher != null && !new String(matcher, ISO_8859_1).contains("describeMismatch")) {
                entries.keySet().removeIf(entry -> entry.startsWith("org/hamcrest/"));
            }
        }
        return entries;
    }

    private static boolean has(LibraryFile jar, String className) {
        try {
            return Jars.read(jar.content()).containsKey(className + ".class");
        } catch (IOException e) {
            throw new IllegalStateException("The jar was read before", e);
        }
    }

    private static boolean isOneOf(Set<String> classes, String entry) {
        return CODE.matcher(entry).find()
                && classes.contains(CODE.matcher(entry).replaceFirst(""));
    }

    /** With slashes. Scala puts a file's top-level functions in a class that is named after the file. */
    private static Stream<String> classesOf(SourceText source) {
        return Languages.ofFile(source.path()).map(Language::layout).stream().flatMap((SourceLayout layout) -> {
            String inPackage = layout.packageOf(source);
            String folder = inPackage.isEmpty() ? "" : inPackage.replace('.', '/') + "/";
            return Stream.concat(
                            layout.typesOf(source).stream(),
                            Stream.of(source.fileName().replaceFirst("\\.\\w+$", "")))
                    .filter(name -> !name.endsWith("-info"))
                    .map(name -> folder + name);
        });
    }

    private static String whyNot(LibraryFile file, IOException e) {
        return new String(file.content(), 0, Math.min(40, file.content().length), ISO_8859_1).contains("git-lfs")
                ? "it is a Git LFS pointer; run `git lfs pull`"
                : e.getMessage() + "; replace it, or list the jars that are needed under `libraries`";
    }
}
