package marker.probe;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values that the marker has sent in, as objects. */
public final class Inputs {
    private static final Map<String, Supplier<@Nullable Object>> INPUTS = new ConcurrentHashMap<>();

    private Inputs() {}

    public static @Nullable Object get(String name) {
        Supplier<@Nullable Object> input = INPUTS.get(name);
        if (input == null) {
            throw new IllegalStateException("The input " + name + " is not available to this task");
        }
        return input.get();
    }

    static void put(String name, Supplier<@Nullable Object> input) {
        INPUTS.put(name, input);
    }
}
