package marker.engine.assignment;

import static java.util.stream.Collectors.joining;

import java.util.List;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a check that runs a program. */
record CommandReader(YamlMap part, Language language) {
    private static final List<String> KEYS = List.of("run", "arguments", "stdin", "exit-code", "writes");

    /** Null if the check runs no program. */
    @Nullable
    Command read(YamlValue value, YamlMap yaml, boolean hasCall) {
        if (hasCall && language.calls().isEmpty()) {
            String endings = Languages.all()
                    .filter(each -> each.calls().isPresent())
                    .map(each -> each.layout().ending())
                    .collect(joining(" or "));
            throw value.error("only a " + endings + " file can be called; check the part's `file`, "
                    + "or run it as a program, with a check like `{run: python3 solution.py, stdin: \"3\\n\"}`");
        }
        boolean savesCalls = part.get("save-as").isPresent();
        boolean named = KEYS.stream().anyMatch(key -> yaml.get(key).isPresent());
        if (!savesCalls && !named && (hasCall || part.get("run").isEmpty())) {
            return null;
        }
        if (hasCall && !savesCalls) {
            throw value.error(
                    "this check has both a call and a program; if the call gives the program's source, name that file with `save-as` on the part");
        }
        yaml.get("accept").ifPresent(unusable -> {
            throw unusable.error("`accept` cannot be used in a check that runs a program; use `compare` or `judge`");
        });
        return new Command(
                yaml.get("run")
                        .or(() -> part.get("run"))
                        .orElseGet(() -> yaml.required("run", "python3 solution.py"))
                        .text(),
                yaml.items("arguments").stream().map(YamlValue::anyText).toList(),
                yaml.get("stdin").map(YamlValue::anyText).orElse(""),
                savesCalls,
                yaml.get("exit-code").map(code -> code.integer(0, 255)).orElse(0),
                yaml.items("writes").stream()
                        .map(PartReader::innerPath)
                        .distinct()
                        .toList());
    }
}
