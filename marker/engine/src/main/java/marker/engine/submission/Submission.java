package marker.engine.submission;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.common.MarkingException;

/** A student's files at one moment, in memory and in the order of their paths. */
public record Submission(List<SubmittedFile> files) {
    public static final int MAX_FILES = 50_000;
    public static final int MAX_SOURCE_BYTES = 1 << 20;
    public static final int MAX_TOTAL_SOURCE_BYTES = 32 << 20;
    static final int MAX_UNPACKED_BYTES = 256 << 20;

    public Submission {
        files = files.stream().sorted(Comparator.comparing(SubmittedFile::path)).toList();
    }

    /** Equal for two submissions only if marking cannot tell them apart. */
    public String digest() {
        Digest digest = new Digest();
        files.forEach(file -> digest.add(file.path()).add(file.kind().name()).add(file.content()));
        return digest.hex();
    }

    /** Opens a file's content, if it turns out to be needed. */
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;

        /** In bytes, or -1 if that is not known. What is known to be too large is never opened. */
        default long size() throws IOException {
            return -1;
        }
    }

    /** Gathers entries from any source under the same limits. Past one it throws {@link MarkingException}. */
    public static final class Builder {
        private static final Set<String> JUNK_FOLDERS = Set.of(
                "__MACOSX",
                ".git",
                ".scala-build",
                ".bloop",
                ".metals",
                ".bsp",
                ".idea",
                ".history",
                "$RECYCLE.BIN",
                ".venv",
                "site-packages",
                "__pycache__",
                ".ipynb_checkpoints",
                ".pytest_cache",
                ".mypy_cache");
        private final Predicate<String> wanted;
        private final List<SubmittedFile> files = new ArrayList<>();
        private final Archives archives;
        private long sourceBytes;
        private long bytesRead;

        /** Only the files whose paths are {@code wanted} are read. An archive is read as a folder of its name. */
        public Builder(Predicate<String> wanted) {
            this.wanted = wanted;
            this.archives = new Archives(wanted);
        }

        /** Whether a folder of this name is left by a tool or an operating system, and need not be entered. */
        public static boolean isJunkFolder(String name) {
            return JUNK_FOLDERS.contains(name);
        }

        public Builder file(String path, Content content) throws IOException {
            if (!isJunk(path) && EntryPaths.isToBeOpened(path)) {
                archives.add(path, content);
                return this;
            }
            if (isJunk(path) || !wanted.test(path)) {
                return add(SubmittedFile.named(path, SubmittedFile.Kind.UNREAD));
            }
            SubmittedFile file = SubmittedFile.read(path, content);
            // A zip may lie about its sizes, so a file that proves too large counts too.
            bytesRead += file.kind() == SubmittedFile.Kind.SOURCE ? file.content().length : MAX_SOURCE_BYTES;
            if (bytesRead > MAX_UNPACKED_BYTES) {
                throw new MarkingException("The submission's source files come to more than "
                        + (MAX_UNPACKED_BYTES >> 20) + " MB. Remove what is not coursework from it.");
            }
            return add(file);
        }

        public Builder source(String path, byte[] content) {
            return add(new SubmittedFile(path, SubmittedFile.Kind.SOURCE, content));
        }

        public Builder symlink(String path) {
            return add(SubmittedFile.named(path, SubmittedFile.Kind.SYMLINK));
        }

        public Builder submodule(String path) {
            return add(SubmittedFile.named(path, SubmittedFile.Kind.SUBMODULE));
        }

        public Submission build() {
            return new Submission(Stream.concat(
                            files.stream().filter(file -> !isJunk(file.path())), archives.files().stream())
                    .toList());
        }

        private Builder add(SubmittedFile file) {
            files.add(file);
            sourceBytes += file.content().length;
            if (files.size() > MAX_FILES) {
                throw new MarkingException("The submission holds more than " + MAX_FILES
                        + " files. Remove build output and libraries from it.");
            }
            if (sourceBytes > MAX_TOTAL_SOURCE_BYTES) {
                throw new MarkingException("The submission holds more than " + (MAX_TOTAL_SOURCE_BYTES >> 20)
                        + " MB of source code. Remove what is not coursework from it.");
            }
            return this;
        }

        static boolean isJunk(String path) {
            return Stream.of(path.split("/", -1))
                    .anyMatch(name -> isJunkFolder(name) || name.startsWith("._") || name.equals(".DS_Store"));
        }
    }
}
