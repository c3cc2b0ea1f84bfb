package marker.engine.assignment;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.language.Rule;

/**
 * What student code may not use, and what it costs.
 *
 * @param rules the names of the {@link Rule}s in force
 * @param banned names, each simple ({@code sorted}) or with its owners in front ({@code util.Random})
 */
public record Rules(List<String> rules, List<String> banned, Penalty penalty) {

    public enum Penalty {
        WITHHOLD,
        ZERO_PART,
        WARN
    }

    /** A constant as assignment.yaml spells it. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Rules read(YamlMap yaml, List<Part> parts) {
        List<String> known = Languages.all().flatMap(Rules::namesIn).distinct().toList();
        Set<String> chosen = new HashSet<>();
        for (YamlValue item : yaml.items("rules")) {
            String rule = item.oneOf(known);
            if (parts.stream().map(Part::language).flatMap(Rules::namesIn).noneMatch(rule::equals)) {
                throw item.error("the rule `" + rule + "` does not apply to "
                        + parts.get(0).language() + "; remove it");
            }
            chosen.add(rule);
        }
        return new Rules(
                known.stream().filter(chosen::contains).toList(),
                yaml.items("banned").stream().map(YamlValue::text).toList(),
                yaml.get("rule-penalty")
                        .map(penalty -> constant(penalty, Penalty.values()))
                        .orElse(Penalty.WITHHOLD));
    }

    private static <T extends Enum<T>> T constant(YamlValue yaml, T[] constants) {
        List<String> names = Stream.of(constants).map(Rules::spelling).toList();
        return constants[names.indexOf(yaml.oneOf(names))];
    }

    private static Stream<String> namesIn(Language language) {
        return language.rules().stream().map(Rule::name);
    }
}
