package marker.engine.assignment;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
 * @param deduction the marks that each broken rule costs; zero unless the penalty is {@link Penalty#DEDUCT}
 */
public record Rules(List<String> rules, List<String> banned, Penalty penalty, BigDecimal deduction) {
    static final Rules NONE = new Rules(List.of(), List.of(), Penalty.WARN, BigDecimal.ZERO);

    public enum Penalty {
        WITHHOLD,
        ZERO_PART,
        WARN,
        DEDUCT
    }

    /** The value of {@code rule-penalty}, for writing a scheme. */
    public Object statedPenalty() {
        return penalty == Penalty.DEDUCT ? Map.of(spelling(penalty), deduction.toPlainString()) : spelling(penalty);
    }

    /** A constant as assignment.yaml spells it. */
    private static String spelling(Enum<?> constant) {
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
        Optional<YamlValue> penalty = yaml.get("rule-penalty");
        return new Rules(
                known.stream().filter(chosen::contains).toList(),
                yaml.items("banned").stream().map(YamlValue::text).toList(),
                penalty.map(Rules::penalty).orElse(Penalty.WITHHOLD),
                penalty.filter(YamlValue::isMap).map(Rules::deduction).orElse(BigDecimal.ZERO));
    }

    private static Penalty penalty(YamlValue yaml) {
        if (yaml.isMap()) {
            return Penalty.DEDUCT;
        } else if (yaml.text().strip().matches("(?i)deduct.*|-?[\\d.]+")) {
            throw yaml.error("to take marks off for each broken rule, write it like `rule-penalty: {deduct: 0.5}`");
        }
        List<String> names = Stream.of(Penalty.values()).map(Rules::spelling).toList();
        return Penalty.values()[names.indexOf(yaml.oneOf(names))];
    }

    private static BigDecimal deduction(YamlValue yaml) {
        YamlValue marks = yaml.map("deduct").required("deduct", "0.5");
        if (marks.decimal().signum() == 0) {
            throw marks.error("`deduct` must be more than 0; to take nothing off, write `rule-penalty: warn`");
        }
        return marks.decimal();
    }

    private static Stream<String> namesIn(Language language) {
        return language.rules().stream().map(Rule::name);
    }
}
