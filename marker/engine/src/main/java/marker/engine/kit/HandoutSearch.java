package marker.engine.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import marker.common.DecodedText;
import marker.engine.submission.FileKinds;

/** Looks for hidden checks and their files in the handout, which goes out as it is. Jars and zips are opened. */
final class HandoutSearch {
    private static final Pattern STRING = Pattern.compile("\"([^\"\\\\]{8,})\"");
    /** Anything shorter may be there by chance. */
    private static final int SHORTEST = 10;

    private static final int DEEPEST = 3;
    private static final int LARGEST_ENTRY = 32 << 20;

    private final Secrets secrets;
    private final Map<String, String> code = new TreeMap<>();
    private final Map<String, String> files = new TreeMap<>();
    private final Set<String> strings;

    HandoutSearch(Secrets secrets) {
        this.secrets = secrets;
        secrets.code().stream()
                .filter(line -> dense(line).length() >= SHORTEST && !line.matches("@\\w+\\(\"[^\"]*\"\\)"))
                .forEach(line -> code.put(dense(line), line));
        secrets.files().forEach((path, content) -> files.put(dense(content), path));
        files.remove("");
        this.strings = code.values().stream()
                .flatMap(line -> STRING.matcher(line).results())
                .map(string -> string.group(1))
                .collect(toSet());
    }

    void search(Map<String, byte[]> handout) {
        if (!code.isEmpty() || !files.isEmpty()) {
            handout.forEach((path, content) -> search(path, content, 0));
        }
    }

    private void search(String path, byte[] content, int depth) {
        String text = dense(content);
        if (files.containsKey(text)) {
            secrets.doubt(path, "this file of the handout is a copy of " + files.get(text));

        } else if (content.length > 2 && content[0] == 'P' && content[1] == 'K' && content[2] == 3) {
            searchArchive(path, content, depth);
        } else {
            String bytes = FileKinds.isCompiled(path) ? new String(content, ISO_8859_1) : "";
            Stream.concat(
                            code.entrySet().stream()
                                    .filter(line -> text.contains(line.getKey()))
                                    .map(Map.Entry::getValue),
                            strings.stream().filter(bytes::contains).map(string -> '"' + string + '"'))
                    .findFirst()
                    .ifPresent(found -> secrets.doubt(path, holds(found)));
        }
    }

    private void searchArchive(String path, byte[] content, int depth) {
        boolean whole = depth < DEEPEST;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content), ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); whole && entry != null; entry = zip.getNextEntry()) {
                search(path + "/" + entry.getName(), zip.readNBytes(LARGEST_ENTRY), depth + 1);
                whole = zip.read() < 0;
            }
        } catch (IOException | IllegalArgumentException damaged) {
            whole = false;
        }
        if (!whole) {
            secrets.doubt(path, "this archive in the handout could not be searched to its end");
        }
    }

    private static String holds(String line) {
        return "this file of the handout holds code of a hidden check: " + line.replaceAll("\\s+", " ");
    }

    private static String dense(byte[] content) {
        return dense(DecodedText.of(content).text());
    }

    private static String dense(String text) {
        return text.replaceAll("\\s+", "");
    }
}
