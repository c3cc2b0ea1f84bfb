package marker.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChildProcessTest {
    private static final Path FOLDER = Path.of("/");

    /** A sandbox's first process keeps this environment, where the program could read it under /proc. */
    @Test
    void itGetsNoneOfTheMarkersEnvironment() throws IOException, InterruptedException {
        assertThat(System.getenv()).isNotEmpty();
        ChildProcess child = ChildProcess.start(List.of("/usr/bin/env"), FOLDER);
        try (InputStream output = child.output();
                InputStream errors = child.errors()) {
            assertThat(output).isEmpty();
            assertThat(errors).isEmpty();
            assertThat(child.process().waitFor()).isZero();
        }
    }

    @Test
    void whatItWroteCanBeReadAfterItHasEnded() throws IOException, InterruptedException {
        ChildProcess child = ChildProcess.start(List.of("/bin/sh", "-c", "printf out; printf err >&2; exit 3"), FOLDER);
        assertThat(child.process().waitFor()).isEqualTo(3);
        try (InputStream output = child.output();
                InputStream errors = child.errors()) {
            assertThat(output).hasContent("out");
            assertThat(errors).hasContent("err");
        }
    }

    @Test
    void aFailureToStartIsReported() {
        assertThatThrownBy(() -> ChildProcess.start(List.of("/no/such/program"), FOLDER))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("/no/such/program");
        assertThatThrownBy(() -> ChildProcess.start(List.of("/bin/sh"), Path.of("/no/such/folder")))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("/no/such/folder");
    }
}
