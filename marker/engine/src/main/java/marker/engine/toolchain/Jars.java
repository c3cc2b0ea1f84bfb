package marker.engine.toolchain;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.common.MarkingException;

/** Reads class folders and jars alike, and writes jars. */
public final class Jars {
    private Jars() {}

    /** The marker's own files in the jar or folder that a class came from, by path. */
    public static SortedMap<String, byte[]> beside(Class<?> type) {
        try {
            Path source = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (Files.isDirectory(source)) {
                return filesUnder(source);
            }
            try (FileSystem jar = FileSystems.newFileSystem(source)) {
                return filesUnder(jar.getPath("/"));
            }
        } catch (IOException | URISyntaxException e) {
            throw new MarkingException("Cannot read the marker's own classes: " + e.getMessage(), e);
        }
    }

    public static String digestBeside(Class<?>... types) {
        Digest digest = new Digest();
        Stream.of(types)
                .forEach(type ->
                        beside(type).forEach((path, content) -> digest.add(path).add(content)));
        return digest.hex();
    }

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

    static SortedMap<String, byte[]> filesUnder(Path root) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root.resolve("marker"))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
