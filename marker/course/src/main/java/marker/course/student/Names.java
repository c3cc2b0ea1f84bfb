package marker.course.student;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import marker.course.text.VisibleText;

/** What the roster calls its students. Only the pages for staff show it. */
public record Names(Map<StudentId, String> byId) {
    public static final Names NONE = new Names(Map.of());

    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    public Names {
        byId = Map.copyOf(byId);
    }

    /** Ready to show; empty if there is none. */
    public String of(StudentId student) {
        return VisibleText.oneLine(byId.getOrDefault(student, ""));
    }

    /** Such as "k2400731 (Given Family)". */
    public String withId(StudentId student) {
        return byId.containsKey(student) ? student + " (" + of(student) + ")" : student.toString();
    }

    /** In lower case, without accents or punctuation, so that two spellings of a name can be compared. */
    public static List<String> wordsOf(String text) {
        String plain =
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return BETWEEN_WORDS
                .splitAsStream(plain.toLowerCase(Locale.ROOT).replaceAll("['’]", ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
