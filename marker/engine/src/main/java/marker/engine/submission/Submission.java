package marker.engine.submission;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.engine.support.Digest;
import marker.engine.support.MarkingException;

/** A student's files at one moment, in memory and in the order of their paths. */
public record Submission(List<SubmittedFile> files) {
    public static final int MAX_FILES = 50_000;
    public static final int MAX_SOURCE_BYTES = 1 << 20;
    public static final int MAX_TOTAL_SOURCE_BYTES = 32 << 20;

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
    }

    /** Gathers entries from any source under the same limits. Past one it throws {@link MarkingException}. */
    public static final class Builder {
        private static final Set<String> JUNK_FOLDERS = Set.of(
                "__MACOSX", ".git", ".scala-build", ".bloop", ".metals", ".bsp", ".idea", ".history", "$RECYCLE.BIN");
        private final Predicate<String> wanted;
        private final List<SubmittedFile> files = new ArrayList<>();
        private long sourceBytes;

        /** Only the files whose paths are {@code wanted} are read. */
        public Builder(Predicate<String> wanted) {
            this.wanted = wanted;
        }

        /** Whether a folder of this name is left by a tool or an operating system, and need not be entered. */
        public static boolean isJunkFolder(String name) {
            return JUNK_FOLDERS.contains(name);
        }

        public Builder file(String path, Content content) throws IOException {
            if (isJunk(path) || !wanted.test(path)) {
                return add(path, SubmittedFile.Kind.UNREAD, new byte[0]);
            }
            try (InputStream in = content.open()) {
                byte[] bytes = in.readNBytes(MAX_SOURCE_BYTES + 1);
                return bytes.length > MAX_SOURCE_BYTES
                        ? add(path, SubmittedFile.Kind.TOO_LARGE, new byte[0])
                        : add(path, SubmittedFile.Kind.SOURCE, bytes);
            }
        }

        public Builder source(String path, byte[] content) {
            return add(path, SubmittedFile.Kind.SOURCE, content);
        }

        public Builder symlink(String path) {
            return add(path, SubmittedFile.Kind.SYMLINK, new byte[0]);
        }

        public Builder submodule(String path) {
            return add(path, SubmittedFile.Kind.SUBMODULE, new byte[0]);
        }

        public Submission build() {
            return new Submission(
                    files.stream().filter(file -> !isJunk(file.path())).toList());
        }

        private Builder add(String path, SubmittedFile.Kind kind, byte[] content) {
            files.add(new SubmittedFile(path, kind, content));
            sourceBytes += content.length;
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

        private static boolean isJunk(String path) {
            return Stream.of(path.split("/", -1))
                    .anyMatch(name -> isJunkFolder(name) || name.startsWith("._") || name.equals(".DS_Store"));
        }
    }
}
