package marker.engine.assignment;

import java.math.BigDecimal;
import java.util.List;
import marker.engine.result.Mode;
import marker.engine.support.Digest;
import org.jspecify.annotations.Nullable;

/**
 * One expression to put to the student's code.
 *
 * @param expect the value that the brief states, if it states one for the fixtures in use
 * @param draws the generated names; none for a plain check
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
        int cases) {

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
