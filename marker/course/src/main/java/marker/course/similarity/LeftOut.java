package marker.course.similarity;

import java.util.Map;
import marker.engine.tokens.Symbols;

/**
 * Work that was compared with no other.
 *
 * @param detail why it could not be read; otherwise empty
 */
public record LeftOut(ComparedCode work, Reason reason, String detail) {
    public enum Reason {
        UNREADABLE("could not be read"),
        NO_FILES("no file that would be marked"),
        OTHER_LANGUAGE("not in " + Symbols.languages()),
        NO_OWN_CODE("no code beyond the template, or too little to compare");

        private final String words;

        Reason(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** For work that was read, and has no phrase of its own. */
    static LeftOut of(ComparedCode work) {
        Map<String, String> files = work.files();
        Reason reason = files.isEmpty()
                ? Reason.NO_FILES
                : files.keySet().stream().anyMatch(Symbols::isSource) ? Reason.NO_OWN_CODE : Reason.OTHER_LANGUAGE;
        return new LeftOut(new ComparedCode(work.authors(), Map.of(), work.earlierCohort()), reason, "");
    }

    public LeftOut from(String cohort) {
        return new LeftOut(work.from(cohort), reason, detail);
    }
}
