package marker.course.similarity;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import marker.course.similarity.Code.Phrase;
import marker.course.text.VisibleText;

/** A pair's files, cut into the passages that match and the text between them. */
public record SideBySide(List<File> left, List<File> right, int passages) {
    /** Bounds the search in code that repeats itself. */
    private static final int MAX_PARTNERS = 20;

    public record File(String path, List<List<Stretch>> lines) {}

    /**
     * Part of a line.
     *
     * @param passage from 1 and the same on both sides, or 0 for text that matches nothing
     * @param opens whether the passage starts here
     */
    public record Stretch(String text, int passage, boolean opens) {}

    private record Match(int left, int right, int length) {}

    public static SideBySide of(Pair pair, Template template) {
        Code left = Code.of(pair.left().files());
        Code right = Code.of(pair.right().files());
        boolean[] leftTaken = new boolean[left.symbols().size()];
        boolean[] rightTaken = new boolean[right.symbols().size()];
        List<Match> matches = new ArrayList<>();
        for (Match run : longestFirst(left, right, template)) {
            int skipped = 0;
            while (skipped < run.length && (leftTaken[run.left + skipped] || rightTaken[run.right + skipped])) {
                skipped++;
            }
            int end = skipped;
            while (end < run.length && !leftTaken[run.left + end] && !rightTaken[run.right + end]) {
                end++;
            }
            if (end - skipped >= Code.FEWEST_SYMBOLS) {
                Arrays.fill(leftTaken, run.left + skipped, run.left + end, true);
                Arrays.fill(rightTaken, run.right + skipped, run.right + end, true);
                matches.add(new Match(run.left + skipped, run.right + skipped, end - skipped));
            }
        }
        matches.sort(Comparator.comparingInt(Match::left));
        List<Match> mirrored = matches.stream()
                .map(match -> new Match(/* left= */ match.right, /* right= */ match.left, match.length))
                .toList();
        return new SideBySide(files(pair.left(), left, matches), files(pair.right(), right, mirrored), matches.size());
    }

    /** Shared phrases that touch or overlap, at one offset between the two sides, make one run. */
    private static List<Match> longestFirst(Code left, Code right, Template template) {
        Map<Long, List<Phrase>> partners = right.phrases().stream()
                .filter(phrase -> !template.holds(phrase))
                .collect(groupingBy(Phrase::hash));
        Map<Integer, Match> open = new TreeMap<>();
        List<Match> runs = new ArrayList<>();
        for (Phrase phrase : left.phrases()) {
            List<Phrase> found = partners.getOrDefault(phrase.hash(), List.of());
            for (Phrase partner : found.subList(0, Math.min(found.size(), MAX_PARTNERS))) {
                int offset = partner.first() - phrase.first();
                Match run = open.get(offset);
                if (run != null
                        && phrase.first() <= run.left + run.length
                        && inOneFile(left, run.left, phrase.first())
                        && inOneFile(right, run.right, partner.first())) {
                    open.put(offset, new Match(run.left, run.right, phrase.first() + phrase.length() - run.left));
                } else {
                    if (run != null) {
                        runs.add(run);
                    }
                    open.put(offset, new Match(phrase.first(), partner.first(), phrase.length()));
                }
            }
        }
        runs.addAll(open.values());
        runs.sort(Comparator.comparingInt(Match::length).reversed());
        return runs;
    }

    private static boolean inOneFile(Code code, int one, int other) {
        return code.paths().get(one).equals(code.paths().get(other));
    }

    /** The work is the left side of the matches, whose order numbers them. */
    private static List<File> files(ComparedCode work, Code code, List<Match> matches) {
        Map<Integer, Integer> byPlace = new TreeMap<>();
        for (int number = 0; number < matches.size(); number++) {
            byPlace.put(matches.get(number).left, number);
        }
        List<File> files = new ArrayList<>();
        new TreeMap<>(work.files()).forEach((path, text) -> {
            List<List<Stretch>> lines = new ArrayList<>();
            lines.add(new ArrayList<>());
            int done = 0;
            for (int number : byPlace.values()) {
                Match match = matches.get(number);
                if (code.paths().get(match.left).equals(path)) {
                    int start = code.symbols().get(match.left).start();
                    int end = code.symbols().get(match.left + match.length - 1).end();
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
