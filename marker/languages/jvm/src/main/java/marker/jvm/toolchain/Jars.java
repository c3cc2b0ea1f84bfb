package marker.jvm.toolchain;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** Writes jars. */
public final class Jars {
    private Jars() {}

    public static byte[] of(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes)) {
            Set<String> folders = new HashSet<>();
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                String path = file.getKey();
                for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                    if (folders.add(path.substring(0, slash))) {
                        jar.putNextEntry(new JarEntry(path.substring(0, slash + 1)));
                    }
                }
                jar.putNextEntry(new JarEntry(path));
                jar.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
