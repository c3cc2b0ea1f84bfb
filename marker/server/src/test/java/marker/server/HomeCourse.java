package marker.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.course.ledger.Decisions;
import marker.course.ledger.Ledger;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.testing.Folders;
import marker.server.demo.UploadSender;
import marker.server.upload.UploadedFile;
import org.junit.jupiter.api.BeforeEach;

/** A course with no git host, in which "one" and "two" work alone and "left" and "right" are a group. */
abstract class HomeCourse extends RigTest {
    static final Instant DEADLINE = Instant.parse("2127-01-19T17:00:00Z");
    static final String ASSIGNMENT = "words, uploads: true, deadline: 2127-01-19 17:00";

    @BeforeEach
    void enrol() throws IOException {
        rig.environment.remove(Secrets.WEBHOOK_VARIABLE);
        Folders.write(rig.folder.resolve("roster.csv"), """
                student,email,group,github
                one,One@example.org,,two-on-github
                two,two@example.org,,
                left,left@example.org,Team A,
                right,,Team A,
                """);
        rig.course("", ASSIGNMENT);
    }

    String home(String student) {
        return rig.server.homeOf(student).orElseThrow().getPath();
    }

    static UploadedFile file(String path, String text) {
        return new UploadedFile(path, text.getBytes(UTF_8));
    }

    HttpResponse<String> send(String student, UploadedFile... files) throws Exception {
        return UploadSender.send(rig.server.address().resolve(home(student) + "work/words/uploads"), List.of(files));
    }

    /** Returns the path of the receipt. */
    String upload(String student, String text) throws Exception {
        return receiptOf(send(student, file("words.scala", text)));
    }

    static String receiptOf(HttpResponse<String> reply) {
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(303);
        return UploadSender.receiptOf(reply).orElseThrow().getPath();
    }

    static String commitOf(String receipt) {
        return receipt.replaceFirst(".*/(\\w+)/", "$1");
    }

    /** Where the link with that text leads. */
    String follow(String page, String text) throws Exception {
        Matcher link = Pattern.compile("href=\"([^\"]*)\">" + Pattern.quote(text) + "<")
                .matcher(rig.get(page).body());
        assertThat(link.find()).as(text).isTrue();
        return URI.create(page).resolve(link.group(1)).toString();
    }

    Optional<Report> finalReport(String student) {
        try (Ledger ledger = Ledger.open(rig.out())) {
            return ledger.finalReport("words", student);
        }
    }

    void awaitFinalMark(String student, String mark) {
        rig.skipUntil(
                () -> finalReport(student).map(Report::mark).map(Marks::text).equals(Optional.of(mark)));
    }

    void release() {
        try (Ledger ledger = Ledger.open(rig.out())) {
            ledger.decisions().record(new Decisions.Release("words", true, "staff", rig.clock.instant()));
        }
    }

    Path repositoryOf(String student) {
        return rig.out().resolve(".marker/uploads/words/students/" + student + ".git");
    }
}
