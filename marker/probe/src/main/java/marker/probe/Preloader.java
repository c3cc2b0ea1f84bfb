package marker.probe;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads every class of the libraries that most runs use, so that the JVM can archive them. A class that a submission
 * does not need is never read from the archive, and costs it nothing.
 */
public final class Preloader {
    private static final Pattern WANTED = Pattern.compile(
            "(marker/(probe|protocol)/|org/junit/(jupiter|platform)/|org/opentest4j/"
                    + "|scala/(collection/(immutable/|mutable/|generic/)?|io/|math/|reflect/|runtime/|util/(\\w+/)?)?(?!.*/)).*\\.class");

    private Preloader() {}

    /** The arguments are a rehearsal's class and its own arguments. A lambda is archived only if that runs it. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Class.forName(arguments[0]).getMethod("main", String[].class).invoke(null, (Object)
                Arrays.copyOfRange(arguments, 1, arguments.length));
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classesIn(jar).forEach(Preloader::load);
        }
    }

    private static List<String> classesIn(String jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar)) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(WANTED.asMatchPredicate())
                    .map(path -> path.substring(0, path.lastIndexOf('.')).replace('/', '.'))
                    .toList();
        }
    }

    private static void load(String name) {
        try {
            Class.forName(name, false, Preloader.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError needsAnotherLibrary) {
            // Then no submission can load it either.
        }
    }
}
