package marker.protocol.wire;

import java.util.ArrayList;
import java.util.List;
import marker.protocol.value.DataReader;
import marker.protocol.value.DataWriter;
import marker.protocol.value.MalformedDataException;
import marker.protocol.value.Value;
import marker.protocol.value.ValueCodec;

/**
 * An argument of a check's last call, as it was passed and as the call left it.
 *
 * @param position counted from 1
 */
public record Argument(int position, Value before, Value after) {
    private static final int MAX_ARGUMENTS = 255;

    /** The values go as one, so that together they keep a value's limits. */
    static void write(List<Argument> arguments, DataWriter out) {
        List<Value> values = new ArrayList<>();
        out.number(arguments.size());
        for (Argument argument : arguments) {
            out.number(argument.position);
            values.add(argument.before);
            values.add(argument.after);
        }
        ValueCodec.write(new Value.Sequence("", values), out);
    }

    static List<Argument> read(DataReader in) {
        int[] positions = new int[Math.min(in.count(), MAX_ARGUMENTS)];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = in.integer();
        }
        if (!(ValueCodec.read(in) instanceof Value.Sequence values)
                || values.items().size() != 2 * positions.length) {
            throw new MalformedDataException("each argument needs two values");
        }
        List<Argument> arguments = new ArrayList<>();
        for (int i = 0; i < positions.length; i++) {
            arguments.add(new Argument(
                    positions[i], values.items().get(2 * i), values.items().get(2 * i + 1)));
        }
        return arguments;
    }
}
