package marker.probe;

import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The source of one case's generated inputs. {@link Random}'s numbers are the same on every JDK. */
public final class Draws {
    /** The share of a check's cases over which inputs grow to their full size. */
    private static final double GROWING_SHARE = 0.7;

    private final Random random;
    private final double size;
    private final Consumer<@Nullable Object> listener;

    Draws(long seed, int index, int caseCount, Consumer<@Nullable Object> listener) {
        this.random = new Random(scrambled(seed + index));
        this.size = Math.min(1, (index + 1) / (GROWING_SHARE * caseCount));
        this.listener = listener;
    }

    public Random random() {
        return random;
    }

    /** From just above 0 for the first case to 1 for the last ones. */
    public double size() {
        return size;
    }

    public void drew(@Nullable Object input) {
        listener.accept(input);
    }

    /** Neighbouring seeds would give nearly the same first numbers. */
    private static long scrambled(long seed) {
        long mixed = seed * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    /** Thrown by a generator that finds nothing to give. */
    public static final class NothingToDraw extends RuntimeException {}
}
