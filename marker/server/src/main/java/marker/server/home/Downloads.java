package marker.server.home;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import marker.common.DecodedText;
import marker.course.student.StudentId;
import marker.server.page.Replies;
import marker.server.watch.StudentFiles;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Sends files to be saved. None is ever shown as a page of this server, where it could act as the student. */
final class Downloads {
    private static final int PLAIN_FILE = 0100644;
    private static final int PROGRAM = 0100755;

    private Downloads() {}

    static void brief(StudentFiles files, Context context) throws IOException {
        Path brief = files.brief().orElseThrow(NotFoundResponse::new);
        String name = String.valueOf(brief.getFileName());
        if (name.matches("(?i).*\\.(md|txt)")) {
            Replies.text(context, 200, DecodedText.of(Files.readAllBytes(brief)).text());
        } else {
            attach(context, name).result(Files.newInputStream(brief));
        }
    }

    static void kit(StudentFiles files, Context context) throws IOException {
        SortedMap<String, Path> kit = files.kit();
        if (kit.isEmpty()) {
            throw new NotFoundResponse();
        }
        String folder = new StudentId(files.assignment().id()).folderName();
        try (ZipArchiveOutputStream zip =
                new ZipArchiveOutputStream(attach(context, folder + ".zip").outputStream())) {
            for (Map.Entry<String, Path> file : kit.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(folder + "/" + file.getKey());
                entry.setUnixMode(Files.isExecutable(file.getValue()) ? PROGRAM : PLAIN_FILE);
                zip.putArchiveEntry(entry);
                Files.copy(file.getValue(), zip);
                zip.closeArchiveEntry();
            }
        }
    }

    static Context attach(Context context, String name) {
        String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A");
        return context.contentType(
                        name.toLowerCase(Locale.ROOT).endsWith(".pdf") ? "application/pdf" : "application/octet-stream")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                                + encoded);
    }
}
