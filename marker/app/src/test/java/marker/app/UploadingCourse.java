package marker.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.AtomicFiles;
import marker.common.Digest;
import marker.course.ledger.Ledger;
import marker.course.ledger.Push;
import marker.course.testing.Folders;
import marker.server.demo.UploadSender;
import marker.server.upload.UploadedFile;

/** A served Python course with no git host. Its students are s0, s1 and so on. */
final class UploadingCourse extends ServerProcess {
    static final String FILE = "sums.py";
    static final String RIGHT = "def double(n):\n    return 2 * n\n\n\ndef mean(a, b):\n    return (a + b) / 2\n";
    static final String TRUNCATES = RIGHT.replace("/ 2", "// 2");

    private static final String STAFF_TOKEN = "the-token-of-the-staff";

    private final Map<String, String> homes = new HashMap<>();

    /** An upload for which the student was given a receipt. */
    record Received(int student, String source, String receipt) {
        String commit() {
            return receipt.replaceFirst(".*/(\\w+)/", "$1");
        }
    }

    UploadingCourse(Path folder, int students) throws IOException {
        super(folder);
        Files.writeString(
                folder.resolve("roster.csv"),
                IntStream.range(0, students)
                        .mapToObj(i -> "s" + i + ",s" + i + "@example.org\n")
                        .collect(joining("", "student,email\n", "")));
        Folders.write(folder.resolve("sums").resolve(FILE), RIGHT);
        Folders.write(folder.resolve("sums/assignment.yaml"), """
                title: Sums
                language: python 3
                parts:
                  - file: sums.py
                    tasks:
                      - {title: double, marks: 4, checks: [double(2), {call: double(7311), hidden: true}]}
                      - {title: mean, marks: 6, checks: ['mean(1, 2)']}
                """);
        set("", "2127-01-19 17:00");
    }

    void set(String settings, String deadline) throws IOException {
        AtomicFiles.write(
                courseFile(),
                ("roster: roster.csv\ntimezone: UTC\nuploads: true\n" + settings
                                + "\nassignments:\n  - path: sums\n    deadline: " + deadline + "\n")
                        .getBytes(UTF_8));
    }

    void start() throws Exception {
        startWith(Map.of("MARKER_STAFF_TOKEN", STAFF_TOKEN));
    }

    /** As staff would, to hand them out. */
    void fetchLinks() throws IOException {
        var connection = address().resolve("/staff/home-links.csv").toURL().openConnection();
        connection.setRequestProperty("Authorization", "Bearer " + STAFF_TOKEN);
        try (InputStream in = connection.getInputStream()) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(row -> row.split(",", -1))
                    .forEach(row -> homes.put(row[0], URI.create(row[3]).getPath()));
        }
    }

    /** Empty if the server did not answer. */
    Optional<Received> upload(int student, String source, UploadedFile... others) throws InterruptedException {
        try {
            HttpResponse<String> reply = UploadSender.send(
                    address().resolve(homes.get("s" + student) + "work/sums/uploads"),
                    Stream.concat(Stream.of(new UploadedFile(FILE, source.getBytes(UTF_8))), Stream.of(others))
                            .toList());
            return Optional.of(new Received(
                    student,
                    source,
                    UploadSender.receiptOf(reply)
                            .orElseThrow(() -> new AssertionError(reply.body()))
                            .getPath()));
        } catch (IOException serverIsDown) {
            return Optional.empty();
        }
    }

    /** Whether the ledger has it, and its receipt leads to the very text that was sent. */
    boolean holds(Received upload, Ledger ledger) {
        try {
            return ledger.pushes().of("uploads:sums/students/s" + upload.student()).stream()
                            .anyMatch(push -> push.source() == Push.Source.UPLOAD
                                    && upload.commit().equals(push.commit()))
                    && get(upload.receipt())
                            .contains(Digest.sha256sum(upload.source().getBytes(UTF_8)))
                    && get(upload.receipt() + "files/0").equals(upload.source());
        } catch (IOException gone) {
            return false;
        }
    }
}
