package marker.server.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.engine.AssignmentMarker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.toolchain.SandboxedTools;
import marker.sandbox.SandboxChoice;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssignmentMarkersTest {
    @Test
    @Tag("slow")
    void aDeadlineCanNameATaskThatTheSuiteGives(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("assignment.yaml"), "language: java 17");
        Files.writeString(folder.resolve("One.java"), "class One { static int get() { return 1; } }");
        Files.writeString(
                folder.resolve("Checks.java"),
                "public class Checks extends junit.framework.TestCase { public void testOne() { assertEquals(1, One.get()); } }");
        Assignment scheme = Assignment.read(folder, Overrides.NONE);

        try (SandboxedTools tools = new SandboxedTools(SandboxChoice.NONE, step -> {})) {
            assertThat(new AssignmentMarkers(scheme, scheme, "")
                            .taskIds(true, whole -> AssignmentMarker.open(whole, tools)))
                    .containsExactly("Checks");
        }
    }
}
