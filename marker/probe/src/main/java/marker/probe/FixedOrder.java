package marker.probe;

import java.lang.reflect.Field;
import java.util.List;

/** Gives {@code Set.of}, {@code Map.of} and objects with no hash code of their own the same order in every run. */
public final class FixedOrder {
    /**
     * What a JVM needs for that. Hash codes are given out by counting. The JIT would copy the order into any code that
     * it compiled while the JVM starts, so it takes longer over the sets' and maps' own.
     */
    public static final List<String> JVM_OPTIONS = List.of(
            "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED",
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:hashCode=3",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=CompileThresholdScaling,java.util.ImmutableCollections$Set*::*,100.0",
            "-XX:CompileCommand=CompileThresholdScaling,java.util.ImmutableCollections$Map*::*,100.0");

    /** Larger than the table of any small map. */
    private static final int HASH_PERIOD = 1 << 10;

    private FixedOrder() {}

    /** As an agent, for a program that runs in a JVM of its own. */
    public static void premain(String arguments) throws ReflectiveOperationException {
        fixImmutableCollections();
        restartHashCodes();
    }

    /** The JDK takes their order from the clock, and has no setting for it. Only iteration reads these fields. */
    static void fixImmutableCollections() throws ReflectiveOperationException {
        Class<?> collections = Class.forName("java.util.ImmutableCollections");
        set(collections.getDeclaredField("SALT32L"), "putLong", 0L);
        set(collections.getDeclaredField("REVERSE"), "putBoolean", true);
    }

    /** How many hash codes the JVM has used so far depends on the host. */
    static void restartHashCodes() {
        int left = HASH_PERIOD;
        while (left > 0 && System.identityHashCode(new Object()) % HASH_PERIOD != 0) {
            left--;
        }
    }

    private static void set(Field field, String method, Object value) throws ReflectiveOperationException {
        Class<?> type = Class.forName("jdk.internal.misc.Unsafe");
        Object unsafe = type.getMethod("getUnsafe").invoke(null);
        type.getMethod(method, Object.class, long.class, field.getType())
                .invoke(
                        unsafe,
                        type.getMethod("staticFieldBase", Field.class).invoke(unsafe, field),
                        type.getMethod("staticFieldOffset", Field.class).invoke(unsafe, field),
                        value);
    }
}
