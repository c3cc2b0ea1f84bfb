package marker.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marker.common.Digest;
import marker.common.Threads;
import marker.course.ledger.Ledger;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportNote;
import marker.course.testing.Extras;
import marker.server.demo.UploadSender;
import marker.server.upload.UploadedFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class UploadsTest extends HomeCourse {

    @Test
    void anUploadGetsAReceiptAndFeedbackAndTheLastOneInTimeIsMarked() throws Exception {
        rig.course("late: {per-day: 10%, days: 1}", ASSIGNMENT);
        rig.start();
        rig.clock.skipTo(DEADLINE.minusSeconds(3600));
        String receipt = receiptOf(send(
                "one",
                file("my work/words.scala", "first"),
                file("my work/.git/config", "x"),
                file("my work/notes é.txt", "")));
        String sums = Digest.sha256sum(new byte[0]) + "  notes é.txt\n" + Digest.sha256sum("first".getBytes(UTF_8))
                + "  words.scala\n";
        assertThat(rig.text(receipt))
                .contains(
                        "is stored.", "2127-01-19 16:00", "On time", "2 files", Digest.sha256sum(sums.getBytes(UTF_8)))
                .doesNotContain("config");
        assertThat(rig.get(receipt + "files/1").body()).isEqualTo("first");
        rig.until(() -> rig.text(receipt).contains("0.5 / 10 on the visible checks"));
        assertThat(rig.text(follow(home("one"), "Feedback")))
                .contains("On time", "· upload ")
                .doesNotContain(Rig.HIDDEN);
        String ofTheGroup = upload("left", "second");
        assertThat(rig.text(home("right") + "work/words/uploads/" + commitOf(ofTheGroup) + "/"))
                .contains("From left");

        rig.clock.skipTo(DEADLINE.plusSeconds(60));
        assertThat(rig.text(home("one"))).contains("If you upload now: 1 day late");
        String late = upload("one", "first second");
        assertThat(rig.text(late)).contains("1 day late");
        rig.clock.skipTo(DEADLINE.plus(Duration.ofDays(1)).plusSeconds(60));
        assertThat(rig.text(upload("two", "first second"))).contains("Does not count");
        awaitFinalMark("one", "9");
        awaitFinalMark("right", "9.5");
        awaitFinalMark("two", "0");
        rig.until(() -> rig.asStaff("/staff/").body().contains("Marked as of 2127-01-20"));
        assertThat(finalReport("one").orElseThrow().deadlines()).singleElement().satisfies(deadline -> {
            assertThat(deadline.commit()).isEqualTo(commitOf(late));
            assertThat(deadline.source()).isEqualTo(ReportDeadline.Source.UPLOAD);
            assertThat(deadline.flagged()).isFalse();
        });
        assertThat(rig.text(home("one"))).doesNotContain("Final mark", "Final report");

        release();
        assertThat(rig.text(home("one"))).contains("Final mark: 9 / 10");
        assertThat(rig.text(follow(home("right"), "Final report"))).contains(Rig.HIDDEN);
        assertThat(rig.github.statuses()).isEmpty();
        assertThat(rig.log).noneMatch(line -> line.contains("WARN") || line.contains(home("one")));
    }

    @Test
    void aMissingMisnamedOrEmptyFileIsPointedOutAtOnceEvenWhileTheServerStarts() throws Exception {
        rig.listen();
        assertThat(send("one", file("notes.txt", "first")).body()).contains("Warning: words.scala is missing");
        assertThat(send("one", file("words.class", "\0")).body()).contains("Warning: words.scala is missing");
        assertThat(send("one", file("words.scala", "first"), file("old/words.scala", "x"))
                        .body())
                .contains("more than one words.scala, and words.scala will be marked");
        assertThat(send("one", file("word.scala", "first")).body())
                .contains("There is no words.scala, but there is word.scala");
        assertThat(send("one", file("words.scala.txt", "def first = 1")).body())
                .contains("but there is words.scala.txt");
        assertThat(send("one", file("Words.scala", "def first = 1")).body()).contains("but there is Words.scala");
        assertThat(send("one", file("C:\\Users\\me\\words.scala", "first")).body())
                .endsWith("  words.scala\n");
        assertThat(rig.text(receiptOf(send("one", zip("work.zip", "cw/words.scala", "first")))))
                .contains("is stored.", "work.zip cw/words.scala");
        assertThat(send("one", zip("work.zip", "../words.scala", "first", "words.scala", "first"))
                        .body())
                .contains("lead outside it");
        assertThat(rig.text(receiptOf(send("one", file("words.scala", " ")))))
                .contains("check its files", "words.scala is empty");
        assertThat(rig.text(home("one"))).contains("In your latest upload: words.scala is empty", "Your receipts (10)");
        assertThat(rig.get(receiptOf(send("one", file("<img src=x>.txt", "")))).body())
                .contains("&lt;img src=x&gt;.txt")
                .doesNotContain("<img");
    }

    @Test
    void whatIsRefusedLeavesTheEarlierUploadStanding() throws Exception {
        rig.course("", "words, uploads: {max-size: 2 MB, max-files: 3}");
        rig.listen();
        String kept = upload("one", "first");
        UploadedFile right = file("words.scala", "second");
        refused(413, "more than 2 MB", right, new UploadedFile("data", new byte[2 << 20]));
        refused(413, "more than 2 MB", new UploadedFile("data", new byte[12 << 20]));
        refused(413, "more than 3 files", right, file("a", ""), file("b", ""), file("c", ""));
        refused(413, "larger than 1 MB", zip("work.zip", "words.scala", " ".repeat(5 << 20)));
        refused(400, "could not be opened", file("work.rar", "Rar!"));
        refused(
                400,
                "could not be opened",
                new UploadedFile(
                        "work.zip",
                        Arrays.copyOf(zip("", "words.scala", "first").content(), 60)));
        refused(400, "no file of yours", file("", ""), file(".DS_Store", "x"));
        refused(400, "both called words.scala", right, file("./words.scala", "other"));
        refused(400, "both a file and a folder", file("a", ""), file("a/words.scala", ""));
        refused(400, "is too long", right, file("x".repeat(300), ""));
        for (String path :
                List.of("../two.git/HEAD", "a/../../b", "..\\b", ".GIT/config", "git~1/config", ".g\u200cit/config")) {
            refused(400, "is not allowed", right, file(path, ""));
        }
        String action = home("one") + "work/words/uploads";
        assertThat(rig.post(action, "file=words.scala").statusCode()).isEqualTo(415);
        String whole = new String(UploadSender.body(List.of(right)), UTF_8);
        for (int length = 0; length < whole.length() - 4; length += 17) {
            assertThat(rig.post(action, whole.substring(0, length), "Content-Type", UploadSender.CONTENT_TYPE)
                            .body())
                    .contains("cut short");
        }
        try (Socket socket = new Socket("127.0.0.1", rig.server.address().getPort())) {
            socket.getOutputStream()
                    .write(("POST " + action + " HTTP/1.1\r\nHost: test\r\nContent-Length: 9000000000\r\n\r\nx")
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .as("the reply comes before the body")
                    .isEqualTo("HTTP/1.1 413");
        }
        assertThat(rig.text(home("one"))).contains("Your receipts (1)");
        assertThat(Files.readString(repositoryOf("one").resolve("refs/heads/main")))
                .isEqualTo(commitOf(kept) + "\n");
        assertThat(rig.out().resolve(".marker/server/incoming")).isEmptyDirectory();
        assertThat(rig.log).noneMatch(line -> line.contains("WARN"));
    }

    @Test
    void thereIsNoReceiptForWorkThatCouldNotBeStored() throws Exception {
        rig.listen();
        upload("one", "first");
        Path inTheWay = Files.createDirectory(repositoryOf("one").resolve("draft"));
        refused(503, "could not store it", file("words.scala", "second"));
        assertThat(rig.asStaff("/staff/").body()).contains("Storing an upload");
        Files.delete(inTheWay);
        assertThat(rig.get(upload("one", "second") + "files/0").body()).isEqualTo("second");
        assertThat(rig.text(home("one"))).contains("Your receipts (2)");
    }

    /** A kill between the branch and the ledger leaves the same state as an older ledger does. */
    @Test
    @Tag("slow")
    void anUploadThatTheLedgerLacksIsRecoveredWithItsOwnTime() throws Exception {
        rig.listen();
        rig.clock.skipTo(DEADLINE.minusSeconds(3600));
        upload("one", "first");
        Path backup = Files.copy(Ledger.fileIn(rig.out()), rig.folder.resolve("backup"));
        String receipt = upload("one", "second");
        rig.server.close();
        Files.move(backup, Ledger.fileIn(rig.out()), StandardCopyOption.REPLACE_EXISTING);
        rig.clock.skipTo(DEADLINE.plusSeconds(3600));
        rig.start();
        assertThat(rig.text(receipt)).contains("2127-01-19 16:00", "On time");
        awaitFinalMark("one", "9.5");
        assertThat(finalReport("one").orElseThrow().notes()).noneMatch(ReportNote::needsStaff);
    }

    @Test
    void aGroupsUploadsAtOneMomentAreAllKeptInOneLineThatGitAccepts() throws Exception {
        rig.listen();
        List<String> receipts = Threads.map(List.of("left", "right", "left", "right", "left", "right"), 6, student -> {
            try {
                return upload(student, UUID.randomUUID().toString());
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        });
        assertThat(receipts).doesNotHaveDuplicates();
        assertThat(rig.text(home("left"))).contains("Your receipts (6)");
        Extras.run(new ProcessBuilder(
                Extras.require("git").toString(),
                "-C",
                rig.out().resolve(".marker/uploads/words/groups/team a.git").toString(),
                "fsck",
                "--strict",
                "--full"));
    }

    private void refused(int status, String reason, UploadedFile... files) throws Exception {
        HttpResponse<String> reply = send("one", files);
        assertThat(reply.body()).contains("was not handed in", reason, "still stands");
        assertThat(reply.statusCode()).isEqualTo(status);
    }

    private static UploadedFile zip(String name, String... pathsAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < pathsAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(pathsAndTexts[i]));
                zip.write(pathsAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return new UploadedFile(name, bytes.toByteArray());
    }
}
