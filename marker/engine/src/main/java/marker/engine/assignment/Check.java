package marker.engine.assignment;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
/**
 * One expression to put to the student's code.
 *
 * @param expect the value that the brief states, if it states one for the fixtures in use
 * @param draws the generated names; none for a plain check
 */
public record Check(
        Code call, boolean hidden, @Nullable String hint, BigDecimal weight, Comparison comparison, @Nullable Code expect,
        List<Code> accept, @Nullable Code judge, List<Binding> draws, int cases) {}
