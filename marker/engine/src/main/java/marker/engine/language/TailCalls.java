package marker.engine.language;

import java.util.Optional;
import java.util.function.Function;
import marker.engine.syntax.Definition;
import marker.protocol.code.Compilation;
import marker.protocol.wire.Fault;

/** For a task's {@code tail-recursive}, in a language whose tail calls use no stack. */
@FunctionalInterface
public interface TailCalls {
    /** Gives, for a function, a recursive call that it can reach and that does use the stack. */
    Function<Definition, Optional<Fault.Call>> otherRecursionIn(Compilation compilation);
}
