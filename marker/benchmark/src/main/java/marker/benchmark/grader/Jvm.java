package marker.benchmark.grader;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marker.common.Threads;

/** A JVM that has run to its end, with no sandbox: it only ever meets the benchmark's own solutions. */
record Jvm(int exitStatus, double seconds) {

    static Jvm run(List<String> options, List<String> arguments, Path log) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(arguments);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        try {
            return new Jvm(process.waitFor(), (System.nanoTime() - start) / 1e9);
        } catch (InterruptedException e) {
            process.destroy();
            throw Threads.interrupted(e);
        }
    }
}
