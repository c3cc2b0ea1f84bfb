package marker.engine.assignment;

import java.math.BigDecimal;
import java.util.List;
import marker.common.Digest;
import marker.engine.result.Mode;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import org.jspecify.annotations.Nullable;

/**
 * One expression to put to the student's code.
 *
 * @param expect the value that the brief states, if it states one for the fixtures in use
 * @param draws the generated names; none for a plain check
 * @param command the program whose output is judged, if there is one
 */
public record Check(
        Code call,
        boolean hidden,
        @Nullable String hint,
        BigDecimal weight,
        Comparison comparison,
        @Nullable Code expect,
        List<Code> accept,
        @Nullable Code judge,
        List<Binding> draws,
        int cases,
        @Nullable Command command,
        Behaviour behaviour) {

    /** One with no options. A suite's test is such a check, with its name for a call. */
    public static Check of(Code call, boolean hidden) {
        return of(call, hidden, BigDecimal.ONE);
    }

    static Check of(Code call, boolean hidden, BigDecimal weight) {
        return new Check(
                call,
                hidden,
                null,
                weight,
                Comparison.DEFAULT,
                null,
                List.of(),
                null,
                List.of(),
                1,
                null,
                Behaviour.NONE);
    }

    /** False if it only runs a program, in which case {@link #call} is the command line. */
    public boolean isCode() {
        return command == null || command.afterCall();
    }

    /** Fixes its generated inputs. No other check has a part in it, so adding or moving one changes none of them. */
    public long seed(String assignmentSeed, Mode mode) {
        Digest digest = new Digest()
                .add(assignmentSeed)
                .add(mode.name())
                .add(String.valueOf(hidden))
                .add(call.text());
        draws.forEach(draw -> digest.add(draw.code().text()));
        return Long.parseUnsignedLong(digest.hex().substring(0, 16), 16);
    }
}
