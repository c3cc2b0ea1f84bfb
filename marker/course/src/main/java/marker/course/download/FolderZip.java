package marker.course.download;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.course.git.LocalRepository;
import marker.engine.submission.Submission;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A folder of student folders, or a download that was unpacked, on its way into a zip. Only a student's own folder may be a link. */
final class FolderZip {
    private static final int MAX_ENTRIES = 1_000_000;

    /** With a folder around everything, a lone student's folder cannot be taken for that. */
    private static final String TOP = "submissions/";

    private final Path folder;
    private final Path out;

    /** By their names in the zip. That of a folder ends in a slash. */
    private final SortedMap<String, Path> entries = new TreeMap<>();

    /** The output folder is left out, if it lies inside. */
    FolderZip(Path folder, Path out) throws IOException {
        this.folder = folder;
        this.out = out.toAbsolutePath().normalize();
        for (Path child : childrenOf(folder)) {
            if (!Files.exists(child)) {
                throw new BadInputException(child + " is a link to nowhere; mend it, or remove it");
            }
            if (LocalRepository.isBare(child)) {
                throw new BadInputException(
                        child + " is a bare git repository; name repositories in a roster, and remove `submissions`");
            }
            if (!nameOf(child).startsWith(".")
                    && !this.out.startsWith(child.toAbsolutePath().normalize())) {
                add(nameOf(child), child.toRealPath());
            }
        }
    }

    String digest() throws IOException {
        Digest digest = new Digest();
        for (Map.Entry<String, Path> entry : entries.entrySet()) {
            digest.add(entry.getKey());
            if (Files.isRegularFile(entry.getValue(), LinkOption.NOFOLLOW_LINKS)) {
                digest.add(digestOf(entry.getValue()));
            }
        }
        return digest.hex();
    }

    static String digestOf(Path file) throws IOException {
        Digest digest = new Digest();
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] block = in.readNBytes(1 << 20); block.length > 0; block = in.readNBytes(1 << 20)) {
                digest.add(block);
            }
        }
        return digest.hex();
    }

    long bytes() throws IOException {
        long bytes = 0;
        for (Path path : entries.values()) {
            bytes += Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS) ? Files.size(path) : 0;
        }
        return bytes;
    }

    void writeTo(Path file) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Path> each : entries.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(TOP + each.getKey());
                if (Files.isSymbolicLink(each.getValue())) {
                    entry.setUnixMode(UnixStat.LINK_FLAG | UnixStat.DEFAULT_LINK_PERM);
                }
                zip.putArchiveEntry(entry);
                if (Files.isRegularFile(each.getValue(), LinkOption.NOFOLLOW_LINKS)) {
                    Files.copy(each.getValue(), zip);
                }
                zip.closeArchiveEntry();
            }
        }
    }

    private void add(String name, Path path) throws IOException {
        if (entries.size() >= MAX_ENTRIES) {
            throw new BadInputException(
                    folder + " holds more than " + MAX_ENTRIES + " files; remove build output from it");
        }
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            entries.put(name + "/", path);
            for (Path child : Submission.Builder.isJunkFolder(nameOf(path)) ? List.<Path>of() : childrenOf(path)) {
                add(name + "/" + nameOf(child), child);
            }
        } else if (Files.isSymbolicLink(path) || Files.isRegularFile(path)) {
            entries.put(name, path);
        }
    }

    private static List<Path> childrenOf(Path parent) throws IOException {
        try (Stream<Path> children = Files.list(parent)) {
            return children.toList();
        }
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}
