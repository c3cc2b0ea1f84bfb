package marker.engine.run;

import marker.protocol.value.Value;
import marker.protocol.wire.Reply;
import org.jspecify.annotations.Nullable;

/** Hears of a check's cases in order, as they finish, so that only one value is held at a time. */
@FunctionalInterface
public interface CaseListener {
    /** The value of the next case, or null if its generators gave nothing. */
    void finished(@Nullable Value value);

    /** A generated input of the next case, if they were asked for. */
    default void drew(Value input) {}

    /** In place of {@link #finished}, if exceptions are watched. */
    default void threw(Reply.Threw exception) {
        finished(null);
    }

    /** What the case that is running did besides giving a value. */
    default void had(Reply.Effects effects) {}

    /** Some of the start of the task's output, which the case that is running printed. */
    default void printed(byte[] bytes) {}
}
