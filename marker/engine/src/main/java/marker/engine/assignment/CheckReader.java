package marker.engine.assignment;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.engine.language.Language;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;

/** Reads the checks of one part. */
final class CheckReader {
    static final String[] KEYS = {
        "call",
        "hidden",
        "hint",
        "weight",
        "compare",
        "expect",
        "accept",
        "judge",
        "for",
        "cases",
        "run",
        "arguments",
        "stdin",
        "exit-code",
        "writes",
        "throws",
        "prints",
        "changes-arguments"
    };
    private static final int DEFAULT_CASES = 100;
    private static final int DEFAULT_PROGRAM_CASES = 5;
    private static final int MAX_CASES = 10_000;

    private final Path file;
    private final Fixtures fixtures;
    private final CommandReader commands;
    private final Language language;

    CheckReader(Path file, Fixtures fixtures, YamlMap part, Language language) {
        this.file = file;
        this.fixtures = fixtures;
        this.commands = new CommandReader(part, language);
        this.language = language;
    }

    Check check(YamlValue value, Comparison usual, boolean weighted) {
        YamlMap yaml = value.isMap() ? value.map(KEYS) : YamlMap.empty(value);
        Optional<YamlValue> call = value.isMap() ? yaml.get("call") : Optional.of(value);
        Command command = commands.read(value, yaml, call.isPresent());
        List<Binding> draws = bindings(yaml.entries("for"));
        if (command != null && !command.afterCall() && !draws.isEmpty()) {
            ProgramInputs.requireToFit(draws, command, value);
        }
        yaml.get("compare")
                .filter(compare -> command == null
                        && yaml.get("prints").isEmpty()
                        && Comparison.read(compare).isForOutput())
                .ifPresent(compare -> {
                    throw compare.error("`ignore-prompts`, `numbers` and `words` are for what is printed, "
                            + "and this check compares a value; remove the option, or add `prints: true`");
                });
        yaml.get("weight")
                .filter(weight -> !weighted || weight.decimal().signum() == 0)
                .ifPresent(weight -> {
                    throw weight.error(
                            weighted ? "a weight must be above 0" : "`weight` needs `scoring: weighted` on the task");
                });
        yaml.get("cases").filter(cases -> draws.isEmpty()).ifPresent(cases -> {
            throw cases.error("`cases` needs a `for` with the inputs to generate");
        });
        return new Check(
                command == null || command.afterCall()
                        ? code(call.orElseGet(() -> yaml.required("call", "sum(1, 2)")))
                        : new Code(command.line(), file, value.line()),
                yaml.flag("hidden"),
                yaml.get("hint").map(YamlValue::text).orElse(null),
                yaml.get("weight").map(YamlValue::decimal).orElse(BigDecimal.ONE),
                yaml.get("compare").map(Comparison::read).orElse(usual),
                yaml.get("expect")
                        .flatMap(stated -> expectation(stated, command != null))
                        .orElse(null),
                yaml.items("accept").stream().map(this::code).toList(),
                yaml.get("judge").map(this::code).orElse(null),
                draws,
                draws.isEmpty()
                        ? 1
                        : yaml.get("cases")
                                .map(cases -> cases.integer(1, MAX_CASES))
                                .orElse(command == null ? DEFAULT_CASES : DEFAULT_PROGRAM_CASES),
                command,
                Behaviour.read(yaml, command != null));
    }

    List<Binding> bindings(Map<String, YamlValue> entries) {
        List<Binding> bindings = new ArrayList<>();
        entries.forEach((name, value) -> {
            if (!language.calls().map(calls -> calls.isName(name)).orElse(true)) {
                throw value.error("`" + name + "` cannot be a name in code; use letters, digits and underscores");
            }
            bindings.add(new Binding(name, code(value)));
        });
        return bindings;
    }

    Code code(YamlValue yaml) {
        return new Code(yaml.text(), file, yaml.line());
    }

    private Optional<Code> expectation(YamlValue yaml, boolean isOutput) {
        if (!yaml.isMap()) {
            return Optional.of(statedValue(yaml, isOutput));
        }
        Optional<Code> inForce = Optional.empty();
        for (Map.Entry<String, YamlValue> entry : yaml.entries().entrySet()) {
            Boolean inUse = fixtures.datasets().get(entry.getKey());
            if (inUse == null) {
                throw entry.getValue().error("unknown dataset `" + entry.getKey() + "`; declare it under `datasets`");
            }
            inForce = inUse ? Optional.of(statedValue(entry.getValue(), isOutput)) : inForce;
        }
        return inForce;
    }

    /** Whoever writes {@code expect: "abc"} means the text, though YAML takes the quotes for its own. */
    private Code statedValue(YamlValue yaml, boolean isOutput) {
        if (isOutput) {
            return new Code(yaml.anyText(), file, yaml.line());
        }
        return language.calls()
                .filter(calls -> yaml.isQuoted())
                .map(calls -> new Code(calls.literalOf(yaml.anyText()), file, yaml.line()))
                .orElseGet(() -> code(yaml));
    }
}
