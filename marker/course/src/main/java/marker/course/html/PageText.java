package marker.course.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.course.insight.Concern;
import marker.course.student.StudentId;
import marker.course.text.VisibleText;

/** The words, links and lengths that only pages need. */
public final class PageText {
    private static final Pattern CODE = Pattern.compile("`([^`\\n]+)`");
    private static final Pattern MARKERS = Pattern.compile("(?m)^[ \\t|?E~+-]*+\\^[ \\t^~+-]*+$");

    /** A stretch of a sentence: words, or code that stood between backticks. */
    public record Phrase(String text, boolean code) {}

    private PageText() {}

    public static String of(Concern.Level level) {
        return switch (level) {
            case ERROR -> "Error";
            case EARLIER_MARK_KEPT -> "Error, earlier mark kept";
            case REVIEW -> "Flagged";
        };
    }

    /** A length in a chart. */
    public static String share(int part, int whole) {
        return String.format(Locale.ROOT, "%.2f%%", whole == 0 ? 0 : 100.0 * part / whole);
    }

    public static String linkTo(StudentId student) {
        return "students/" + inAddress(student.folderName()) + "/report.html";
    }

    /** What leads to a task when it follows the address of a report. */
    public static String anchorOf(String task) {
        return "#task-" + inAddress(task);
    }

    public static String inAddress(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** Whether a line points with `^` at the one above it, so that wrapping would move the marker. */
    public static boolean hasMarkers(String text) {
        return MARKERS.matcher(text).find();
    }

    /** The first line, and any others if they are indented or point at code, and so need a fixed width. */
    public static String[] sentenceAndRest(String message) {
        if (!hasMarkers(message) && !message.contains("\n ") && !message.contains("\n\t")) {
            return new String[] {message};
        }
        String[] parts = message.stripTrailing().split("\n", 2);
        boolean pointsAtTheFirst = parts.length > 1 && MARKERS.matcher(parts[1]).lookingAt();
        return pointsAtTheFirst ? new String[] {"", message} : parts;
    }

    public static List<Phrase> phrases(String sentence) {
        String text = VisibleText.of(sentence);
        List<Phrase> phrases = new ArrayList<>();
        int end = 0;
        for (Matcher code = CODE.matcher(text); code.find(); end = code.end()) {
            phrases.add(new Phrase(text.substring(end, code.start()), false));
            phrases.add(new Phrase(code.group(1), true));
        }
        phrases.add(new Phrase(text.substring(end), false));
        return phrases;
    }
}
