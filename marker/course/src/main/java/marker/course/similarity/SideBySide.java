package marker.course.similarity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import marker.course.similarity.Passages.Match;
import marker.course.text.VisibleText;

/** A pair's files, cut into the passages that match and the text between them. */
public record SideBySide(List<File> left, List<File> right, int passages) {
    public record File(String path, List<List<Stretch>> lines) {}

    /**
     * Part of a line.
     *
     * @param passage from 1 and the same on both sides, or 0 for text that matches nothing
     * @param opens whether the passage starts here
     */
    public record Stretch(String text, int passage, boolean opens) {}

    public static SideBySide of(Pair pair, Template template) {
        Code left = Code.of(pair.left().files());
        Code right = Code.of(pair.right().files());
        List<Match> matches = Passages.of(pair, left, right, template);
        List<Match> mirrored = matches.stream().map(Match::mirrored).toList();
        return new SideBySide(files(pair.left(), left, matches), files(pair.right(), right, mirrored), matches.size());
    }

    /** The work is the left side of the matches, whose order numbers them. */
    private static List<File> files(ComparedCode work, Code code, List<Match> matches) {
        Map<Integer, Integer> byPlace = new TreeMap<>();
        for (int number = 0; number < matches.size(); number++) {
            byPlace.put(matches.get(number).left(), number);
        }
        List<File> files = new ArrayList<>();
        new TreeMap<>(work.files()).forEach((path, text) -> {
            List<List<Stretch>> lines = new ArrayList<>();
            lines.add(new ArrayList<>());
            int done = 0;
            for (int number : byPlace.values()) {
                Match match = matches.get(number);
                if (code.paths().get(match.left()).equals(path)) {
                    int start = code.symbols().get(match.left()).start();
                    int end = code.symbols()
                            .get(match.left() + match.length() - 1)
                            .end();
                    append(lines, text.substring(done, start), 0);
                    append(lines, text.substring(start, end), number + 1);
                    done = end;
                }
            }
            append(lines, text.substring(done).stripTrailing(), 0);
            files.add(new File(VisibleText.oneLine(path), lines));
        });
        return files;
    }

    private static void append(List<List<Stretch>> lines, String text, int passage) {
        String[] parts = VisibleText.of(text).split("\n", -1);
        for (int part = 0; part < parts.length; part++) {
            if (part > 0) {
                lines.add(new ArrayList<>());
            }
            if (!parts[part].isEmpty()) {
                lines.get(lines.size() - 1).add(new Stretch(parts[part], passage, part == 0));
            }
        }
    }
}
