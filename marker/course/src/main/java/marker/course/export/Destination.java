package marker.course.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import marker.common.BadInputException;
import marker.course.sheet.Sheet;
import org.apache.commons.csv.CSVFormat;

/** Writes an export as a stream, so that its size does not matter, and shows it only when it is whole. */
final class Destination {
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Destination() {}

    static void write(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; give --out the name of a file");
        }
        Path folder =
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** In UTF-8 with a byte-order mark, which Moodle and Canvas both skip and Excel needs. */
    static void writeCsv(Path file, Sheet like, List<List<String>> rows) throws IOException {
        requireApart(file, like.file());
        char delimiter = like.delimiter() == ';' ? ';' : ',';
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get();
        StringBuilder text = new StringBuilder("\uFEFF");
        for (List<String> row : rows) {
            text.append(format.format(row.toArray())).append('\n');
        }
        write(file, out -> out.write(text.toString().getBytes(UTF_8)));
    }

    static void requireApart(Path file, Path download) throws IOException {
        if (Files.exists(file) && Files.isSameFile(file, download)) {
            throw new BadInputException(
                    file + " is the downloaded file, which is your copy of the old grades; give --out another name");
        }
    }
}
