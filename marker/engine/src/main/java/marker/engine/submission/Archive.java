package marker.engine.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static marker.engine.submission.Archives.require;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** Reads one archive into memory. No entry is ever written to disk under its own name, and no link is followed. */
final class Archive {
    /** A jar with more is a library. */
    private static final int MAX_SOURCES_IN_A_JAR = 100;
    /** The library holds all of a tar's header in memory. */
    private static final int MAX_HEADER_BYTES = 256 << 10;

    private final String path;
    private final int depth;
    private final Archives all;
    private final Map<String, List<SubmittedFile>> entries = new LinkedHashMap<>();
    private @Nullable String fault;
    private long roomForHeader = Long.MAX_VALUE;

    Archive(String path, int depth, Archives all) {
        this.path = path;
        this.depth = depth;
        this.all = all;
    }

    List<SubmittedFile> read(Submission.Content content) throws IOException {
        try (ArchiveCopy copy = ArchiveCopy.of(content)) {
            readOrRefuse(copy);
        }
        if (isALibrary()) {
            return List.of();
        }
        return Stream.concat(
                        entries.values().stream().flatMap(List::stream),
                        Stream.ofNullable(fault).map(words -> SubmittedFile.faultyArchive(path, words)))
                .toList();
    }

    private boolean isALibrary() {
        return EntryPaths.isJar(path) && entries.size() > MAX_SOURCES_IN_A_JAR;
    }

    private void readOrRefuse(ArchiveCopy copy) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(copy.file()))) {
            Packing packing = Packing.of(in);
            // A zip's directory is at its end, and anything may come before it.
            if (packing == Packing.ZIP || (packing == Packing.OTHER && EntryPaths.isJar(path))) {
                readZip(copy);
            } else {
                require(packing != Packing.OTHER, "it is damaged, or is not a zip, jar, tar, gz, bz2 or xz");
                readStream(packing.unpacked(in));
            }
        } catch (Archives.Refusal | UncheckedIOException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new Archives.Refusal(wordsFor(e));
        }
    }

    private void readZip(ArchiveCopy copy) throws IOException {
        require(
                copy.zipEntries() <= 2 * Submission.MAX_FILES,
                "it holds more than " + Submission.MAX_FILES + " entries");
        try (ZipFile zip = ZipFile.builder().setPath(copy.file()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                add(EntryPaths.of(entry), entry.isUnixSymlink(), () -> counted(new ZipContent(zip, entry).open()));
            }
        }
    }

    private void readStream(InputStream unpacked) throws IOException {
        try (InputStream in = new BufferedInputStream(counted(unpacked))) {
            if (Packing.of(in) == Packing.TAR) {
                readTar(new TarArchiveInputStream(in, ISO_8859_1.name()));
                // The checksum comes last.
                in.transferTo(OutputStream.nullOutputStream());
            } else {
                add(nameOfTheContent(unpacked, Packing.of(in)), false, () -> in);
            }
        }
    }

    private void readTar(TarArchiveInputStream tar) throws IOException {
        for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
            require(entry.isCheckSumOK(), "its checksum is wrong");
            if (entry.isSparse()) {
                all.countUnpacked(Math.max(0, entry.getRealSize()));
            }
            if (!entry.isDirectory()) {
                add(
                        EntryPaths.of(entry),
                        entry.isSymbolicLink() || entry.isLink(),
                        () -> CloseShieldInputStream.wrap(tar));
            }
            tar.transferTo(OutputStream.nullOutputStream());
        }
    }

    private @Nullable TarArchiveEntry next(TarArchiveInputStream tar) throws IOException {
        roomForHeader = MAX_HEADER_BYTES;
        TarArchiveEntry entry = tar.getNextEntry();
        roomForHeader = Long.MAX_VALUE;
        return entry;
    }

    /** A lone compressed file has its own name in front of the ending, unless it was renamed. */
    private String nameOfTheContent(InputStream unpacked, Packing packing) {
        String name = path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
        if (packing != Packing.OTHER) {
            return EntryPaths.isToBeOpened(name) ? name : path.substring(path.lastIndexOf('/') + 1);
        }
        return (unpacked instanceof GzipCompressorInputStream gzip && !all.wants(path + "/" + name))
                ? requireNonNullElse(gzip.getMetaData().getFileName(), name)
                : name;
    }

    private void add(String entry, boolean isLink, Submission.Content content) throws IOException {
        String name = String.join("/", EntryPaths.namesIn(entry));
        String whole = path + "/" + name;
        if (name.isEmpty() || EntryPaths.isFolder(entry) || Submission.Builder.isJunk(name)) {
            return;
        } else if (!EntryPaths.isSound(whole)) {
            fault = "holds entries with paths that are not valid or lead outside it, and they were skipped";
            return;
        } else if (EntryPaths.isJar(path) && (isALibrary() || !all.wants(whole))) {
            return;
        }
        all.countEntry();
        List<SubmittedFile> files =
                isLink ? List.of(SubmittedFile.named(whole, SubmittedFile.Kind.SYMLINK)) : filesOf(whole, content);
        if (entries.put(whole, files) != null && all.wants(whole)) {
            fault = "holds " + name + " more than once, and only the last was read";
        }
    }

    private List<SubmittedFile> filesOf(String whole, Submission.Content content) throws IOException {
        if (EntryPaths.isToBeOpened(whole)) {
            return all.open(whole, content, depth + 1);
        } else if (!all.wants(whole)) {
            return List.of(SubmittedFile.named(whole, SubmittedFile.Kind.UNREAD));
        }
        SubmittedFile file = SubmittedFile.read(whole, content);
        all.countSource(file.content().length);
        return List.of(file);
    }

    private InputStream counted(InputStream unpacked) {
        return new ProxyInputStream(unpacked) {
            @Override
            protected void afterRead(int count) throws IOException {
                roomForHeader -= Math.max(0, count);
                require(roomForHeader >= 0, "it is damaged");
                all.countUnpacked(Math.max(0, count));
            }

            /** By reading, so that it is counted. */
            @Override
            public long skip(long count) throws IOException {
                return readNBytes((int) Math.min(count, MAX_HEADER_BYTES)).length;
            }
        };
    }

    /** The libraries' messages name temporary files, which would make each reading a new submission. */
    private static String wordsFor(Exception failure) {
        String message = requireNonNullElse(failure.getMessage(), "");
        if (message.startsWith("it ") || message.startsWith("its ")) {
            return message;
        }
        return failure instanceof EOFException
                ? "it is incomplete"
                : "it is damaged, or is packed in a way that is not supported";
    }
}
