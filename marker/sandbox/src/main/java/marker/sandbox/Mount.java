package marker.sandbox;

import java.nio.file.Path;

/** One entry of a sandbox's file system: {@code source} appears at {@code target}. */
record Mount(Kind kind, String source, String target) {
    enum Kind {
        READABLE,
        WRITABLE,
        DEVICE,
        LINK,
        /** An empty folder over one that an earlier entry showed. */
        HIDDEN
    }

    static Mount readable(Path source, String target) {
        return new Mount(Kind.READABLE, source.toString(), target);
    }

    static Mount link(String source, String target) {
        return new Mount(Kind.LINK, source, target);
    }
}
