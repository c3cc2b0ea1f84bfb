package marker.engine.run;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import marker.common.Quantities;
import marker.engine.language.Language;
import marker.engine.language.Repairs;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Reply;
import org.apache.commons.lang3.StringUtils;

/** Faults in plain words. */
public final class FaultPhrases {
    private static final int LINES_OF_ENDLESS_OUTPUT = 6;
    private static final int CHARS_OF_A_LINE = 120;

    private FaultPhrases() {}

    /** Completes "It ...". */
    public static String whatHappened(Fault fault, Duration limit, Language language) {
        return switch (fault.kind()) {
            case EXCEPTION ->
                "threw " + fault.type().substring(fault.type().lastIndexOf('.') + 1)
                        + (fault.message().isBlank()
                                ? ""
                                : " (" + fault.message().strip() + ")");
            case NOT_IMPLEMENTED ->
                "reached a " + language.notation().words().unfinished() + " that is still to be written";
            case WITHHELD ->
                fault.standIn().orElse(0) == Repairs.UNWRITTEN && !fault.trace().isEmpty()
                        ? "needs the method `" + fault.trace().get(0).method() + "`, which is missing from its class"
                        : "needs a definition that was left out";
            case TIMED_OUT -> "did not finish within " + Quantities.show(limit);
            case OUT_OF_MEMORY ->
                tellsOfTooManyThreads(fault.message()) ? "started too many threads" : "ran out of memory";
            case STACK_OVERFLOW -> "overflowed the stack";
            case EXITED -> "ended the program by calling `exit`";
            case TOO_MUCH_OUTPUT -> "printed more than " + Quantities.showBytes(Reply.MAX_OUTPUT_BYTES);
            case VALUE_TOO_LARGE -> "gave a value that " + fault.message();
            case CRASHED -> "was stopped because " + fault.message();
        };
    }

    /** Sentences on a program that printed more than the marker reads, with some of the lines. */
    public static String ofEndlessOutput(Fault fault) {
        return "The program printed more than 4 MB. Look for a loop that never ends, such as one that reads no new input."
                + fault.message()
                        .lines()
                        .skip(1)
                        .limit(LINES_OF_ENDLESS_OUTPUT)
                        .map(line -> "\n  " + StringUtils.abbreviate(line, "…", CHARS_OF_A_LINE))
                        .collect(joining("", " It went on like this:", ""));
    }

    /** Whether an error's message says that no more threads can be started. */
    public static boolean tellsOfTooManyThreads(String message) {
        return message.contains("native thread") || message.contains("start new thread");
    }

    /** A sentence on the likely cause, with a space in front, or nothing. */
    public static String advice(Fault fault, Language language) {
        return switch (fault.kind()) {
            case TIMED_OUT ->
                " Look for a loop or recursion that never ends, a wait, or work that is done over and over.";
            case STACK_OVERFLOW ->
                " The recursion has no end, or goes too deep"
                        + (language.tailCalls().isPresent() ? " without being tail-recursive." : ".");
            case OUT_OF_MEMORY ->
                tellsOfTooManyThreads(fault.message())
                        ? " Look for a loop that starts threads which never end."
                        : " Look for a collection that grows without end.";
            case TOO_MUCH_OUTPUT ->
                " Look for a " + language.notation().words().printing() + " in a loop or recursion that never ends.";
            default -> "";
        };
    }
}
