package marker.protocol.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import marker.protocol.value.DataReader;
import marker.protocol.value.DataWriter;
import marker.protocol.value.MalformedDataException;

/**
 * Why a call gave no value.
 *
 * @param type the exception's class; for {@link Kind#WITHHELD}, the number of the definition
 * @param trace the innermost and outermost calls in the submitted code, innermost first
 * @param cause it is never sent, so a probe cannot claim any but {@link Cause#CODE}
 */
public record Fault(Kind kind, String type, String message, List<Call> trace, Cause cause) {
    public static final int MAX_MESSAGE_CHARS = 1_000;
    public static final int MAX_TRACE = 64;

    public enum Kind {
        EXCEPTION,
        NOT_IMPLEMENTED,
        WITHHELD,
        TIMED_OUT,
        OUT_OF_MEMORY,
        STACK_OVERFLOW,
        EXITED,
        TOO_MUCH_OUTPUT,
        VALUE_TOO_LARGE,
        CRASHED
    }

    public enum Cause {
        CODE,
        /** The process ended without saying why, which may be the host's doing. */
        KILL,
        /** A program's build command failed, and the message is what it printed. */
        BUILD
    }

    public record Call(String method, String file, int line) {}

    public Fault {
        type = shortened(type);
        message = shortened(message);
    }

    public Fault(Kind kind, String type, String message, List<Call> trace) {
        this(kind, type, message, trace, Cause.CODE);
    }

    public Fault dueTo(Cause other) {
        return new Fault(kind, type, message, trace, other);
    }

    /** The number that a stand-in reported, if that is the fault. Student code can forge it. */
    public OptionalInt standIn() {
        return kind == Kind.WITHHELD && type.matches("-?\\d{1,9}")
                ? OptionalInt.of(Integer.parseInt(type))
                : OptionalInt.empty();
    }

    public static Fault of(Kind kind, String message) {
        return new Fault(kind, "", message, List.of());
    }

    void write(DataWriter out) {
        out.tag(kind.ordinal()).text(type).text(message).number(trace.size());
        for (Call call : trace) {
            out.text(call.method()).text(call.file()).number(call.line());
        }
    }

    static Fault read(DataReader in) {
        Kind kind = in.choice(Kind.values());
        String type = in.text();
        String message = in.text();
        int calls = in.count();
        if (calls > MAX_TRACE) {
            throw new MalformedDataException("a trace is past the limits");
        }
        List<Call> trace = new ArrayList<>();
        for (int i = 0; i < calls; i++) {
            trace.add(new Call(in.text(), in.text(), in.integer()));
        }
        return new Fault(kind, type, message, trace);
    }

    private static String shortened(String text) {
        return text.length() <= MAX_MESSAGE_CHARS ? text : text.substring(0, MAX_MESSAGE_CHARS - 1) + "…";
    }
}
