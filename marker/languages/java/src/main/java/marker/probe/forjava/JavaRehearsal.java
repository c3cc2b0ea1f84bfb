package marker.probe.forjava;

import java.util.Random;
import marker.probe.JdkRehearsal;

/** Adds the generators to what the JVM archives. */
public final class JavaRehearsal {
    private JavaRehearsal() {}

    public static void main(String[] arguments) {
        JdkRehearsal.runOn(
                Generators.list(Generators.string("abc", 1, 4), 50, 90).make(new Random(1), 1));
    }
}
