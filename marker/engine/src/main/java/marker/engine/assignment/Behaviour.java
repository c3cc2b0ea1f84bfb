package marker.engine.assignment;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.protocol.wire.Request;
import org.jspecify.annotations.Nullable;

/**
 * What a check compares of a call besides its value.
 *
 * @param exception the class that the call must throw, as the scheme names it; empty if it names none
 * @param output what the scheme says that the reference prints, if it says
 * @param keepsArguments whether the scheme says that the reference changes no argument
 */
public record Behaviour(
        Request.Watch watch, String exception, @Nullable String output, boolean keepsArguments) {
    public static final Behaviour NONE = new Behaviour(Request.Watch.NOTHING, "", null, false);

    private static final Pattern CLASS_NAME =
            Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*(\\.[\\p{L}_$][\\p{L}\\p{N}_$]*)*");

    static Behaviour read(YamlMap check, boolean runsAProgram) {
        if (runsAProgram) {
            refuse(check, "throws", "is for a call, not for a program; use `exit-code` for a program that must fail");
            refuse(check, "prints", "is for a call; a program's output is always compared, and `expect` states it");
            refuse(check, "changes-arguments", "is for a call, not for a program; remove it");
        }
        String exception = check.get("throws").flatMap(Behaviour::classIn).orElse("");
        if (!exception.isEmpty()) {
            for (String key : List.of("expect", "accept", "judge")) {
                refuse(
                        check,
                        key,
                        "is about a value, and a call that must throw gives none; remove it, or write `throws: true`");
            }
        }
        Optional<YamlValue> prints = check.get("prints");
        if (prints.isPresent() && check.get("judge").isPresent()) {
            refuse(
                    check,
                    "accept",
                    "cannot be used with both `prints` and `judge`; compare the value in a check of its own");
        }
        Optional<Boolean> changes = check.get("changes-arguments").map(YamlValue::flag);
        return new Behaviour(
                new Request.Watch(
                        !exception.isEmpty() || check.flag("throws"), prints.isPresent(), changes.isPresent()),
                exception,
                prints.flatMap(Behaviour::textIn).orElse(null),
                !changes.orElse(true));
    }

    private static void refuse(YamlMap check, String key, String why) {
        check.get(key).ifPresent(value -> {
            throw value.error("`" + key + "` " + why);
        });
    }

    private static Optional<String> classIn(YamlValue yaml) {
        String name = yaml.text().strip().replaceFirst("\\.class$", "");
        if (!CLASS_NAME.matcher(name).matches()) {
            throw yaml.error("`throws` must be `true` or the name of one exception class, not `" + name + "`");
        }
        return name.matches("(?i)true|false|yes|no|on|off") ? Optional.empty() : Optional.of(name);
    }

    /** In double quotes, "true" is a text. So is "yes", which a call may well print. */
    private static Optional<String> textIn(YamlValue yaml) {
        return switch (yaml.isQuoted() ? "" : yaml.anyText().toLowerCase(Locale.ROOT)) {
            case "true" -> Optional.empty();
            case "false" -> Optional.of("");
            default -> Optional.of(yaml.anyText());
        };
    }
}
