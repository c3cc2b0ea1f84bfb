package marker.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells whether a library depends on standard streams that are about to be put back. It may have installed its own,
 * once and for all, or have taken hold of a test's.
 */
final class StreamKeepers {
    /** As in a class file, where each name follows its length. */
    private static final List<String> SETTERS = List.of("\0\5setIn", "\0\6setOut", "\0\6setErr");

    private final InputStream in = System.in;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final List<Class<?>> loadedWithOurs = new ArrayList<>();
    private final List<Class<?>> loadedWithOthers = new ArrayList<>();

    synchronized void loaded(Class<?> type) {
        (areReplaced() ? loadedWithOthers : loadedWithOurs).add(type);
    }

    boolean anyKeepsAReplacedStream() {
        return anyOf(loadedWithOthers) || (areReplaced() && anyOf(loadedWithOurs));
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean areReplaced() {
        return System.in != in || System.out != out || System.err != err;
    }

    /** Each class is looked at once. That may load more. */
    private boolean anyOf(List<Class<?>> classes) {
        List<Class<?>> taken;
        synchronized (this) {
            taken = List.copyOf(classes);
            classes.clear();
        }
        for (Class<?> type : taken) {
            if (mayKeepOne(type)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayKeepOne(Class<?> type) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            String text = file == null ? "" : new String(file.readAllBytes(), ISO_8859_1);
            if (!text.contains("java/lang/System")) {
                return false;
            }
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers())
                        && (Closeable.class.isAssignableFrom(field.getType()) || field.getType() == type)
                        && (text.contains("Ljava/io/PrintStream;") || text.contains("Ljava/io/InputStream;"))) {
                    return true;
                }
            }
            return SETTERS.stream().anyMatch(text::contains);
        } catch (IOException | LinkageError cannotTell) {
            return true;
        }
    }
}
