package marker.compiler;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One compiled file, by its path in a jar. */
public record ClassFile(String path, byte[] bytes) {

    public static Map<String, byte[]> byClassName(List<ClassFile> files) {
        Map<String, byte[]> classes = new TreeMap<>();
        for (ClassFile file : files) {
            if (file.path().endsWith(".class")) {
                classes.put(
                        file.path()
                                .substring(0, file.path().length() - ".class".length())
                                .replace('/', '.'),
                        file.bytes());
            }
        }
        return classes;
    }
}
