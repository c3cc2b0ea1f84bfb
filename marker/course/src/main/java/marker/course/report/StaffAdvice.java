package marker.course.report;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import marker.engine.result.Note;

/** Takes out of a report's words what only staff can act on. It goes by the words, so that stored reports are covered. */
public final class StaffAdvice {
    /** What follows it was written by staff for the student. */
    public static final String BEFORE_A_REASON = " to count as on time: ";

    private static final Pattern BETWEEN_SENTENCES = Pattern.compile("(?<=[.!?]) (?=[A-Z`])");
    private static final Pattern CLAUSE = Pattern.compile(",? so staff should \\w+");
    private static final Pattern ADVICE =
            Pattern.compile("\\b[Ss]taff should\\b|\\b[Mm]ark (again|on a)\\b|`marker [a-z]|\\bMARKER_[A-Z]");
    private static final Pattern SERVER_PATH = Pattern.compile("(?:^|[\\s(]|file:/*)/[^\\s/`]+/");

    /** What follows these is a tool's own error, or what to install. */
    private static final Pattern BEFORE_DETAILS =
            Pattern.compile("^.*?(?:own copy of it was marked|may work on the student's own machine)\\.");

    /** An error is about the host unless it is known to be about the work. */
    private static final Pattern ABOUT_THE_WORK = Pattern.compile(
            "(?:The (?:submission|work|archive)(?:'s source files come to| holds| has) more than"
                    + "|[^.]{0,300}\\S{0,20} is larger than \\d+ MB|The repository's default branch does not exist)[^\n]*$");

    private StaffAdvice() {}

    static ReportNote removedFrom(ReportNote note) {
        if (note.kind() == Note.Kind.ERROR) {
            return note.withMessage("The marker could not mark this submission. " + reasonFor(note.message()));
        } else if (note.message().contains(BEFORE_A_REASON)) {
            return note;
        }
        String rest = without(note.message(), note.kind() == Note.Kind.INFO);
        return note.withMessage(
                rest.isEmpty() && !note.message().isEmpty() ? "The marker has left a note for staff." : rest);
    }

    /** Why the work was not marked, if the student can mend that. */
    static String reasonFor(String error) {
        return ABOUT_THE_WORK
                .matcher(error)
                .results()
                .findFirst()
                .map(reason -> without(reason.group(), true))
                .filter(reason -> !reason.isEmpty())
                .orElse("Staff can see the reason.");
    }

    /** Notes on the code may quote the student's own paths, so only other messages lose theirs. */
    private static String without(String message, boolean mayNameTheServer) {
        String fact = BEFORE_DETAILS
                .matcher(message)
                .results()
                .findFirst()
                .map(start -> start.group().replace("the student's own machine", "your own machine"))
                .orElse(message);
        return BETWEEN_SENTENCES
                .splitAsStream(CLAUSE.matcher(fact).replaceAll(""))
                .filter(sentence -> !ADVICE.matcher(sentence).find())
                .filter(sentence ->
                        !(mayNameTheServer && SERVER_PATH.matcher(sentence).find()))
                .collect(joining(" "));
    }
}
