package marker.course.review;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.engine.tokens.Highlight;

/**
 * Takes a script's students' ids and names out of what a marker reads. One word of a name is hidden only in comments
 * and paths, since in code it is more likely to be an ordinary word, whose absence would give the name away.
 */
public final class Anonymiser {
    private static final String HIDDEN = "▒▒▒";
    private static final int SHORTEST_WORD = 3;
    private static final int SHORTEST_ID_IN_CODE = 5;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private static final Set<String> PATHS = Set.of("path", "file");
    private static final Set<String> PROSE = Set.of("message", "detail", "sourceLine", "explanation", "output");
    private static final Pattern LABELLED = Pattern.compile(
            "(?im)(@author|\\b(?:authors?|student(?: name| id| number)?|written by|created by)[ \\t]*:|^[^\\w\\n]{0,20}name[ \\t]*:)[ \\t]*[^\\r\\n*\"]+");
    private static final Pattern ADDRESS = Pattern.compile("(?<![\\w.+-])[\\w.+-]+@[\\w-]+(\\.[\\w-]+)+");

    /** In a name such as GivenFamilyWordle, a capital starts a word. */
    private static final String START_OF_A_WORD = "(?:(?<![\\p{L}\\p{N}])|(?<=\\p{Ll})(?=\\p{Lu}))";

    private final Pattern anywhere;
    private final Pattern inProse;

    public Anonymiser(Script script, Names names) {
        List<String> whole = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        for (String student : script.students()) {
            for (String text : List.of(student, names.of(new StudentId(student)))) {
                List<String> words = Stream.of(text.split("[^\\p{L}\\p{N}]+", -1))
                        .filter(word -> !word.isEmpty())
                        .toList();
                words.stream()
                        .filter(word -> word.length() >= SHORTEST_WORD)
                        .forEach(word -> parts.add(Pattern.quote(word)));
                words.stream()
                        .filter(word -> word.length() >= SHORTEST_ID_IN_CODE
                                && (word.equals(student) || word.matches(".*\\d.*")))
                        .forEach(word -> whole.add(Pattern.quote(word)));
                List<String> letters = words.stream()
                        .filter(word -> !word.matches("\\d+"))
                        .map(Pattern::quote)
                        .toList();
                if (letters.size() > 1) {
                    whole.add(String.join("[ _.-]?", letters));
                    whole.add(letters.get(letters.size() - 1) + "[ ,_.-]{0,2}" + letters.get(0));
                }
            }
        }
        this.anywhere = anyOf(whole);
        this.inProse = anyOf(Stream.concat(whole.stream(), parts.stream()).toList());
    }

    /** Every line keeps its number. */
    public Report of(Report report) {
        try {
            JsonNode json = JSON.readTree(ReportJson.write(report));
            hideIn(json);
            return ReportJson.parse(JSON.writeValueAsBytes(json)).orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file's ending stays, since it says how to colour the code. */
    public String path(String path) {
        int dot = path.lastIndexOf('.') > path.lastIndexOf('/') ? path.lastIndexOf('.') : path.length();
        return inProse.matcher(path.substring(0, dot)).replaceAll(HIDDEN) + path.substring(dot);
    }

    private void hideIn(JsonNode json) {
        if (json instanceof ObjectNode object) {
            String path = object.path("path").asText();
            for (Map.Entry<String, JsonNode> field : List.copyOf(object.properties())) {
                String name = field.getKey();
                String text = field.getValue().textValue();
                if (text != null && PATHS.contains(name)) {
                    object.put(name, path(text));
                } else if (text != null && PROSE.contains(name)) {
                    object.put(name, prose(text));
                } else if (text != null && List.of("text", "actual", "printed").contains(name)) {
                    object.put(name, path.isEmpty() ? anywhere.matcher(text).replaceAll(HIDDEN) : code(path, text));
                }
            }
        }
        json.forEach(this::hideIn);
    }

    private String code(String path, String text) {
        List<Highlight> highlights = Highlight.allIn(path, text);
        if (highlights.isEmpty()) {
            return prose(text);
        }
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Highlight each : highlights) {
            if (each.kind() == Highlight.Kind.COMMENT
                    || text.startsWith("\"\"\"", each.start())
                    || text.startsWith("'''", each.start())) {
                result.append(anywhere.matcher(text.substring(done, each.start()))
                                .replaceAll(HIDDEN))
                        .append(prose(text.substring(each.start(), each.end())));
                done = each.end();
            }
        }
        return result.append(anywhere.matcher(text.substring(done)).replaceAll(HIDDEN))
                .toString();
    }

    private String prose(String text) {
        return inProse.matcher(LABELLED.matcher(ADDRESS.matcher(text).replaceAll(HIDDEN))
                        .replaceAll("$1 " + HIDDEN))
                .replaceAll(HIDDEN);
    }

    private static Pattern anyOf(List<String> patterns) {
        return Pattern.compile(
                patterns.isEmpty()
                        ? "(?!)"
                        : START_OF_A_WORD + "(?iu:" + String.join("|", patterns) + ")(?![\\p{Ll}\\p{Lo}\\p{N}])");
    }
}
