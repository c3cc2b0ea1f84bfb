package marker.server.demo;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.course.report.ReportTask;
import marker.course.text.Wording;
import marker.server.Secrets;
import marker.server.Server;
import marker.server.hook.PushEvent;
import marker.server.hook.PushSender;
import marker.server.hook.Secret;
import marker.server.upload.UploadedFile;

/** Plays both the student and GitHub against a real server. */
public final class Demo {
    private static final long POLL_MILLIS = 100;

    private final DemoCourse course;
    private final Consumer<String> say;
    private final String webhookSecret = Secret.random();
    private final String staffToken = Secret.random();
    private String latest = PushEvent.NO_COMMIT;

    public Demo(DemoCourse course, Consumer<String> say) {
        this.course = course;
        this.say = say;
    }

    /** For the server. It holds none of the user's own tokens, so nothing is posted anywhere. */
    public Map<String, String> environment() {
        return Map.of(Secrets.WEBHOOK_VARIABLE, webhookSecret, Secrets.STAFF_VARIABLE, staffToken);
    }

    /** Makes two pushes and two uploads, and then a push whenever the user saves the file, until the thread is interrupted. */
    public void play(Server server) throws IOException, InterruptedException {
        URI report = server.reportOf(DemoCourse.ASSIGNMENT, DemoCourse.STUDENT).orElseThrow();
        PushSender github = new PushSender(server.address(), new Secret(webhookSecret));
        say.accept("The server is running a course with one student, from " + course.folder()
                + ". The student pushes twice:\n");
        for (String attempt : List.of("first-try.scala", "second-try.scala")) {
            Files.writeString(course.studentsFile(), DemoCourse.text(attempt));
            push(github, report);
        }
        URI home = server.homeOf(DemoCourse.STUDENT).orElseThrow();
        upload(server, home);
        byte[] pushed = Files.readAllBytes(course.studentsFile());
        say.accept("\nThe student's home:   " + home + "\nThe student's report: " + report + "\nThe staff pages:      "
                + server.address()
                + "/staff/ (token " + staffToken + ")\n\nOpen the report. Then earn the last mark by editing "
                + course.studentsFile()
                + "\nEach time you save, the file is pushed and the page updates.\nOr mend " + course.fileToUpload()
                + ", and upload it on the home page.\nCtrl-C stops the server.\n");
        while (true) {
            Thread.sleep(POLL_MILLIS);
            byte[] saved = saved().orElse(pushed);
            if (!Arrays.equals(saved, pushed)) {
                pushed = saved;
                push(github, report);
            }
        }
    }

    /** Empty while an editor has the file removed or emptied, half way through saving it. */
    private Optional<byte[]> saved() throws IOException {
        try {
            return Optional.of(Files.readAllBytes(course.studentsFile())).filter(bytes -> bytes.length > 0);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    private void push(PushSender github, URI page) throws IOException, InterruptedException {
        String before = latest;
        latest = course.push();
        long start = System.nanoTime();
        github.deliver(PushSender.push(DemoCourse.REPOSITORY, before, latest));
        awaitFeedback(page, latest, start);
    }

    private void upload(Server server, URI home) throws IOException, InterruptedException {
        say.accept(
                "\nThe second assignment needs no git. The student uploads a file, at first under the wrong name:\n");
        URI action = home.resolve("work/" + DemoCourse.UPLOADED + "/uploads");
        byte[] work = Files.readAllBytes(course.fileToUpload());
        say.accept(UploadSender.send(action, List.of(new UploadedFile("word.scala", work)))
                .body()
                .indent(2));
        long start = System.nanoTime();
        HttpResponse<String> reply = UploadSender.send(action, List.of(new UploadedFile("words.scala", work)));
        say.accept(reply.body().indent(2));
        String receipt = UploadSender.receiptOf(reply)
                .orElseThrow(() -> new IOException(reply.body()))
                .getPath();
        awaitFeedback(
                server.reportOf(DemoCourse.UPLOADED, DemoCourse.STUDENT).orElseThrow(),
                receipt.replaceFirst(".*/(\\w+)/", "$1"),
                start);
    }

    private void awaitFeedback(URI page, String commit, long start) throws IOException, InterruptedException {
        // A save that changes nothing for git, or that fails to be marked, never shows as the latest report.
        for (int polls = 0; polls < 1200; polls++) {
            Optional<Report> report = read(page).filter(it -> commit.equals(it.commit()));
            if (report.isPresent()) {
                say.accept(String.format(
                        Locale.ROOT,
                        "  %s  after %.1f s  %s",
                        Wording.shortCommit(commit),
                        (System.nanoTime() - start) / 1e9,
                        describe(report.get())));
                return;
            }
            Thread.sleep(POLL_MILLIS);
        }
        say.accept("  " + Wording.shortCommit(commit) + "  has no feedback yet; the staff pages say why");
    }

    private static Optional<Report> read(URI page) throws IOException {
        try (InputStream in = page.resolve("report.json").toURL().openStream()) {
            return ReportJson.parse(in.readAllBytes());
        }
    }

    private static String describe(Report report) {
        if (report.mark() == null) {
            return "error: " + report.failure();
        }
        List<String> failing = report.tasks().stream()
                .filter(task -> !task.failedChecks().isEmpty())
                .map(ReportTask::title)
                .toList();
        return Marks.text(report.mark()) + "/" + Marks.text(report.outOf())
                + (failing.isEmpty() ? "" : "  look at: " + String.join(", ", failing));
    }
}
