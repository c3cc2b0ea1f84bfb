package marker.benchmark.grader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.engine.language.OwnFiles;
import marker.jvm.toolchain.Jars;

/** {@link CheckRunner} in a jar, since a class-data archive cannot be made from a folder of classes. */
final class CheckRunnerJar {
    private CheckRunnerJar() {}

    static Path in(Path folder) throws IOException {
        Path jar = Files.createDirectories(folder).resolve("runner.jar");
        return Files.exists(jar) ? jar : Files.write(jar, Jars.of(OwnFiles.beside(CheckRunner.class)));
    }
}
