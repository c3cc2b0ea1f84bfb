package marker.jvm.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import marker.common.AtomicFiles;

/**
 * Files in the cache that were found to be as they were written.
 *
 * @param stamps what the file system said of each just before that, so that a later change is quick to see
 */
public record CheckedFiles(Map<Path, String> stamps) {
    static final CheckedFiles NONE = new CheckedFiles(Map.of());

    private static final int BUFFER_BYTES = 1 << 16;

    /** Writes a list of the checksums of these files, which lie beside it. */
    static void record(Path list, List<String> names) throws IOException {
        AtomicFiles.write(list, listing(list, names).getBytes(UTF_8));
    }

    /** Nothing if the list, or a file on it, is missing or damaged. */
    static Optional<CheckedFiles> check(Path list) {
        try {
            String recorded = Files.readString(list);
            List<String> names = recorded.lines()
                    .skip(1)
                    .map(line -> line.substring(line.indexOf(' ') + 1))
                    .toList();
            Map<Path, String> stamps = new LinkedHashMap<>();
            names.forEach(name -> stamps.put(list.resolveSibling(name), stampOf(list.resolveSibling(name))));
            return recorded.equals(listing(list, names)) ? Optional.of(new CheckedFiles(stamps)) : Optional.empty();
        } catch (IOException | InvalidPathException missingOrDamaged) {
            return Optional.empty();
        }
    }

    List<String> names() {
        return stamps.keySet().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
    }

    CheckedFiles and(CheckedFiles others) {
        Map<Path, String> all = new LinkedHashMap<>(stamps);
        all.putAll(others.stamps);
        return new CheckedFiles(all);
    }

    boolean areUnchanged() {
        return stamps.entrySet().stream()
                .allMatch(file -> stampOf(file.getKey()).equals(file.getValue()));
    }

    /** The count comes first, so that a list that was cut short is noticed. */
    private static String listing(Path list, List<String> names) throws IOException {
        StringBuilder text = new StringBuilder(names.size() + "\n");
        byte[] buffer = new byte[BUFFER_BYTES];
        for (String name : names) {
            CRC32C checksum = new CRC32C();
            // Unlike a channel, this stream does not take an interrupt for damage.
            try (InputStream in = new FileInputStream(list.resolveSibling(name).toFile())) {
                for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                    checksum.update(buffer, 0, length);
                }
            }
            text.append(checksum.getValue()).append(' ').append(name).append('\n');
        }
        return text.toString();
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.size() + " " + facts.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + facts.fileKey() + " "
                    + Files.isReadable(file);
        } catch (IOException missing) {
            return "";
        }
    }
}
