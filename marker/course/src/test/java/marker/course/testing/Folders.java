package marker.course.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import marker.course.student.Snapshot;
import marker.engine.submission.SubmittedFile;

public final class Folders {
    private Folders() {}

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Each path with its content, or with its kind where it has none. */
    public static Map<String, String> contents(Snapshot snapshot) {
        return snapshot.submission().files().stream()
                .collect(Collectors.toMap(
                        SubmittedFile::path,
                        file -> file.kind() == SubmittedFile.Kind.SOURCE
                                ? new String(file.content(), UTF_8)
                                : file.kind().name()));
    }

    public static boolean isScala(String path) {
        return path.endsWith(".scala");
    }
}
