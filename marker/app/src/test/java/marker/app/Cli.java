package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** How a command ended. Unless a method says otherwise, it runs the real launcher, as a user would. */
record Cli(int exit, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("project.root"));

    static Cli marker(Object... arguments) {
        return run(
                ROOT,
                Map.of(),
                Stream.concat(Stream.of(ROOT.resolve("bin/marker")), Stream.of(arguments))
                        .toArray());
    }

    /** Saves the start of a JVM, for a test that needs no environment or working folder of its own. */
    static Cli inThisJvm(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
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

    /** Never true in CI, where it is no reason to skip a test. */
    boolean foundNoSandbox() {
        return (out + err).contains("No sandbox works here") && System.getenv("CI") == null;
    }

    /** Skips the test on a machine with no sandbox, but never in CI. */
    Cli succeeded() {
        Assumptions.assumeFalse(foundNoSandbox(), err);
        assertThat(exit).as(out + err).isZero();
        return this;
    }
}
