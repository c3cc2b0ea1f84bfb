package marker.engine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import marker.common.AtomicFiles;
import marker.common.BadInputException;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.language.Languages;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.submission.Submission;
import marker.engine.toolchain.SandboxedTools;
import marker.sandbox.SandboxChoice;
import marker.toy.ToyLanguage;
import org.junit.jupiter.api.Assumptions;

/** Small assignments on disk, marked with real compilers in a real sandbox that all tests share. */
public final class Schemes {
    public static final String SCALA_3 = "scala 3.7.4";
    public static final String SCALA_2 = "scala 2.13.18";
    private static final Map<SandboxChoice, SandboxedTools> TOOLS = new HashMap<>();
    private static final Map<List<String>, AssignmentMarker> MARKERS = new ConcurrentHashMap<>();

    private Schemes() {}

    /** The toy language runs from the tests' own class path, which no real sandbox shows. */
    public static SandboxedTools tools() {
        return tools(Languages.first() instanceof ToyLanguage ? SandboxChoice.NONE : SandboxChoice.AUTO);
    }

    /** Skips the test on a machine that lacks this sandbox, but never in CI. */
    public static synchronized SandboxedTools tools(SandboxChoice choice) {
        try {
            return TOOLS.computeIfAbsent(choice, wanted -> {
                SandboxedTools tools = new SandboxedTools(wanted, step -> {});
                Runtime.getRuntime().addShutdownHook(new Thread(tools::close));
                return tools;
            });
        } catch (BadInputException e) {
            Assumptions.assumeTrue(System.getenv("CI") != null, e.getMessage());
            throw e;
        }
    }

    /** A new folder with those files, given as paths and texts in turn. */
    public static Path folder(String... files) {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "schemes")), "scheme");
            for (int i = 0; i < files.length; i += 2) {
                AtomicFiles.write(folder.resolve(files[i]), files[i + 1].getBytes(UTF_8));
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A scheme for `work.scala`. Each task is its checks, as YAML list items; {@code top} is the top-level keys. */
    public static String yaml(String language, String top, String... tasks) {
        return "id: sample\nlanguage: " + language + "\n" + top + "\nparts:\n  - file: work.scala\n    tasks:\n"
                + Stream.of(tasks)
                        .map(checks -> "      - title: task\n        marks: 1\n        checks:\n" + checks.indent(10))
                        .collect(joining());
    }

    public static AssignmentMarker marker(String yaml, String reference) {
        List<String> scheme = List.of(yaml, reference);
        if (!MARKERS.containsKey(scheme)) {
            MARKERS.putIfAbsent(scheme, open(folder("assignment.yaml", yaml, "work.scala", reference), Mode.FINAL));
        }
        return MARKERS.get(scheme);
    }

    public static AssignmentMarker open(Path folder, Mode mode) {
        return AssignmentMarker.open(read(folder, mode), tools());
    }

    public static Assignment read(Path folder, Mode mode) {
        return Assignment.read(folder, new Overrides(mode, null, null));
    }

    public static Result mark(Marker marker, String work) {
        return marker.mark(submission("work.scala", work));
    }

    public static Submission submission(String... files) {
        Submission.Builder builder = new Submission.Builder(path -> true);
        for (int i = 0; i < files.length; i += 2) {
            builder.source(files[i], files[i + 1].getBytes(UTF_8));
        }
        return builder.build();
    }

    /** Such as "1 0 0.5", or the status and notes if it was not marked. */
    public static String marks(Result result) {
        return result.status() == Status.MARKED
                ? result.tasks().stream()
                        .map(task -> task.mark().stripTrailingZeros().toPlainString())
                        .collect(joining(" "))
                : result.status() + " " + notes(result);
    }

    public static String notes(Result result) {
        return result.notes().stream()
                .map(note -> "line " + note.line() + ": " + note.message() + " " + note.detail())
                .collect(joining("\n"));
    }

    public static CheckResult firstCheck(Result result, int task) {
        return result.tasks().get(task - 1).checks().get(0);
    }

    /** The text with a piece replaced, which must be there. */
    public static String edited(String text, String piece, String replacement) {
        assertThat(text).contains(piece);
        return text.replace(piece, replacement);
    }
}
