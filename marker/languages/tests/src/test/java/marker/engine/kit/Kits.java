package marker.engine.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import marker.engine.AssignmentMarker;
import marker.engine.result.Mode;
import marker.engine.testing.Schemes;
import marker.protocol.code.RecordCodec;

/**
 * A kit as staff and students see it.
 *
 * @param files the path and every byte of each, with archives unpacked
 */
record Kits(Path out, String warnings, Map<String, String> files) {
    static KitWriter writerFor(Path assignment) {
        return new KitWriter(Schemes.read(assignment, Mode.FEEDBACK), Schemes.tools());
    }

    static Kits write(Path assignment) {
        return write(assignment, Schemes.folder());
    }

    static Kits write(Path assignment, Path out) {
        AssignmentMarker onAPush = Schemes.open(assignment, Mode.FEEDBACK);
        KitWriter writer = writerFor(assignment);
        writer.write(out, true);
        assertThat(RecordCodec.encode(onAPush.key()))
                .as("the key for feedback")
                .isEqualTo(RecordCodec.encode(Kit.read(out).key()));
        assertThat(onAPush.assignment().fixturesByUrl().keySet())
                .isEqualTo(Kit.read(out).assignment().fixturesByUrl().keySet());
        try (Stream<Path> paths = Files.walk(out)) {
            Map<String, String> files = new TreeMap<>();
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(out.relativize(file).toString(), out.relativize(file) + "\n" + contentOf(file));
            }
            return new Kits(out, String.join("\n", writer.warnings()), files);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The marks that {@code marker check} gives those files. */
    String marks(String... work) {
        Kit kit = Kit.read(out);
        try (AssignmentMarker marker = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools())) {
            return Schemes.marks(marker.mark(Schemes.submission(work)));
        }
    }

    /** What staff are told to look at. */
    String doubts() {
        return warnings.replaceFirst("(?s).*?(Look at each[^\n]*|\\z)", "");
    }

    void assertNoFileHolds(String secret) {
        files.forEach((path, content) -> assertThat(content).as(path).doesNotContainIgnoringCase(secret));
    }

    private static String contentOf(Path file) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        content.write(Files.readAllBytes(file));
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            while (zip.getNextEntry() != null) {
                zip.transferTo(content);
            }
        }
        return content.toString(ISO_8859_1);
    }
}
