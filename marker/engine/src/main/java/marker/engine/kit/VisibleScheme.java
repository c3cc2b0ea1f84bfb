package marker.engine.kit;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import marker.common.Quantities;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Check;
import marker.engine.assignment.Code;
import marker.engine.assignment.Command;
import marker.engine.assignment.Comparison;
import marker.engine.assignment.Fixture;
import marker.engine.assignment.Part;
import marker.engine.assignment.ProgramBuild;
import marker.engine.assignment.Rules;
import marker.engine.assignment.Task;
import marker.engine.compare.Yardstick;
import marker.engine.key.AnswerKey;
import marker.engine.key.PartKey;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes a feedback scheme afresh from its parsed form, so that no comment, seed or staff code can slip into a kit. */
final class VisibleScheme {
    private VisibleScheme() {}

    static String yaml(Assignment assignment) {
        Map<String, Object> top = fields(
                "format", 1, "id", assignment.id(), "title", assignment.title(), "heap", size(assignment.heapBytes()));
        top.putAll(fields(
                "libraries",
                assignment.parts().stream()
                        .flatMap(part -> part.language().coursesLibraries().stream())
                        .distinct()
                        .toList(),
                "rules",
                assignment.rules().rules().stream().map(Rules::spelling).toList(),
                "banned",
                assignment.rules().banned(),
                "rule-penalty",
                Rules.spelling(assignment.rules().penalty()),
                "strict",
                assignment.strict(),
                "fixtures",
                assignment.fixtures().stream()
                        .collect(Collectors.toMap(Fixture::name, Fixture::url, (first, second) -> first, TreeMap::new)),
                "parts",
                assignment.parts().stream().map(VisibleScheme::part).toList()));
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        return "# Written by `marker kit` for `marker check`. Do not edit it.\n" + new Yaml(options).dump(top);
    }

    /** All the text of the parts and their checks, to be searched. */
    static String checks(Assignment assignment) {
        return assignment.parts().stream().map(VisibleScheme::part).toList().toString();
    }

    /** Each visible check with its answer, for reading. */
    static String listing(Assignment assignment, AnswerKey key) {
        StringBuilder text = new StringBuilder(
                "# " + assignment.title()
                        + ": the visible checks\n\nRun them with `marker check`. Final marking has further checks, and other generated inputs.\n");
        for (int number = 0; number < key.parts().size(); number++) {
            Part part = assignment.parts().get(number);
            PartKey answers = key.parts().get(number);
            if (!answers.namesInChecks(part.language()).isEmpty()) {
                text.append("\n## Names that the checks of ")
                        .append(part.fileName())
                        .append(" use\n\n")
                        .append(answers.namesInChecks(part.language()).indent(4));
            }
            for (int task = 0; task < part.tasks().size(); task++) {
                text.append("\n## Task ")
                        .append(part.tasks().get(task).id())
                        .append(": ")
                        .append(part.tasks().get(task).title())
                        .append("\n\n");
                for (int check : part.checkNumbersOf(task)) {
                    List<PartKey.CaseKey> cases = answers.checks().get(check).cases();
                    PartKey.CaseKey example = cases.get(cases.size() / 2);
                    String more = cases.size() > 1 ? "\n// and " + (cases.size() - 1) + " more like it" : "";
                    String answer = part.suite() != null
                            ? ""
                            : "\n// gives "
                                    + new Yardstick(part.checks().get(check), part.language())
                                            .show(example.expected())
                                            .replace("\n", "\n// ");
                    text.append((example.call() + answer + more).indent(4)).append('\n');
                }
            }
        }
        return text.toString();
    }

    private static Map<String, Object> part(Part part) {
        ProgramBuild build = part.checks().stream().anyMatch(check -> check.command() != null) ? part.build() : null;
        return fields(
                "file",
                part.isProject() ? "." : part.file(),
                "language",
                part.language().isOther() ? null : part.language().toString().toLowerCase(Locale.ROOT),
                "build",
                build == null ? null : build.command(),
                "save-as",
                build == null ? null : build.saveAs(),
                "time-limit",
                part.timeLimit() == null ? null : time(part.timeLimit()),
                "other-files",
                part.otherFiles(),
                "tasks",
                part.tasks().stream().map(task -> task(task, part)).toList());
    }

    private static Map<String, Object> task(Task task, Part part) {
        // A task needs a check, and a hidden one is dropped on reading. Which tests a task has is in the answers.
        Map<String, Object> placeholder = fields(part.language().isOther() ? "run" : "call", "none", "hidden", true);
        if (part.build() != null
                && !part.build().saveAs().isEmpty()
                && !part.checks().isEmpty()) {
            placeholder.put("run", "none");
        }
        List<Map<String, Object>> checks = part.suite() != null
                ? List.of()
                : task.checks().isEmpty()
                        ? List.of(placeholder)
                        : task.checks().stream()
                                .map(check -> check(check, task))
                                .toList();
        return fields(
                "id",
                task.id(),
                "title",
                task.title(),
                "marks",
                task.marks().toPlainString(),
                "scoring",
                task.weighted() ? "weighted" : null,
                "time-limit",
                time(task.timeLimit()),
                "stack",
                size(task.stackBytes()),
                "tail-recursive",
                task.tailRecursive().stream().map(Code::text).toList(),
                "tests",
                part.suite() == null ? null : "*",
                "checks",
                checks);
    }

    private static Map<String, Object> check(Check check, Task task) {
        Map<String, String> draws = new LinkedHashMap<>();
        check.draws().forEach(draw -> draws.put(draw.name(), draw.code().text()));
        Comparison comparison = check.comparison();
        Map<String, Object> compare = fields(
                "unordered",
                comparison.unorderedDepths().stream()
                        .map(depth -> depth == Comparison.EVERY_DEPTH ? "all" : String.valueOf(depth))
                        .toList(),
                "tolerance",
                BigDecimal.valueOf(comparison.tolerance()).stripTrailingZeros().toPlainString(),
                "trimmed",
                comparison.trimmed());
        Command command = check.command();
        Map<String, Object> fields = fields(
                "for",
                draws,
                "cases",
                draws.isEmpty() ? null : check.cases(),
                "call",
                check.isCode() ? check.call().text() : null,
                "hint",
                check.hint(),
                "weight",
                task.weighted() ? check.weight().toPlainString() : null,
                "compare",
                comparison.equals(Comparison.DEFAULT) ? null : compare,
                "judge",
                check.judge() == null ? null : "compiled");
        if (command != null) {
            fields.putAll(fields(
                    "run",
                    command.run(),
                    "arguments",
                    command.arguments(),
                    "stdin",
                    command.stdin(),
                    "exit-code",
                    command.exitCode()));
        }
        return fields;
    }

    /** Keys and values in turn. Those that say nothing are left out. */
    private static Map<String, Object> fields(@Nullable Object... pairs) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            Object value = pairs[i + 1];
            if (value != null
                    && !value.equals(false)
                    && !value.equals("")
                    && !value.equals(List.of())
                    && !value.equals(Map.of())) {
                fields.put(String.valueOf(pairs[i]), value);
            }
        }
        return fields;
    }

    private static String time(Duration limit) {
        return Quantities.show(limit);
    }

    private static String size(long bytes) {
        return Quantities.showBytes(bytes);
    }
}
