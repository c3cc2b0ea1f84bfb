package marker.engine.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchivesTest {
    private static final String TEXT = "class Sum {}";
    private static final byte[] CODE = TEXT.getBytes(UTF_8);

    @ParameterizedTest
    @CsvSource({
        "cw.zip, zip, cw.zip/été/Sum.java",
        "cw.jar, zip, cw.jar/été/Sum.java",
        "cw.tar, tar, cw.tar/été/Sum.java",
        "CW.TGZ, tar gz, CW.TGZ/été/Sum.java",
        "cw.tar.xz, tar xz, cw.tar.xz/été/Sum.java",
        "cw.tar.bz2, tar bzip2, cw.tar.bz2/été/Sum.java",
        "renamed.zip, tar gz, renamed.zip/été/Sum.java",
        "renamed.rar, zip, renamed.rar/été/Sum.java",
        "cw.zip.gz, zip gz, cw.zip.gz/cw.zip/été/Sum.java",
        "twice.tgz, tar gz gz, twice.tgz/twice.tgz/été/Sum.java",
        "Sum.java.gz, gz, Sum.java.gz/Sum.java",
        "Sum.java.xz, xz, Sum.java.xz/Sum.java"
    })
    void anArchiveIsReadAsAFolder(String name, String steps, String path) throws IOException {
        assertThat(read(name, packed(steps))).isEqualTo(Map.of(path, TEXT));
    }

    @Test
    void archivesAreOpenedFourDeep() throws IOException {
        byte[] nested = zip(Map.of("Sum.java", CODE));
        for (int depth = 2; depth <= 4; depth++) {
            nested = zip(Map.of("a.zip", nested));
        }
        assertThat(read("a.zip", nested)).isEqualTo(Map.of("a.zip/".repeat(4) + "Sum.java", TEXT));
        assertThat(read("a.zip", zip(Map.of("a.zip", nested, "Sum.java", CODE))))
                .containsEntry("a.zip/Sum.java", TEXT)
                .containsEntry("a.zip/".repeat(4) + "a.zip", "could not be opened: it lies inside 4 other archives");
    }

    @Test
    void linksAreRecordedAndPathsStayInside() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry link = new TarArchiveEntry("Link.java", TarConstants.LF_SYMLINK);
            link.setLinkName("../other/Sum.java");
            for (TarArchiveEntry entry :
                    List.of(link, new TarArchiveEntry("../Up.java"), new TarArchiveEntry("/top/Sum.java", true))) {
                tar.putArchiveEntry(entry);
                tar.closeArchiveEntry();
            }
        }
        Map<String, String> files = read("cw.tar", bytes.toByteArray());
        assertThat(files).containsOnlyKeys("cw.tar", "cw.tar/Link.java", "cw.tar/top/Sum.java");
        assertThat(files.get("cw.tar/Link.java")).isEqualTo("SYMLINK");
        assertThat(files.get("cw.tar")).contains("lead outside it");
    }

    @Test
    void whatCannotBeOpenedSaysWhy() throws IOException {
        byte[] encrypted = packed("zip");
        encrypted[new String(encrypted, ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;
        assertThat(read("cw.zip", encrypted)).isEqualTo(Map.of("cw.zip", "could not be opened: it is encrypted"));
        assertThat(read("cw.7z", new byte[] {'7', 'z', -68, -81, 39, 28}).get("cw.7z"))
                .contains("is not a zip");
        assertThat(read("cw.zip", new byte[0]).get("cw.zip")).contains("damaged");
    }

    @ParameterizedTest
    @CsvSource({"zip", "tar gz", "tar xz", "tar bzip2"})
    void damageNeverGivesOtherCodeAndNeverThrows(String steps) throws IOException {
        byte[] whole = packed(steps);
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            byte[] damaged = Arrays.copyOf(whole, round % 3 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            Map<String, String> files = read("cw.zip", damaged);
            assertThat(files.values())
                    .singleElement()
                    .matches(text ->
                            text.equals(TEXT) || text.equals("UNREAD") || text.startsWith("could not be opened"));
            assertThat(read("cw.zip", damaged)).isEqualTo(files);
        }
    }

    @Test
    void pastALimitAnArchiveIsLeftClosedAndTheOtherFilesAreKept() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        TarArchiveEntry huge = new TarArchiveEntry("zeros");
        huge.setSize(1L << 32);
        byte[] header = new byte[512];
        huge.writeEntryHeader(header);
        bomb.write(compressed("gz", header));
        byte[] zeros = compressed("gz", new byte[1 << 20]);
        for (int megabyte = 0; megabyte < 300; megabyte++) {
            bomb.write(zeros);
        }
        byte[] crowded = zip(
                IntStream.rangeClosed(0, Submission.MAX_FILES).boxed().collect(toMap(n -> "f" + n, n -> new byte[0])));
        Map<String, String> files = contents(new Submission.Builder(path -> path.endsWith(".java"))
                .file("a.tgz", () -> new ByteArrayInputStream(bomb.toByteArray()))
                .file("b.zip", () -> new ByteArrayInputStream(crowded))
                .file("c.zip", () -> new ByteArrayInputStream(packed("zip")))
                .source("Sum.java", CODE));
        assertThat(files)
                .isEqualTo(Map.of(
                        "a.tgz",
                        "could not be opened: it unpacks to more than 256 MB",
                        "b.zip",
                        "could not be opened: it holds more than 50000 entries",
                        "c.zip/été/Sum.java",
                        TEXT,
                        "Sum.java",
                        TEXT));
    }

    @Test
    void aLibraryAndBuildOutputAreOnlyNamed() throws IOException {
        byte[] large = zip(IntStream.rangeClosed(0, 100).boxed().collect(toMap(n -> n + ".java", n -> CODE)));
        assertThat(read("a.jar", large)).isEqualTo(Map.of("a.jar", "UNREAD"));
        assertThat(read("a.jar", zip(Map.of("a/A.class", CODE)))).isEqualTo(Map.of("a.jar", "UNREAD"));
        assertThat(read("lib/a.jar", packed("zip"))).isEqualTo(Map.of("lib/a.jar", "UNREAD"));
        assertThat(read("target/cw.jar", packed("zip"))).isEqualTo(Map.of("target/cw.jar", "UNREAD"));
    }

    @Test
    void aFaultOfThePlaceThatHoldsItIsNotTakenForDamage() {
        assertThatThrownBy(() -> new Submission.Builder(path -> true).file("cw.zip", () -> {
                    throw new IOException("the disk failed");
                }))
                .hasMessage("the disk failed");
    }

    private static Map<String, String> read(String name, byte[] archive) throws IOException {
        return contents(new Submission.Builder(path -> path.endsWith(".java"))
                .file(name, () -> new ByteArrayInputStream(archive)));
    }

    private static Map<String, String> contents(Submission.Builder builder) {
        return builder.build().files().stream()
                .collect(toMap(
                        SubmittedFile::path,
                        file -> file.kind() == SubmittedFile.Kind.SOURCE
                                ? new String(file.content(), UTF_8)
                                : file.fault().orElse(file.kind().name())));
    }

    private static byte[] packed(String steps) throws IOException {
        byte[] bytes = CODE;
        for (String step : steps.split(" ", -1)) {
            bytes = switch (step) {
                case "zip" -> zip(Map.of("été/Sum.java", bytes));
                case "tar" -> tar("./été/Sum.java", bytes);
                default -> compressed(step, bytes);
            };
        }
        return bytes;
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] tar(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
            TarArchiveEntry entry = new TarArchiveEntry(name);
            entry.setSize(content.length);
            entry.setModTime(0);
            tar.putArchiveEntry(entry);
            tar.write(content);
            tar.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    private static byte[] compressed(String method, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
