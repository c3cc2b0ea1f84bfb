package marker.engine.run;

import marker.protocol.value.Value;
import org.jspecify.annotations.Nullable;

/** Hears of a check's cases in order, as they finish, so that only one value is held at a time. */
@FunctionalInterface
public interface CaseListener {
    /** The value of the next case, or null if its generators gave nothing. */
    void finished(@Nullable Value value);

    /** A generated input of the next case, if they were asked for. */
    default void drew(Value input) {}
}
