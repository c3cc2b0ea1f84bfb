package marker.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Where the marker keeps things between runs, and how it clears up. */
public final class Folders {
    private Folders() {}

    /** Holds toolchains and answer keys. Anything in it can be made again. */
    public static Path cache() {
        String chosen = System.getenv("MARKER_CACHE");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String caches = System.getenv("XDG_CACHE_HOME");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return (caches == null || caches.isBlank() ? Path.of(home, ".cache") : Path.of(caches))
                .resolve("marker")
                .toAbsolutePath();
    }

    /** Deletes as much of a temporary folder as it can; what is left does no harm. */
    public static void discard(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            folder.toFile().deleteOnExit();
        }
    }
}
