package marker.engine.assignment;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.yaml.YamlMap;
import marker.engine.yaml.YamlValue;

/**
 * What student code may not use, and what it costs.
 *
 * @param banned names, each simple ({@code sorted}) or with its owners in front ({@code scala.util.Random})
 */
public record Rules(Set<Rule> rules, List<String> banned, Penalty penalty) {

    public enum Rule {
        NO_VAR,
        NO_RETURN,
        NO_WHILE,
        NO_MUTABLE_COLLECTIONS,
        NO_PARALLEL_COLLECTIONS,
        NO_REFLECTION
    }

    public enum Penalty {
        WITHHOLD,
        ZERO_PART,
        WARN
    }

    /** A constant as assignment.yaml spells it. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Rules read(YamlMap yaml) {
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        yaml.items("rules").forEach(rule -> rules.add(constant(rule, Rule.values())));
        return new Rules(
                rules,
                yaml.items("banned").stream().map(YamlValue::text).toList(),
                yaml.get("rule-penalty")
                        .map(penalty -> constant(penalty, Penalty.values()))
                        .orElse(Penalty.WITHHOLD));
    }

    private static <T extends Enum<T>> T constant(YamlValue yaml, T[] constants) {
        List<String> names = Stream.of(constants).map(Rules::spelling).toList();
        return constants[names.indexOf(yaml.oneOf(names))];
    }
}
