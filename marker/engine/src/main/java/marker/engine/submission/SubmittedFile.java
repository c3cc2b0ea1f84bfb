package marker.engine.submission;

/**
 * One entry of a submission.
 *
 * @param path relative, with forward slashes
 * @param content empty unless the kind is {@link Kind#SOURCE}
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

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
