package marker.probe;

import java.util.Map;
import java.util.Set;

/** Loads the submission from memory. The parent is asked first, so a submission cannot replace a library's class. */
final class SubmittedClasses extends ClassLoader {
    static final String NAME = "submission";

    private final Map<String, byte[]> classFiles;

    SubmittedClasses(Map<String, byte[]> classFiles) {
        super(NAME, SubmittedClasses.class.getClassLoader());
        this.classFiles = classFiles;
    }

    Set<String> names() {
        return classFiles.keySet();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] classFile = classFiles.get(name);
        if (classFile == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, classFile, 0, classFile.length);
    }
}
