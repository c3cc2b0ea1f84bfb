package marker.engine.assignment;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;

/**
 * What may differ between a right answer and the reference's.
 *
 * @param unorderedDepths where order is open: 1 is the outermost sequences, 2 those inside them
 * @param ignoresPrompts whether what a program prints to ask for input is left out
 * @param items what is compared of a program's output
 */
public record Comparison(
        Set<Integer> unorderedDepths, double tolerance, boolean trimmed, boolean ignoresPrompts, Items items) {
    public static final int EVERY_DEPTH = 0;
    public static final Comparison DEFAULT = new Comparison(Set.of(), 1e-9, false);
    private static final List<String> FOR_OUTPUT = List.of("ignore-prompts", "numbers", "words");

    public enum Items {
        LINES,
        WORDS,
        NUMBERS
    }

    public Comparison(Set<Integer> unorderedDepths, double tolerance, boolean trimmed) {
        this(unorderedDepths, tolerance, trimmed, false, Items.LINES);
    }

    /** Whether it has an option that only what a program prints can have. */
    public boolean isForOutput() {
        return ignoresPrompts || items != Items.LINES;
    }

    public boolean isUnorderedAt(int depth) {
        return unorderedDepths.contains(depth) || unorderedDepths.contains(EVERY_DEPTH);
    }

    static Comparison read(YamlValue yaml) {
        Set<Integer> depths = new TreeSet<>();
        double tolerance = DEFAULT.tolerance;
        boolean trimmed = false;
        Set<String> named = new HashSet<>();
        for (YamlValue item : yaml.items()) {
            if (item.isMap()) {
                YamlMap options = item.map("unordered", "tolerance", "trimmed", "ignore-prompts", "numbers", "words");
                FOR_OUTPUT.stream().filter(options::flag).forEach(named::add);
                options.items("unordered").forEach(depth -> depths.addAll(depthsOf(depth)));
                tolerance = options.get("tolerance")
                        .map(value -> value.decimal().doubleValue())
                        .orElse(tolerance);
                trimmed |= options.flag("trimmed");
            } else {
                switch (item.oneOf(List.of("exact", "unordered", "trimmed", "ignore-prompts", "numbers", "words"))) {
                    case "exact" -> tolerance = 0;
                    case "unordered" -> depths.add(1);
                    case "trimmed" -> trimmed = true;
                    default -> named.add(item.text());
                }
            }
        }
        if (named.contains("numbers") && named.contains("words")) {
            throw yaml.error("choose `numbers` or `words`; the words include the numbers");
        }
        Items items = named.contains("numbers") ? Items.NUMBERS : named.contains("words") ? Items.WORDS : Items.LINES;
        return new Comparison(depths, tolerance, trimmed, named.contains("ignore-prompts"), items);
    }

    private static List<Integer> depthsOf(YamlValue yaml) {
        return switch (yaml.text()) {
            case "all" -> List.of(EVERY_DEPTH);
            case "true" -> List.of(1);
            case "false" -> List.of();
            default -> List.of(yaml.integer(1, 100));
        };
    }
}
