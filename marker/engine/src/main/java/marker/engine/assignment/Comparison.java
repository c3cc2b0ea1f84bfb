package marker.engine.assignment;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;

/**
 * What may differ between a right answer and the reference's.
 *
 * @param unorderedDepths where order is open: 1 is the outermost sequences, 2 those inside them
 */
public record Comparison(Set<Integer> unorderedDepths, double tolerance, boolean trimmed) {
    public static final int EVERY_DEPTH = 0;
    public static final Comparison DEFAULT = new Comparison(Set.of(), 1e-9, false);

    public boolean isUnorderedAt(int depth) {
        return unorderedDepths.contains(depth) || unorderedDepths.contains(EVERY_DEPTH);
    }

    static Comparison read(YamlValue yaml) {
        Set<Integer> depths = new TreeSet<>();
        double tolerance = DEFAULT.tolerance;
        boolean trimmed = false;
        for (YamlValue item : yaml.items()) {
            if (item.isMap()) {
                YamlMap options = item.map("unordered", "tolerance", "trimmed");
                options.items("unordered").forEach(depth -> depths.addAll(depthsOf(depth)));
                tolerance = options.get("tolerance")
                        .map(value -> value.decimal().doubleValue())
                        .orElse(tolerance);
                trimmed |= options.flag("trimmed");
            } else {
                switch (item.oneOf(List.of("exact", "unordered", "trimmed"))) {
                    case "exact" -> tolerance = 0;
                    case "unordered" -> depths.add(1);
                    default -> trimmed = true;
                }
            }
        }
        return new Comparison(depths, tolerance, trimmed);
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
