package marker.engine.init;

import java.util.List;
import marker.engine.language.Candidate;
import marker.engine.language.Language;
import marker.engine.reference.Reference;
import marker.engine.syntax.Definition;
import org.jspecify.annotations.Nullable;

/** The words of a drafted assignment. */
final class DraftText {
    static final String SCHEMA = "assignment.schema.json";

    /** A function and its checks: a generated one if the solution answers all its inputs, and some examples. */
    record DraftTask(
            Definition function, @Nullable Candidate generated, List<String> examples, List<String> hiddenExamples) {}

    private DraftText() {}

    static String scheme(
            String title,
            Language language,
            String seed,
            Reference solution,
            List<DraftTask> tasks,
            List<String> skipped) {
        StringBuilder yaml = new StringBuilder("# yaml-language-server: $schema=" + SCHEMA + "\n");
        yaml.append(
                "# Limit each `for` to the inputs that the brief allows. Add `compare` where the order of an answer does not matter.\n");
        yaml.append("title: ")
                .append(scalar(title))
                .append("\nlanguage: ")
                .append(language.stated().orElseThrow())
                .append("\nseed: ")
                .append(scalar(seed));
        yaml.append("\n# rules: ")
                .append(language.drafting().orElseThrow().usualRules())
                .append("\n\nparts:\n  - file: ")
                .append(scalar(solution.files().get(0).source().path()))
                .append('\n');
        if (!solution.objectName().isEmpty()) {
            yaml.append("    object: ").append(scalar(solution.objectName())).append('\n');
        }
        yaml.append("    tasks:\n");
        for (DraftTask task : tasks) {
            yaml.append("      - title: ")
                    .append(scalar(task.function().name()))
                    .append("\n        marks: 1\n        checks:\n");
            task.examples()
                    .forEach(call ->
                            yaml.append("          - ").append(scalar(call)).append('\n'));
            task.hiddenExamples()
                    .forEach(call -> yaml.append("          - call: ")
                            .append(scalar(call))
                            .append("\n            hidden: true\n"));
            if (task.generated() != null) {
                yaml.append(generated(task.generated(), DraftChecks.VISIBLE_CASES))
                        .append(generated(task.generated(), DraftChecks.HIDDEN_CASES))
                        .append("            hidden: true\n");
            }
        }
        skipped.forEach(name -> yaml.append("      # No inputs were found for `")
                .append(name)
                .append("`. Add a task, or make it private.\n"));
        return yaml.toString();
    }

    static String brief(String title, String fileName, List<DraftTask> tasks) {
        StringBuilder brief = new StringBuilder(
                "# " + title + "\n\nFill in `" + fileName + "`, and run `marker check` to see how you are doing.\n");
        for (int i = 0; i < tasks.size(); i++) {
            Definition function = tasks.get(i).function();
            brief.append("\n## Task ")
                    .append(i + 1)
                    .append(": ")
                    .append(function.name())
                    .append(" (1 mark)\n\n")
                    .append(function.declaration().indent(4));
        }
        return brief.toString();
    }

    private static String generated(Candidate candidate, int cases) {
        StringBuilder yaml = new StringBuilder("          - for:\n");
        candidate
                .generators()
                .forEach((name, generator) -> yaml.append("              ")
                        .append(name)
                        .append(": ")
                        .append(scalar(generator))
                        .append('\n'));
        return yaml + "            call: " + scalar(candidate.call()) + "\n            cases: " + cases + "\n";
    }

    private static String scalar(String text) {
        boolean plain = Character.isLetter(text.charAt(0))
                && !text.contains(": ")
                && !text.contains(" #")
                && !text.endsWith(":");
        return plain ? text : "'" + text.replace("'", "''") + "'";
    }
}
