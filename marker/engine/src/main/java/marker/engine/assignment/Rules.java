package marker.engine.assignment;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;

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
        NO_REFLECTION,
        NO_LOOPS,
        NO_RECURSION,
        NO_STREAMS,
        NO_MUTABLE_STATICS,
        NO_PUBLIC_FIELDS;

        public boolean appliesTo(Language language) {
            return switch (this) {
                case NO_VAR, NO_RETURN, NO_MUTABLE_COLLECTIONS -> language.isScala();
                case NO_WHILE, NO_PARALLEL_COLLECTIONS, NO_REFLECTION -> language.isScala() || language.isJava();
                default -> language.isJava();
            };
        }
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

    static Rules read(YamlMap yaml, List<Part> parts) {
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        for (YamlValue item : yaml.items("rules")) {
            Rule rule = constant(item, Rule.values());
            if (parts.stream().noneMatch(part -> rule.appliesTo(part.language()))) {
                throw item.error("the rule `" + spelling(rule) + "` does not apply to "
                        + parts.get(0).language() + "; remove it");
            }
            rules.add(rule);
        }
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
