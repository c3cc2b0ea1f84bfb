package marker.course.github;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import marker.course.hosting.TextLimits;
import org.jspecify.annotations.Nullable;

/**
 * What a GitHub App shows on a commit, cut to GitHub's limits. It holds no more annotations than one request may,
 * since each further request appends, and so could not safely be tried again.
 *
 * @param conclusion null while the run is in progress
 * @param summary Markdown
 */
public record CheckRun(
        String name,
        @Nullable Conclusion conclusion,
        String detailsUrl,
        String title,
        String summary,
        List<Annotation> annotations) {
    public static final int MAX_ANNOTATIONS = 50;
    private static final int MAX_BYTES = 65_535;
    private static final int MAX_TITLE = 255;

    public enum Conclusion {
        SUCCESS,
        FAILURE,
        NEUTRAL,
        SKIPPED
    }

    public enum Level {
        NOTICE,
        WARNING,
        FAILURE
    }

    /** A remark on one line, counted from 1. */
    public record Annotation(String path, int line, Level level, String title, String message) {
        public Annotation {
            line = Math.max(1, line);
            title = TextLimits.characters(title, MAX_TITLE);
            message = TextLimits.bytes(message, MAX_BYTES);
        }

        Map<String, Object> body() {
            return Map.of(
                    "path", path,
                    "start_line", line,
                    "end_line", line,
                    "annotation_level", word(level),
                    "title", title,
                    "message", message);
        }
    }

    public CheckRun {
        title = TextLimits.characters(title, MAX_TITLE);
        summary = TextLimits.bytes(summary, MAX_BYTES);
        annotations = annotations.stream().limit(MAX_ANNOTATIONS).toList();
    }

    Map<String, Object> body() {
        Map<String, Object> body = new HashMap<>(Map.of("name", name, "details_url", detailsUrl));
        body.put("status", conclusion == null ? "in_progress" : "completed");
        if (conclusion != null) {
            body.put("conclusion", word(conclusion));
        }
        List<Map<String, Object>> remarks =
                annotations.stream().map(Annotation::body).toList();
        body.put("output", Map.of("title", title, "summary", summary, "annotations", remarks));
        return body;
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
