package marker.probe;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import marker.protocol.wire.ShellWords;

/** The {@code java} and {@code javac} that commands find. Left alone, a JVM sizes its heap and its threads by the host. */
final class JavaTools {
    private JavaTools() {}

    static void install(Path bin) throws IOException {
        List<String> common = List.of(
                "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:ActiveProcessorCount=2",
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US");
        List<String> forPrograms = new ArrayList<>(common);
        forPrograms.addAll(FixedOrder.JVM_OPTIONS);
        forPrograms.add("-javaagent:" + writeAgent(bin.resolve("fixed-order.jar")));
        writeScript(bin, "java", forPrograms);
        writeScript(bin, "javac", common.stream().map(option -> "-J" + option).toList());
    }

    private static Path writeAgent(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", FixedOrder.class.getName());
        String path = FixedOrder.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream agent = requireNonNull(FixedOrder.class.getResourceAsStream("/" + path))) {
            out.putNextEntry(new ZipEntry(path));
            agent.transferTo(out);
        }
        return jar;
    }

    private static void writeScript(Path bin, String tool, List<String> options) throws IOException {
        String real = Path.of(System.getProperty("java.home"), "bin", tool).toString();
        String command = Stream.concat(Stream.of(real), options.stream())
                .map(ShellWords::quoted)
                .collect(joining(" "));
        Files.setPosixFilePermissions(
                Files.writeString(bin.resolve(tool), "#!/bin/sh\nexec " + command + " \"$@\"\n"),
                PosixFilePermissions.fromString("rwx------"));
    }
}
