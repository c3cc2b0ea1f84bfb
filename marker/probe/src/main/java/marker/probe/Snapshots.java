package marker.probe;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;
import marker.probe.value.Capture;
import marker.probe.value.Library;
import marker.probe.value.TooLargeException;
import marker.protocol.value.Value;
import org.jspecify.annotations.Nullable;

/** Reads one case's arguments as values, without using them up. */
final class Snapshots {
    private static final int MAX_UNWATCHED_ITEMS = 4_000;

    // By name, since hashing a class would use up an identity hash code, and so reorder the submission's own sets.
    private static final Set<String> SCALARS =
            namesIn("java.lang.", "String Integer Long Double Float Short Byte Character Boolean");
    private static final Set<String> STANDARD = namesIn(
            "java.util.",
            "ArrayList LinkedList ArrayDeque HashSet LinkedHashSet HashMap LinkedHashMap Arrays$ArrayList");

    private final Capture capture;
    private final boolean watched;
    private int room = MAX_UNWATCHED_ITEMS;

    Snapshots(Library library, boolean watched) {
        // All go in one reply, so they share one value's limits.
        this.capture = new Capture(library);
        this.watched = watched;
    }

    /** Unless arguments are watched, this must not change a mark. It then reads only what is small and runs no student code. */
    @Nullable
    Value of(@Nullable Object object) {
        if (!watched) {
            return !isScalar(object) && isSmallAndPlain(object, 0) ? capture.of(object) : null;
        } else if (object instanceof Iterator || object instanceof BaseStream || isScalaIterator(object)) {
            return null;
        }
        try {
            return capture.of(object);
        } catch (TooLargeException e) {
            return null;
        }
    }

    private boolean isSmallAndPlain(@Nullable Object object, int depth) {
        room -= object instanceof String text ? 1 + text.length() / 100 : 1;
        if (room < 0 || depth > 8) {
            return false;
        } else if (object == null || isScalar(object)) {
            return true;
        } else if (object.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(object); i++) {
                if (!isSmallAndPlain(Array.get(object, i), depth + 1)) {
                    return false;
                }
            }
            return true;
        } else if (!STANDARD.contains(object.getClass().getName())) {
            return false;
        }
        return object instanceof Map<?, ?> map
                ? areSmallAndPlain(map.keySet(), depth) && areSmallAndPlain(map.values(), depth)
                : areSmallAndPlain((Collection<?>) object, depth);
    }

    private boolean areSmallAndPlain(Collection<?> items, int depth) {
        for (Object item : items) {
            if (!isSmallAndPlain(item, depth + 1)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isScalar(@Nullable Object object) {
        return object == null || SCALARS.contains(object.getClass().getName());
    }

    private static Set<String> namesIn(String prefix, String names) {
        Set<String> full = new HashSet<>();
        for (String name : names.split(" ", -1)) {
            full.add(prefix + name);
        }
        return full;
    }

    private static boolean isScalaIterator(@Nullable Object object) {
        return object != null
                && Exceptions.supertypesOf(object.getClass()).stream()
                        .map(Class::getName)
                        .anyMatch("scala.collection.Iterator"::equals);
    }
}
