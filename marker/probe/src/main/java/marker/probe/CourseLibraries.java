package marker.probe;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Loads a suite's libraries. Under a build tool they share one class path with the code, so from here they see the
 * submission's classes and resources too. They are loaded again only once they hold something of an earlier test class.
 */
final class CourseLibraries extends URLClassLoader {
    /** What runs the tests, and large libraries that are known to need neither. These stay in the probe's own loader. */
    private static final List<String> SHARED = List.of(
            "java.",
            "marker.",
            "org.junit.",
            "junit.",
            "org.opentest4j.",
            "org.apiguardian.",
            "org.hamcrest.",
            "org.assertj.",
            "org.mockito.",
            "net.bytebuddy.",
            "scala.",
            "munit.",
            "sbt.testing.",
            "org.scalatest.",
            "org.scalactic.");

    /** The jars that every suite has. To open them a second time would slow every run. */
    private static final Pattern SHARED_JAR = Pattern.compile(
            "(?!with-).*|with-(junit|org\\.(junit[.\\w]*|opentest4j|apiguardian|jspecify|hamcrest))-.*");

    static {
        registerAsParallelCapable();
    }

    private final StreamKeepers keepers = new StreamKeepers();
    private volatile @Nullable SubmittedClasses submission;
    private volatile boolean knowsASubmittedClass;

    CourseLibraries() throws IOException {
        super("libraries", classPath(), CourseLibraries.class.getClassLoader());
    }

    private static URL[] classPath() throws IOException {
        List<URL> jars = new ArrayList<>();
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!SHARED_JAR.matcher(new File(jar).getName()).matches()) {
                jars.add(new File(jar).toURI().toURL());
            }
        }
        return jars.toArray(new URL[0]);
    }

    /** Ask before the standard streams are put back. */
    boolean holdEarlierState() {
        return knowsASubmittedClass || keepers.anyKeepsAReplacedStream();
    }

    /** Makes those the classes that libraries see, and that the system class loader has. */
    void serve(SubmittedClasses classes) {
        submission = classes;
        try {
            // The property `java.system.class.loader` would turn off the archive of classes, and could not be renewed.
            MethodHandles.privateLookupIn(ClassLoader.class, MethodHandles.lookup())
                    .findStaticVarHandle(ClassLoader.class, "scl", ClassLoader.class)
                    .setVolatile((ClassLoader) classes);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This JDK's system class loader cannot be replaced", e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        try {
            return libraryClass(name);
        } catch (ClassNotFoundException absent) {
            SubmittedClasses classes = requireNonNull(submission);
            if (!classes.names().contains(name)) {
                throw absent;
            }
            // The JVM remembers what a loader has answered.
            knowsASubmittedClass = true;
            return classes.loadClass(name);
        }
    }

    /** One of the JDK's or of a library's. */
    Class<?> libraryClass(String name) throws ClassNotFoundException {
        for (String prefix : SHARED) {
            if (name.startsWith(prefix)) {
                return getParent().loadClass(name);
            }
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> known = findLoadedClass(name);
            if (known != null) {
                return known;
            }
            try {
                return getPlatformClassLoader().loadClass(name);
            } catch (ClassNotFoundException notTheJdks) {
                if (super.findResource(name.replace('.', '/').concat(".class")) == null) {
                    return getParent().loadClass(name);
                }
                Class<?> found = findClass(name);
                keepers.loaded(found);
                return found;
            }
        }
    }

    /** The parent has the jars' own. */
    @Override
    public @Nullable URL findResource(String name) {
        return requireNonNull(submission).findResource(name);
    }

    @Override
    public Enumeration<URL> findResources(String name) {
        return Collections.enumeration(requireNonNull(submission).resourcesCalled(name));
    }
}
