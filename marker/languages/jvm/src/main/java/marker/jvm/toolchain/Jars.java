package marker.jvm.toolchain;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads and writes jars. The same files give the same bytes. */
public final class Jars {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int MAX_UNPACKED_BYTES = 512 << 20;

    private Jars() {}

    public static byte[] of(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes)) {
            Set<String> folders = new HashSet<>();
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                String path = file.getKey();
                for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                    if (folders.add(path.substring(0, slash))) {
                        jar.putNextEntry(entry(path.substring(0, slash + 1)));
                    }
                }
                jar.putNextEntry(entry(path));
                jar.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Its files, by their paths. An exception's message completes "it cannot be used, because". */
    static Map<String, byte[]> read(byte[] jar) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        int room = MAX_UNPACKED_BYTES;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(jar))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory() && room >= 0) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        byte[] content = in.readNBytes(room + 1);
                        room -= content.length;
                        files.putIfAbsent(entry.getName(), content);
                    }
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException("it is damaged, or is no zip file", e);
        }
        if (room < 0) {
            throw new IOException("it unpacks to more than " + (MAX_UNPACKED_BYTES >> 20) + " MB");
        }
        return files;
    }

    private static JarEntry entry(String path) {
        JarEntry entry = new JarEntry(path);
        entry.setTimeLocal(NO_TIME);
        return entry;
    }
}
