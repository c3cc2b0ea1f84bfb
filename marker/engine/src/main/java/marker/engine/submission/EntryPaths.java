package marker.engine.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** The paths of archives, and of the entries in them. */
public final class EntryPaths {
    /** What Windows uses for western languages; it agrees with the zip format's own code page on the common letters. */
    private static final Charset LEGACY = Charset.forName("IBM850");

    private static final int MAX_CHARACTERS = 4096;
    private static final Pattern ARCHIVE =
            Pattern.compile("(?i)\\.(zipx?|jar|tar|tgz|tbz2?|txz|gz|gzip|bz2|xz|7z|rar|zst|tzst|lz|lzma)(?=/|\\z)");

    private static final Pattern LIBRARY = Pattern.compile("(?i)(^|/)(libs?|librar(y|ies))/([^/]+/){0,9}[^/]+\\.jar$");

    private EntryPaths() {}

    public static String of(ZipArchiveEntry entry) {
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                ? decoded(entry.getRawName(), LEGACY)
                : entry.getName();
    }

    /** For a tar that is read as ISO 8859-1, which keeps a name's bytes. Its extended headers are UTF-8 all the same. */
    static String of(TarArchiveEntry entry) {
        String name = entry.getName();
        return name.chars().allMatch(c -> c <= 0xFF) ? decoded(name.getBytes(ISO_8859_1), ISO_8859_1) : name;
    }

    /** The folders and the file name. A path that starts at the root is taken to start in the archive. */
    public static List<String> namesIn(String entry) {
        return Stream.of(entry.split("[/\\\\]", -1))
                .filter(name -> !name.isEmpty() && !name.equals("."))
                .toList();
    }

    public static boolean isFolder(String entry) {
        return entry.endsWith("/") || entry.endsWith("\\");
    }

    public static boolean isSound(String path) {
        return path.length() <= MAX_CHARACTERS && !namesIn(path).contains("..") && path.indexOf('\0') < 0;
    }

    /** Not libraries, or the archives that a build made. */
    static boolean isToBeOpened(String path) {
        return ARCHIVE.matcher(path).results().anyMatch(ending -> ending.end() == path.length())
                && !LIBRARY.matcher(path).find()
                && !ProjectFiles.isBuildOutput(path);
    }

    static boolean isJar(String path) {
        return path.toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    static boolean isInAJar(String path) {
        return isJar(archiveOf(path));
    }

    /** The innermost archive that holds the file; empty if none does. */
    static String archiveOf(String path) {
        return path.substring(0, endsOfArchives(path).reduce(0, Math::max));
    }

    /** How many archives are round the file. */
    static int nestingOf(String path) {
        return (int) endsOfArchives(path).count();
    }

    private static Stream<Integer> endsOfArchives(String path) {
        return ARCHIVE.matcher(path).results().map(ending -> ending.end()).filter(end -> end < path.length());
    }

    /** Many tools write UTF-8 without saying so. */
    private static String decoded(byte[] name, Charset otherwise) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(name)).toString();
        } catch (CharacterCodingException e) {
            return new String(name, otherwise);
        }
    }
}
