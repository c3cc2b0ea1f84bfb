package marker.engine.kit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import marker.common.DecodedText;
import marker.engine.assignment.Assignment;
import marker.engine.submission.Submission;

/**
 * What the handout tells students, to be searched for the names of data files that their code may open.
 *
 * @param text the names of its files and their texts, also inside archives and office documents
 * @param unread its documents whose text cannot be searched
 */
record Brief(String text, List<String> unread) {
    static final Brief NONE = new Brief("", List.of());

    private static final Pattern UNSEARCHABLE = Pattern.compile("(?i)\\.(pdf|ps|doc|ppt|rtf|pages)$");
    private static final Pattern OFFICE_TEXT = Pattern.compile("/((word|ppt/slides)/[^/]*|content)\\.xml$");
    /** A word processor splits a word wherever it was edited. */
    private static final Pattern TAG_IN_A_LINE = Pattern.compile("<(?!/?(\\w+:(p|h|br|tab|s|line-break))[ />])[^<>]*>");

    private static final int DEEPEST = 3;
    private static final int LARGEST_FILE = 32 << 20;

    static Brief of(Assignment assignment) {
        Path handout = assignment.verifySettings().handout();
        if (handout == null) {
            return NONE;
        }
        StringBuilder text = new StringBuilder();
        List<String> unread = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(handout, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                String path = handout.relativize(file).toString();
                if (Stream.of(path.split("/", -1)).noneMatch(Submission.Builder::isJunkFolder)) {
                    try (InputStream in = Files.newInputStream(file)) {
                        add(path, in.readNBytes(LARGEST_FILE), 0, text, unread);
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            // As with a PDF, fewer files are then cut, and staff are told which.
            unread.add("the handout");
        }
        return new Brief(text.toString(), unread);
    }

    private static void add(String path, byte[] content, int depth, StringBuilder text, List<String> unread) {
        text.append(path).append('\n');
        if (content.length > 2 && content[0] == 'P' && content[1] == 'K' && content[2] == 3 && depth < DEEPEST) {
            try (ZipInputStream zip =
                    new ZipInputStream(new ByteArrayInputStream(content), StandardCharsets.ISO_8859_1)) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    add(path + "/" + entry.getName(), zip.readNBytes(LARGEST_FILE), depth + 1, text, unread);
                }
            } catch (IOException | IllegalArgumentException damaged) {
                unread.add(path);
            }
        } else if (OFFICE_TEXT.matcher(path).find()) {
            text.append(TAG_IN_A_LINE.matcher(DecodedText.of(content).text()).replaceAll(""));
        } else {
            // Markdown and LaTeX write `stop_words` as `stop\_words`.
            text.append(DecodedText.of(content).text().replace("\\_", "_"));
        }
        text.append('\n');
        if (UNSEARCHABLE.matcher(path).find()) {
            unread.add(path);
        }
    }
}
