package marker.course.summary;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.course.report.Report;
import marker.course.report.ReportNote;
import marker.engine.result.DefinitionsNote;
import marker.engine.result.Note;
import org.apache.commons.lang3.StringUtils;

/**
 * What the scheme defines for its checks, as a report gives it. A report does not name its language, so this goes by
 * the shape that definitions have in all of them.
 */
final class Definitions {
    private static final int MAX_CHARACTERS = 1000;
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";

    /** A statement goes on while its lines are indented, or close what it opened. */
    private static final Pattern NEXT_STATEMENT = Pattern.compile("\n(?=[\\p{L}_@])(?!(?:else|end|catch|finally)\\b)");

    private static final Pattern TEXT = Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\n]++|\\\\.)*+'");

    private static final Pattern USED = Pattern.compile("(?<![.\\p{L}\\p{N}_])" + NAME);
    private static final Pattern TYPE_ARGUMENTS = Pattern.compile("<[^=(]*>|\\[[^=(]*]");
    private static final Pattern FUNCTION = Pattern.compile("^[^(]*?\\s(?!va[lr]\\b)(" + NAME + ")\\s*\\(");
    private static final Pattern TYPE =
            Pattern.compile("\\b(?:class|object|trait|enum|interface|record)\\s+(" + NAME + ")");
    private static final Pattern VALUE = Pattern.compile("(" + NAME + ")(?=\\s*(?:[,);]|$))");

    private record Statement(String code, Set<String> defines, Set<String> uses) {}

    private final Map<String, List<Statement>> byFile = new LinkedHashMap<>();

    Definitions(Report report) {
        for (ReportNote note : report.notes()) {
            String detail = note.detail();
            if (note.kind() == Note.Kind.INFO && detail != null) {
                DefinitionsNote.fileIn(note.message())
                        .ifPresent(file -> byFile.computeIfAbsent(
                                        file.isEmpty() ? "a project" : file, key -> new ArrayList<>())
                                .addAll(statementsOf(detail)));
            }
        }
    }

    /**
     * Those that the call needs, directly or through each other; empty if it needs none. A report does not say which
     * part a task is of, so if several parts define its names, each is given under the name of its file.
     */
    String neededBy(String call) {
        if (byFile.isEmpty()) {
            return "";
        }
        Map<String, String> needed = new LinkedHashMap<>();
        byFile.forEach((file, statements) -> needed.put(file, neededBy(call, statements)));
        needed.values().removeIf(String::isEmpty);
        return needed.entrySet().stream()
                .map(part -> (needed.size() > 1 ? "For " + part.getKey() + ":\n" : "") + part.getValue())
                .collect(joining("\n"));
    }

    private static String neededBy(String call, List<Statement> statements) {
        Set<String> wanted = new HashSet<>(namesIn(call));
        int known = 0;
        while (known < wanted.size()) {
            known = wanted.size();
            for (Statement statement : statements) {
                if (!Collections.disjoint(wanted, statement.defines())) {
                    wanted.addAll(statement.uses());
                }
            }
        }
        return statements.stream()
                .filter(statement -> !Collections.disjoint(wanted, statement.defines()))
                .map(statement -> StringUtils.abbreviate(statement.code(), MAX_CHARACTERS))
                .collect(joining("\n"));
    }

    private static List<Statement> statementsOf(String definitions) {
        List<Statement> statements = new ArrayList<>();
        for (String code : NEXT_STATEMENT.splitAsStream(definitions).toList()) {
            statements.add(new Statement(code.stripTrailing(), definedBy(code), namesIn(code)));
        }
        return statements;
    }

    private static Set<String> definedBy(String code) {
        String head = TYPE_ARGUMENTS
                .matcher(code.split("[={\n]", 2)[0])
                .replaceAll(" ")
                .split(":", 2)[0];
        if (head.startsWith("import ") || head.startsWith("from ")) {
            return Set.of();
        }
        for (Pattern shape : List.of(TYPE, FUNCTION)) {
            Matcher named = shape.matcher(head);
            if (named.find()) {
                return Set.of(named.group(1));
            }
        }
        return VALUE.matcher(head).results().map(MatchResult::group).collect(toSet());
    }

    /** A text counts only if it has a `$` or a `{`, and so may hold code. */
    private static Set<String> namesIn(String code) {
        String bare = TEXT.matcher(code)
                .replaceAll(text -> text.group().contains("$") || text.group().contains("{") ? "$0" : " ");
        return USED.matcher(bare).results().map(MatchResult::group).collect(toSet());
    }
}
