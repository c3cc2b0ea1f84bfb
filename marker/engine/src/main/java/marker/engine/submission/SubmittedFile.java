package marker.engine.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import marker.common.Digest;
import marker.engine.language.Languages;

/**
 * One entry of a submission.
 *
 * @param path relative, with forward slashes; an archive is one of its folders, as in {@code cw.zip/Sum.java}
 * @param content that of a {@link Kind#SOURCE}; otherwise empty, or what is {@linkplain #fault() wrong with an archive}
 */
public record SubmittedFile(String path, Kind kind, byte[] content) {

    public enum Kind {
        SOURCE,
        /** A file that no part of the assignment could use; only its name is kept. */
        UNREAD,
        TOO_LARGE,
        SYMLINK,
        SUBMODULE
    }

    static SubmittedFile named(String path, Kind kind) {
        return new SubmittedFile(path, kind, new byte[0]);
    }

    static SubmittedFile faultyArchive(String path, String fault) {
        return new SubmittedFile(path, Kind.UNREAD, fault.getBytes(UTF_8));
    }

    static SubmittedFile read(String path, Submission.Content content) throws IOException {
        int limit = maxBytesOf(path);
        if (content.size() > limit && !FileKinds.isDocument(path)) {
            return named(path, Kind.TOO_LARGE);
        }
        try (InputStream in = content.open()) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit && FileKinds.isDocument(path)) {
                // A person reads it, and must be told if it is replaced. Its size and its start are enough to tell.
                return new SubmittedFile(
                        path, Kind.TOO_LARGE, (content.size() + " " + Digest.sha256sum(bytes)).getBytes(UTF_8));
            }
            return bytes.length > limit ? named(path, Kind.TOO_LARGE) : new SubmittedFile(path, Kind.SOURCE, bytes);
        }
    }

    static int maxBytesOf(String path) {
        return Submission.MAX_SOURCE_BYTES
                * Languages.ofFile(path)
                        .map(language -> language.layout().timesTheUsualSize(path))
                        .orElse(1);
    }

    /** Why an archive, or some of it, was not read. It follows the archive's name in a sentence. */
    public Optional<String> fault() {
        return (kind == Kind.UNREAD && content.length > 0) ? Optional.of(new String(content, UTF_8)) : Optional.empty();
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** A file's text as its language reads it. That differs from what was saved only for a notebook. */
    public static String codeIn(String path, String text) {
        return Languages.ofFile(path)
                .map(language -> language.source(path, text).text())
                .orElse(text);
    }
}
