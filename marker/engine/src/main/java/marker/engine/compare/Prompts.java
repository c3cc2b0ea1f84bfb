package marker.engine.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import marker.engine.result.Difference;
import marker.engine.result.Turn;
import marker.protocol.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Tells a program's prompts from its answers. Only the last line before a read can be a prompt. A student's is taken for
 * whichever suits them. The reference's must look like a prompt, or a reference that asks for nothing would lose answers.
 */
final class Prompts {
    private static final Pattern ASKING_END = Pattern.compile("[:?>：？]\\z");
    private static final Pattern ASKING_START =
            Pattern.compile("(?i)\\s*(please|enter|type|give|input|choose|select|press)\\b");
    private static final Pattern DIGIT = Pattern.compile("\\d");

    /** A line that is not blank. */
    private record Line(String text, boolean beforeARead, boolean looksLikeAPrompt) {}

    private Prompts() {}

    static String onTheirOwnLines(Output output) {
        return output.reads().stream()
                        .map(Turn::printed)
                        .map(printed -> printed.isEmpty() || printed.endsWith("\n") ? printed : printed + "\n")
                        .collect(joining())
                + output.rest();
    }

    /** The lines that neither are blank nor look like prompts. */
    static String without(Output output) {
        return linesOf(output).stream()
                .filter(line -> !line.looksLikeAPrompt())
                .map(line -> line.text() + "\n")
                .collect(joining());
    }

    /** Empty if the two agree once some of the lines that may be prompts are left out. */
    static Optional<Difference> difference(Output expected, Output actual, TextComparer comparer) {
        if (!comparer.isUnordered()) {
            return differenceInOrder(linesOf(expected), linesOf(actual), comparer);
        }
        return canAgreeInAnyOrder(linesOf(expected), linesOf(actual), comparer)
                ? Optional.empty()
                : comparer.difference(without(expected), without(actual), "the output without prompts");
    }

    /** It shows whole lines, from where the student's output got furthest. */
    private static Optional<Difference> differenceInOrder(
            List<Line> expected, List<Line> actual, TextComparer comparer) {
        List<String> wanted = new ArrayList<>();
        List<Line> lineOfItem = new ArrayList<>();
        Map<Integer, Integer> endsOfPrompts = new HashMap<>();
        for (Line line : expected) {
            int start = wanted.size();
            if (wanted.addAll(comparer.itemsOf(line.text())) && line.looksLikeAPrompt()) {
                endsOfPrompts.put(start, wanted.size());
            }
            lineOfItem.addAll(Collections.nCopies(wanted.size() - start, line));
        }
        // How many of the wanted items the student's lines so far can stand for.
        BitSet reached = new BitSet();
        reached.set(0);
        skipPrompts(reached, endsOfPrompts);
        int furthest = reached.length() - 1;
        Line misfit = null;
        for (Line line : actual) {
            BitSet after = afterLine(line, reached, wanted, endsOfPrompts, comparer);
            if (after.length() - 1 > furthest) {
                furthest = after.length() - 1;
                misfit = null;
            } else if (after.isEmpty() && misfit == null && !line.looksLikeAPrompt()) {
                misfit = line;
            }
            if (line.beforeARead()) {
                after.or(reached);
            }
            reached = after;
        }
        return reached.get(wanted.size())
                ? Optional.empty()
                : Optional.of(between(furthest < wanted.size() ? lineOfItem.get(furthest) : null, misfit));
    }

    private static BitSet afterLine(
            Line line, BitSet before, List<String> wanted, Map<Integer, Integer> endsOfPrompts, TextComparer comparer) {
        BitSet reached = (BitSet) before.clone();
        for (String item : comparer.itemsOf(line.text())) {
            BitSet next = new BitSet();
            reached.stream()
                    .filter(at -> at < wanted.size() && comparer.agree(wanted.get(at), item))
                    .forEach(at -> next.set(at + 1));
            skipPrompts(next, endsOfPrompts);
            reached = next;
        }
        return reached;
    }

    private static Difference between(@Nullable Line wanted, @Nullable Line found) {
        String what = found == null
                ? "A line is missing from the output."
                : wanted == null ? "The output has an extra line." : "A line of the output differs.";
        return new Difference(what + " The wording of your prompts does not matter.", shown(wanted), shown(found));
    }

    private static @Nullable String shown(@Nullable Line line) {
        return line == null ? null : ValueText.brief(new Value.Text(line.text()), ValueText.PLAIN);
    }

    private static void skipPrompts(BitSet reached, Map<Integer, Integer> endsOfPrompts) {
        for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
            reached.set(endsOfPrompts.getOrDefault(at, at));
        }
    }

    private static boolean canAgreeInAnyOrder(List<Line> expected, List<Line> actual, TextComparer comparer) {
        return isWithin(
                        counts(expected, line -> !line.looksLikeAPrompt(), comparer),
                        counts(actual, any -> true, comparer))
                && isWithin(
                        counts(actual, line -> !line.beforeARead(), comparer), counts(expected, any -> true, comparer));
    }

    private static Map<String, Integer> counts(List<Line> lines, Predicate<Line> chosen, TextComparer comparer) {
        Map<String, Integer> counts = new HashMap<>();
        lines.stream()
                .filter(chosen)
                .flatMap(line -> comparer.itemsOf(line.text()).stream())
                .forEach(item -> counts.merge(comparer.plain(item), 1, Integer::sum));
        return counts;
    }

    private static boolean isWithin(Map<String, Integer> some, Map<String, Integer> all) {
        return some.entrySet().stream().allMatch(item -> item.getValue() <= all.getOrDefault(item.getKey(), 0));
    }

    private static List<Line> linesOf(Output output) {
        List<Line> lines = new ArrayList<>();
        String first = "";
        boolean asksInPlainLines = false;
        for (int read = 0; read < output.reads().size(); read++) {
            String printed = output.reads().get(read).printed();
            List<String> texts = nonBlank(printed);
            if (texts.isEmpty()) {
                continue;
            }
            texts.subList(0, texts.size() - 1).forEach(text -> lines.add(new Line(text, false, false)));
            String last = texts.get(texts.size() - 1);
            boolean asks = printed.indexOf('\n', printed.stripTrailing().length()) < 0
                    || ASKING_END.matcher(last.stripTrailing()).find()
                    || ASKING_START.matcher(last).lookingAt();
            if (read == 0) {
                first = last;
                asksInPlainLines = !asks && printsBeforeEachLine(output);
            }
            boolean likeTheFirst = last.equals(first)
                    || (asksInPlainLines && !DIGIT.matcher(last).find());
            lines.add(new Line(last, true, asks || likeTheFirst));
        }
        nonBlank(output.rest()).forEach(text -> lines.add(new Line(text, false, false)));
        return lines;
    }

    private static boolean printsBeforeEachLine(Output output) {
        return output.reads().stream()
                .allMatch(read -> read.typed().isEmpty() || !read.printed().isBlank());
    }

    private static List<String> nonBlank(String text) {
        return text.lines().filter(line -> !line.isBlank()).toList();
    }
}
