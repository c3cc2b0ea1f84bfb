package marker.engine.assignment;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import marker.engine.support.DecodedText;
import marker.engine.support.Folders;
import marker.engine.support.Quantities;
import marker.engine.yaml.YamlMap;
import marker.engine.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** Reads parts, with their tasks and checks. */
final class PartReader {
    static final String[] PART_KEYS = {
        "file", "object", "language", "time-limit", "other-files", "setup", "inputs", "judges", "tasks"
    };
    static final String[] TASK_KEYS = {
        "title", "id", "marks", "scoring", "time-limit", "stack", "tail-recursive", "compare", "checks"
    };
    static final String[] CHECK_KEYS = {
        "call", "hidden", "hint", "weight", "compare", "expect", "accept", "judge", "for", "cases"
    };
    private static final Set<String> FIXED_COLUMNS = Set.of("student", "status", "mark", "out_of");
    private static final int DEFAULT_CASES = 100;
    private static final int MAX_CASES = 10_000;

    private final Path file;
    private final YamlMap top;
    private final Fixtures fixtures;
    private final @Nullable Duration forcedLimit;
    private final Set<String> taskIds = new HashSet<>();

    PartReader(Path file, YamlMap top, Fixtures fixtures, @Nullable Duration forcedLimit) {
        this.file = file;
        this.top = top;
        this.fixtures = fixtures;
        this.forcedLimit = forcedLimit;
    }

    Part part(YamlValue value) {
        YamlMap yaml = value.map(PART_KEYS);
        Duration together = yaml.get("time-limit").map(this::timeLimit).orElse(null);
        return new Part(
                sourcePath(yaml.required("file", "solution.scala")),
                yaml.get("object").map(YamlValue::text).orElse(null),
                yaml.get("language")
                        .orElseGet(() -> top.required("language", "scala 3.7.4"))
                        .as(Language::parse),
                together,
                yaml.items("other-files").stream()
                        .map(pattern -> pattern.as(PartReader::glob))
                        .toList(),
                yaml.get("setup").map(this::code).orElse(null),
                bindings(yaml.entries("inputs")),
                yaml.get("judges").map(this::codeFile).orElse(null),
                yaml.atLeastOne("tasks", "[{title: sum, marks: 1, checks: ...}]").stream()
                        .map(task -> task(task, together))
                        .toList(),
                value.line());
    }

    private Task task(YamlValue value, @Nullable Duration together) {
        YamlMap yaml = value.map(TASK_KEYS);
        String id = yaml.get("id").map(AssignmentReader::id).orElse(String.valueOf(taskIds.size() + 1));
        if (FIXED_COLUMNS.contains(id) || !taskIds.add(id)) {
            throw value.error("the task id `" + id + "` is already taken; give this task another `id`");
        }
        boolean weighted = yaml.get("scoring")
                .map(scoring ->
                        scoring.oneOf(List.of("all-or-nothing", "weighted")).equals("weighted"))
                .orElse(false);
        Comparison comparison = yaml.get("compare").map(Comparison::read).orElse(Comparison.DEFAULT);
        Duration limit = yaml.get("time-limit")
                .map(this::timeLimit)
                .or(() -> Optional.ofNullable(together))
                .or(() -> top.get("time-limit").map(this::timeLimit))
                .orElse(forcedLimit == null ? Duration.ofSeconds(30) : forcedLimit);
        return new Task(
                id,
                yaml.required("title", "sum").text(),
                yaml.required("marks", "1").decimal(),
                weighted,
                limit,
                yaml.get("stack")
                        .or(() -> top.get("stack"))
                        .map(PartReader::stack)
                        .orElse(64L << 20),
                yaml.items("tail-recursive").stream().map(this::code).toList(),
                yaml.atLeastOne("checks", "['sum(1, 2)']").stream()
                        .map(check -> check(check, comparison, weighted))
                        .toList());
    }

    private Check check(YamlValue value, Comparison usual, boolean weighted) {
        if (!value.isMap()) {
            return new Check(code(value), false, null, BigDecimal.ONE, usual, null, List.of(), null, List.of(), 1);
        }
        YamlMap yaml = value.map(CHECK_KEYS);
        List<Binding> draws = bindings(yaml.entries("for"));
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
                code(yaml.required("call", "sum(1, 2)")),
                yaml.flag("hidden"),
                yaml.get("hint").map(YamlValue::text).orElse(null),
                yaml.get("weight").map(YamlValue::decimal).orElse(BigDecimal.ONE),
                yaml.get("compare").map(Comparison::read).orElse(usual),
                yaml.get("expect").flatMap(this::expectation).orElse(null),
                yaml.items("accept").stream().map(this::code).toList(),
                yaml.get("judge").map(this::code).orElse(null),
                draws,
                draws.isEmpty()
                        ? 1
                        : yaml.get("cases")
                                .map(cases -> cases.integer(1, MAX_CASES))
                                .orElse(DEFAULT_CASES));
    }

    private Optional<Code> expectation(YamlValue yaml) {
        if (!yaml.isMap()) {
            return Optional.of(statedValue(yaml));
        }
        Optional<Code> inForce = Optional.empty();
        for (Map.Entry<String, YamlValue> entry : yaml.entries().entrySet()) {
            Boolean inUse = fixtures.datasets().get(entry.getKey());
            if (inUse == null) {
                throw entry.getValue().error("unknown dataset `" + entry.getKey() + "`; declare it under `datasets`");
            }
            inForce = inUse ? Optional.of(statedValue(entry.getValue())) : inForce;
        }
        return inForce;
    }

    /** Whoever writes {@code expect: "abc"} means the text, though YAML takes the quotes for its own. */
    private Code statedValue(YamlValue yaml) {
        return yaml.isQuoted()
                ? new Code(
                        '"' + org.apache.commons.text.StringEscapeUtils.escapeJava(yaml.anyText()) + '"',
                        file,
                        yaml.line())
                : code(yaml);
    }

    private List<Binding> bindings(Map<String, YamlValue> entries) {
        List<Binding> bindings = new ArrayList<>();
        entries.forEach((name, value) -> {
            if (!SourceVersion.isIdentifier(name)) {
                throw value.error("`" + name + "` cannot be a name in code; use letters, digits and underscores");
            }
            bindings.add(new Binding(name, code(value)));
        });
        return bindings;
    }

    private Code code(YamlValue yaml) {
        return new Code(yaml.text(), file, yaml.line());
    }

    private Code codeFile(YamlValue yaml) {
        Path path = yaml.as(file::resolveSibling);
        try {
            return new Code(DecodedText.of(Files.readAllBytes(path)).text(), path, 1);
        } catch (IOException e) {
            throw yaml.error("cannot read it (" + Folders.explain(e) + "); give its path from this file's folder");
        }
    }

    private Duration timeLimit(YamlValue yaml) {
        Duration written = yaml.as(Quantities::duration);
        return forcedLimit == null ? written : forcedLimit;
    }

    private static long stack(YamlValue yaml) {
        long bytes = yaml.as(Quantities::bytes);
        if (bytes < 256 << 10 || bytes > 1 << 30) {
            throw yaml.error("the stack must be from 256k to 1g");
        }
        return bytes;
    }

    private static String sourcePath(YamlValue yaml) {
        String path = yaml.text().replace('\\', '/').replaceFirst("^\\./", "");
        if (path.startsWith("/")
                || List.of(path.split("/", -1)).contains("..")
                || !(path.endsWith(".scala") || path.endsWith(".sc"))) {
            throw yaml.error("`file` must be the path of a .scala file inside a submission, like `solution.scala`");
        }
        return path;
    }

    private static String glob(String pattern) {
        FileSystems.getDefault().getPathMatcher("glob:" + pattern);
        return pattern;
    }
}
