package marker.engine.language;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.common.MarkingException;

/** Reads the marker's own code, from its jars or its class folders. */
public final class OwnFiles {
    private OwnFiles() {}

    /** The marker's own files in the jar or folder that a class came from, by path. */
    public static SortedMap<String, byte[]> beside(Class<?> type) {
        try {
            Path source = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (Files.isDirectory(source)) {
                return under(source);
            }
            try (FileSystem jar = FileSystems.newFileSystem(source)) {
                return under(jar.getPath("/"));
            }
        } catch (IOException | URISyntaxException e) {
            throw new MarkingException("Cannot read the marker's own classes: " + e.getMessage(), e);
        }
    }

    /** The files in the folder `marker` there, by their paths from the root. */
    public static SortedMap<String, byte[]> under(Path root) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root.resolve("marker"))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
            }
        }
        return files;
    }

    /** Of the modules that those classes came from. */
    public static String digestBeside(List<Class<?>> types) {
        Digest digest = new Digest();
        types.forEach(
                type -> beside(type).forEach((path, content) -> digest.add(path).add(content)));
        return digest.hex();
    }
}
