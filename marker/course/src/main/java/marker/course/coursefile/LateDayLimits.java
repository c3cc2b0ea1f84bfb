package marker.course.coursefile;

import java.util.Locale;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;

/**
 * How many late days a student may spend.
 *
 * @param budget on the whole course
 * @param most on this assignment; 0 if it takes none
 */
public record LateDayLimits(int budget, int most) {
    static final String[] KEYS = {"budget", "per-assignment"};

    private static final int LIMIT = 100;

    static LateDayLimits read(YamlMap course, YamlMap own) {
        LateDayLimits usual =
                course.get("late-days").map(LateDayLimits::ofCourse).orElse(new LateDayLimits(0, 0));
        return own.get("late-days").map(usual::withMost).orElse(usual);
    }

    /** For an assignment on which they cannot be spent. */
    LateDayLimits unusable() {
        return new LateDayLimits(budget, 0);
    }

    private static LateDayLimits ofCourse(YamlValue value) {
        YamlMap terms = value.isMap() ? value.map(KEYS) : YamlMap.empty(value);
        int budget = days(value.isMap() ? terms.required("budget", "5") : value);
        return new LateDayLimits(
                budget,
                Math.min(
                        budget,
                        terms.get("per-assignment").map(LateDayLimits::days).orElse(budget)));
    }

    private LateDayLimits withMost(YamlValue value) {
        if (value.isMap() || (budget == 0 && days(value) > 0)) {
            throw value.error("on an assignment, `late-days` is the most that may be spent on it; give the course's"
                    + " budget at the top of the file, like `late-days: 5`");
        }
        return new LateDayLimits(budget, Math.min(budget, days(value)));
    }

    private static int days(YamlValue value) {
        String text = value.text().strip().toLowerCase(Locale.ROOT);
        if (text.matches("none|no|false|off")) {
            return 0;
        }
        String number = text.replaceFirst(" *d(ays?)?$", "");
        if (!number.matches("\\d{1,3}") || Integer.parseInt(number) > LIMIT) {
            throw value.error("`" + value.text() + "` is not a number of late days; give a whole number up to " + LIMIT
                    + ", or `none`");
        }
        return Integer.parseInt(number);
    }
}
