package marker.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockFileTest {
    @Test
    void oneHolderAtATimeHoweverTheFolderIsSpelt(@TempDir Path root) throws IOException {
        Path folder = Files.createDirectory(root.resolve("folder"));
        Path link = Files.createSymbolicLink(root.resolve("link"), folder);

        LockFile held = LockFile.take(folder, "lock");
        try (held) {
            assertThat(LockFile.tryToTake(link, "lock")).isEmpty();
            LockFile.tryToTake(link, "other").orElseThrow().close();
        }

        LockFile.tryToTake(link, "lock").orElseThrow().close();
    }
}
