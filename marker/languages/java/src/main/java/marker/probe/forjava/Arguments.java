package marker.probe.forjava;

import marker.probe.LastCall;

/** Notes an argument of a check's last call. A primitive cannot change, and boxing it could make the call choose another overload. */
public final class Arguments {
    private Arguments() {}

    public static <A> A noted(int position, A value) {
        return LastCall.argument(position, value);
    }

    public static boolean noted(int position, boolean value) {
        return value;
    }

    public static byte noted(int position, byte value) {
        return value;
    }

    public static char noted(int position, char value) {
        return value;
    }

    public static short noted(int position, short value) {
        return value;
    }

    public static int noted(int position, int value) {
        return value;
    }

    public static long noted(int position, long value) {
        return value;
    }

    public static float noted(int position, float value) {
        return value;
    }

    public static double noted(int position, double value) {
        return value;
    }
}
