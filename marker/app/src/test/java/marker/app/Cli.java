package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs the real launcher, as a user would. */
record Cli(int exit, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("project.root"));

    static Cli marker(Object... arguments) {
        return run(
                ROOT,
                Map.of(),
                Stream.concat(Stream.of(ROOT.resolve("bin/marker")), Stream.of(arguments))
                        .toArray());
    }

    static Cli run(Path folder, Map<String, String> environment, Object... command) {
        try {
            Path out = Files.createTempFile(Path.of("target"), "out", ".txt");
            Path err = Files.createTempFile(Path.of("target"), "err", ".txt");
            ProcessBuilder builder =
                    builder(folder, command).redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            return new Cli(process.waitFor(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static ProcessBuilder builder(Path folder, Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(String::valueOf).toList()).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("PATH", ROOT.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        return builder;
    }

    /** Skips the test on a machine with no sandbox, but never in CI. */
    Cli succeeded() {
        Assumptions.assumeFalse(err.contains("No sandbox works here") && System.getenv("CI") == null, err);
        assertThat(exit).as(out + err).isZero();
        return this;
    }
}
