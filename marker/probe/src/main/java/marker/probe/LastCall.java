package marker.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import marker.probe.value.Library;
import marker.protocol.value.Value;
import marker.protocol.wire.Argument;
import org.jspecify.annotations.Nullable;

/** What the code that the marker writes round a check says about the call that ends it. One instance serves one case. */
public final class LastCall {
    /** What a void call gives. */
    public static final Object NO_VALUE = Value.UNIT;

    private static volatile @Nullable LastCall current;

    private record Passed(int position, @Nullable Object object, Value before) {}

    private final Snapshots snapshots;
    private final Map<Integer, Passed> passed = new TreeMap<>();
    private boolean begun;

    private LastCall(Snapshots snapshots) {
        this.snapshots = snapshots;
    }

    /** The statements in front have run. */
    public static void begins() {
        LastCall call = current;
        if (call != null) {
            call.begun = true;
        }
    }

    /** Notes an argument, and gives it back. */
    public static <A> A argument(int position, A object) {
        LastCall call = current;
        Value before = call == null ? null : call.snapshots.of(object);
        if (call != null && before != null) {
            call.passed.putIfAbsent(position, new Passed(position, object, before));
        }
        return object;
    }

    static LastCall next(Library library, boolean watchesArguments) {
        LastCall call = new LastCall(new Snapshots(library, watchesArguments));
        current = call;
        return call;
    }

    boolean hasBegun() {
        return begun;
    }

    List<Argument> arguments() {
        List<Argument> arguments = new ArrayList<>();
        for (Passed each : passed.values()) {
            Value after = snapshots.of(each.object());
            if (after != null) {
                arguments.add(new Argument(each.position(), each.before(), after));
            }
        }
        return arguments;
    }
}
