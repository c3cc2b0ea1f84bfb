package marker.engine.language;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a test's own code says of its marks, for a grader such as Gradescope or Test My Code. If a scheme lists no tasks,
 * they are made from this.
 *
 * @param own present if the test earns marks by itself
 * @param groups the names of the points that it must pass for; each is a task with one mark
 * @param hidden whether only final marking may use it
 */
public record StatedMarks(Optional<Own> own, List<String> groups, boolean hidden) {
    public static final StatedMarks NONE = new StatedMarks(Optional.empty(), List.of(), false);

    /** Gradescope's words for a test whose result students do not see when they submit. */
    private static final Pattern HIDING = Pattern.compile("hidden|after_due_date|after_published");

    /** The number and the title are empty if the test has none. */
    public record Own(BigDecimal marks, String number, String title) {
        public Own {
            if (marks.signum() < 0) {
                throw new IllegalArgumentException("states " + marks + " as its marks");
            }
        }
    }

    /** Whether a visibility hides its test; or for a whole source file, whether it may hide one. */
    public static boolean hides(String text) {
        return HIDING.matcher(text.toLowerCase(Locale.ROOT)).find();
    }

    public boolean counts() {
        return own.isPresent() || !groups.isEmpty();
    }
}
