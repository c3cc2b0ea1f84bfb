package marker.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Loads the submission from memory. The libraries are asked first, so a submission cannot replace a class of theirs. */
final class SubmittedClasses extends ClassLoader {
    static final String NAME = "submission";

    private static final List<String> RESOURCE_FOLDERS = List.of("src/test/resources/", "src/main/resources/");

    /** IDEs also take resources from among the sources. */
    private static final List<String> OTHER_RESOURCE_FOLDERS =
            List.of("src/test/java/", "src/main/java/", "test/", "tests/", "src/", "resources/", "res/", "");

    private static final String CLASSES_FOLDER = "target/classes/";

    private final Map<String, byte[]> classFiles;
    private final Set<String> placedFiles;
    private final @Nullable CourseLibraries libraries;
    private final Set<String> found = ConcurrentHashMap.newKeySet();

    /** With no {@code libraries}, the probe's own loader has them all. */
    SubmittedClasses(Map<String, byte[]> classFiles, Set<String> placedFiles, @Nullable CourseLibraries libraries) {
        super(NAME, SubmittedClasses.class.getClassLoader());
        this.classFiles = classFiles;
        this.placedFiles = placedFiles;
        this.libraries = libraries;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (libraries == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> known = findLoadedClass(name);
        try {
            return known == null ? libraries.libraryClass(name) : known;
        } catch (ClassNotFoundException noLibrarys) {
            return findClass(name);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] classFile = classFiles.get(name);
        if (classFile == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, classFile, 0, classFile.length);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        List<URL> all = resourcesCalled(name);
        return all.isEmpty() ? null : all.get(0);
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(resourcesCalled(name));
    }

    /** Only the course's own files and the compiled classes are resources, whatever else has been written beside them. */
    List<URL> resourcesCalled(String name) {
        try {
            List<URL> urls = placedCalled(name, RESOURCE_FOLDERS);
            if (writeClassFiles(name)) {
                urls.add(Path.of(CLASSES_FOLDER + name).toUri().toURL());
            }
            return urls.isEmpty() && !name.isEmpty() ? placedCalled(name, OTHER_RESOURCE_FOLDERS) : urls;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<URL> placedCalled(String name, List<String> folders) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String folder : folders) {
            String wanted = folder.concat(name);
            for (String path : placedFiles) {
                if (isOrIsIn(path, wanted)) {
                    found.add(wanted);
                    urls.add(Path.of(wanted).toUri().toURL());
                    break;
                }
            }
        }
        return urls;
    }

    /** That class file, or those of that package. They are written each time, since student code could change them. */
    private boolean writeClassFiles(String name) throws IOException {
        Map<String, byte[]> wanted = new HashMap<>();
        for (Map.Entry<String, byte[]> file : classFiles.entrySet()) {
            String path = file.getKey().replace('.', '/').concat(".class");
            if (isOrIsIn(path, name)) {
                WorkingFiles.delete(Path.of(CLASSES_FOLDER, path));
                wanted.put(path, file.getValue());
            }
        }
        WorkingFiles.write(wanted, Path.of(CLASSES_FOLDER));
        return !wanted.isEmpty();
    }

    private static boolean isOrIsIn(String path, String name) {
        return path.startsWith(name)
                && (name.isEmpty()
                        || name.endsWith("/")
                        || path.length() == name.length()
                        || path.charAt(name.length()) == '/');
    }

    static Map<String, byte[]> resourcesAmong(Map<String, byte[]> files) {
        Map<String, byte[]> resources = new HashMap<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            for (String folder : RESOURCE_FOLDERS) {
                if (file.getKey().startsWith(folder)) {
                    resources.put(file.getKey(), file.getValue());
                }
            }
        }
        return resources;
    }

    Set<String> names() {
        return classFiles.keySet();
    }

    Set<String> placedFiles() {
        return placedFiles;
    }

    /** The placed files that were asked for as resources. */
    Set<String> foundAsResources() {
        return found;
    }
}
