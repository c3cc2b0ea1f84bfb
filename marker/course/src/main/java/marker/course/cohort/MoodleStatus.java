package marker.course.cohort;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A worksheet's Status cell, such as "Submitted for grading - 2 days 3 hours late - Graded". It is in the language of
 * whoever downloaded it, so only words that are known to be harmless pass without a remark.
 */
public record MoodleStatus(String text) {
    private static final String SUBMITTED = "Submitted for grading|Zur Bewertung abgegeben|Remis pour évaluation"
            + "|Enviado para calificar|Opdracht ingestuurd om te beoordelen";
    private static final Pattern HARMLESS = words(
            SUBMITTED + "|Graded|Bewertet|Noté|Calificado|Beoordeeld"
                    + "|Submission changes not allowed|Extension granted until.*|Assignment is overdue by.*"
                    + "|Not (marked|graded)|In (marking|grading|review)|(Marking|Grading) completed|Ready for release|Released|");
    private static final Pattern LATE = words(".*\\d.* late");
    private static final Pattern DRAFT = words("Draft \\(not submitted\\)|Reopened");
    private static final Pattern NOTHING = words("No submission");
    private static final Pattern DATED = words(".*(?<!\\d)20\\d\\d(?!\\d).*");
    private static final Pattern SENT = words(SUBMITTED);

    public boolean isLate() {
        return has(LATE);
    }

    public boolean isDraft() {
        return has(DRAFT);
    }

    public boolean isNoSubmission() {
        return has(NOTHING);
    }

    public boolean isSubmitted() {
        return has(SENT);
    }

    public boolean isUnderstood() {
        return parts().stream()
                .allMatch(part -> List.of(HARMLESS, LATE, DRAFT, NOTHING).stream()
                        .anyMatch(known -> known.matcher(part).matches()));
    }

    /** The first part, which says whether the work was submitted. */
    public String state() {
        return parts().get(0);
    }

    /** In any language, only lateness is given as a length of time. */
    public boolean seemsLate() {
        return parts().stream()
                .anyMatch(part -> part.matches("(?i)late|.*\\d.*")
                        && !DATED.matcher(part).matches()
                        && !HARMLESS.matcher(part).matches());
    }

    /** In any language, only an extension is given as a date. */
    public boolean hasExtension() {
        return has(DATED);
    }

    private boolean has(Pattern words) {
        return parts().stream().anyMatch(words.asMatchPredicate());
    }

    /** Some versions leave dashes with nothing between them. */
    private List<String> parts() {
        return Stream.of(text.replaceAll("(?U)\\s+", " ").split(" \\p{Pd}(?= |$)", -1))
                .map(String::strip)
                .toList();
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?iu)" + alternatives);
    }
}
