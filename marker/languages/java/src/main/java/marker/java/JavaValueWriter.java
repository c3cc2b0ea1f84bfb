package marker.java;

import marker.engine.language.ValueWriter;
import marker.jvm.JvmValueWriter;
import marker.protocol.value.Value;

/** Values as Java that makes them. */
final class JavaValueWriter extends JvmValueWriter {
    private static final int MAX_MAP_OF_ENTRIES = 10;

    JavaValueWriter(int room) {
        super(room);
    }

    @Override
    public ValueWriter write(Value value) {
        if (value instanceof Value.Sequence sequence && sequence.kind().endsWith("[]")) {
            writeAll(
                    "new " + shortened(sequence.kind().replaceFirst(".*[.$]", ""), 40) + " {",
                    sequence.items(),
                    this::write,
                    '}');
        } else if (value instanceof Value.Sequence sequence) {
            writeAll(
                    sequence.items().contains(Value.NULL) ? "Arrays.asList" : "List.of", sequence.items(), this::write);
        } else if (value instanceof Value.SetOf set) {
            writeAll("Set.of", set.items(), this::write);
        } else if (value instanceof Value.MapOf map) {
            boolean few = map.entries().size() <= MAX_MAP_OF_ENTRIES;
            writeAll(few ? "Map.of" : "Map.ofEntries", map.entries(), entry -> {
                out.append(few ? "" : "Map.entry(");
                write(entry.key());
                out.append(", ");
                write(entry.value());
                out.append(few ? "" : ")");
            });
        } else if (value instanceof Value.Whole whole && whole.kind() == Value.NumberKind.BIG) {
            out.append("new BigInteger(\"")
                    .append(shortened(whole.value().toString(), room))
                    .append("\")");
        } else if (value instanceof Value.Decimal) {
            out.append("new ").append(scalar(value));
        } else if (value instanceof Value.Real real && Double.isInfinite(real.value())) {
            out.append(real.single() ? "Float." : "Double.")
                    .append(real.value() > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
        } else if (value.equals(Value.UNIT)) {
            out.append("no value");
        } else {
            super.write(value);
        }
        return this;
    }
}
