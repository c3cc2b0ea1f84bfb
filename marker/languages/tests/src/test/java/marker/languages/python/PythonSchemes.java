package marker.languages.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Assumptions;

/** Small Python assignments. A test that asks for one is skipped on a machine without Python, but never in CI. */
final class PythonSchemes {
    private PythonSchemes() {}

    static void requirePython(String... packages) {
        try {
            Language python = Languages.parse("python 3");
            for (String name : packages) {
                python = python.with(name);
            }
            Schemes.tools().compilers(python);
        } catch (MarkingException e) {
            Assumptions.assumeTrue(System.getenv("CI") != null, e.getMessage());
            throw e;
        }
    }

    /** A scheme for `work.py`. Each task is its checks, as YAML list items. */
    static String yaml(String top, String ofThePart, String... tasks) {
        return Schemes.yaml("python 3", "time-limit: 2s\nheap: 128m\n" + top, tasks)
                .replace("work.scala\n", "work.py\n" + ofThePart.indent(4));
    }

    /** The other files are paths and texts in turn. */
    static Path folder(String yaml, String reference, String... others) {
        requirePython();
        return Schemes.folder(Stream.concat(Stream.of("assignment.yaml", yaml, "work.py", reference), Stream.of(others))
                .toArray(String[]::new));
    }

    static AssignmentMarker marker(String yaml, String reference, String... others) {
        return Schemes.open(folder(yaml, reference, others), Mode.FINAL);
    }

    /** Makes `.venv` there, with no packages. The caller discards the folder that it links to, which the sandbox's user can reach. */
    static Path environmentIn(Path folder) throws IOException, InterruptedException {
        Assumptions.assumeTrue(
                Files.exists(Path.of("/usr/bin/python3")) || System.getenv("CI") != null,
                "/usr/bin/python3 is not installed");
        Path environment = Files.createTempDirectory(
                "environment", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
        assertThat(new ProcessBuilder("/usr/bin/python3", "-m", "venv", "--without-pip", environment.toString())
                        .start()
                        .waitFor())
                .isZero();
        Files.createSymbolicLink(folder.resolve(".venv"), environment);
        return environment;
    }

    static Result mark(Marker marker, String work) {
        return marker.mark(Schemes.submission("work.py", work));
    }
}
