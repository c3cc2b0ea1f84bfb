package marker.python;

import java.math.BigDecimal;
import java.util.List;
import marker.engine.language.ValueWriter;
import marker.protocol.value.Value;
import marker.python.syntax.Literals;

/** Values as Python that makes them. {@code marker_python.probe.capture} says how each kind travels. */
final class PythonValueWriter extends ValueWriter {
    /** A set that is a key, or is in a set, has to be frozen. */
    private int keyDepth;

    PythonValueWriter(int room) {
        super(room);
    }

    @Override
    public String kindOf(Value value) {
        if (value instanceof Value.Product product) {
            return isNone(value) ? "None" : product.name().equals("bytes") ? "bytes" : super.kindOf(value);
        } else if (isBoolean(value)) {
            return "True or False";
        }
        return value instanceof Value.Sequence
                ? "a list"
                : value instanceof Value.MapOf ? "a dict" : super.kindOf(value);
    }

    @Override
    public ValueWriter write(Value value) {
        if (value instanceof Value.Labelled labelled) {
            writeLabelled(List.of(labelled.label().split(" ", -1)), labelled.value());
        } else if (value instanceof Value.Sequence sequence) {
            boolean isDeque = sequence.kind().equals("deque");
            writeAll(isDeque ? "deque([" : "[", sequence.items(), this::write, ']');
            out.append(isDeque ? ")" : "");
        } else if (value instanceof Value.SetOf set) {
            writeSet(set.items());
        } else if (value instanceof Value.MapOf map) {
            writeAll(
                    "{",
                    map.entries(),
                    entry -> {
                        writeKey(entry.key());
                        out.append(": ");
                        write(entry.value());
                    },
                    '}');
        } else if (value instanceof Value.Product product
                && product.name().isEmpty()
                && product.fields().size() == 1) {
            writeAll("(", product.fields(), this::write, ',');
            out.append(')');
        } else if (value instanceof Value.Product product
                && product.name().equals("bytes")
                && product.fields().size() == 1
                && product.fields().get(0) instanceof Value.Text bytes) {
            out.append(Literals.ofBytes(shortened(bytes.value(), room).replace("…", "...")));
        } else {
            super.write(value);
        }
        return this;
    }

    @Override
    protected String scalar(Value value) {
        if (isNone(value)) {
            return "None";
        } else if (isBoolean(value)) {
            return ((Value.Whole) value).value().signum() == 0 ? "False" : "True";
        } else if (value instanceof Value.Text text) {
            String shown = Literals.of(shortened(text.value(), room));
            return text.value().length() > room
                    ? shown + " " + remark(text.value().length() + " characters")
                    : shown;
        } else if (value instanceof Value.Real real) {
            return floatOf(real.value());
        }
        return value instanceof Value.Decimal ? "Decimal(\"" + super.scalar(value) + "\")" : super.scalar(value);
    }

    /** A comment would swallow the rest of the line. */
    @Override
    protected String remark(String text) {
        return "<" + text + ">";
    }

    private void writeLabelled(List<String> label, Value value) {
        String name = shortened(label.get(Math.min(1, label.size() - 1)), 40);
        switch (label.get(0)) {
            case "enum" -> out.append(name);
            case "namedtuple" ->
                writeAll(name, value instanceof Value.Product tuple ? tuple.fields() : List.of(value), this::write);
            case "numpy" -> {
                out.append("numpy.array(");
                write(value);
                out.append(name.matches("(int|float)64|bool|<U\\d+") ? ")" : ", dtype=" + Literals.of(name) + ")");
            }
            case "Counter", "Fraction" -> writeAll(name, List.of(value), this::write);
            default -> write(value);
        }
    }

    private void writeSet(List<Value> items) {
        if (items.isEmpty()) {
            out.append(keyDepth > 0 ? "frozenset()" : "set()");
        } else {
            writeAll(keyDepth > 0 ? "frozenset({" : "{", items, this::writeKey, '}');
            out.append(keyDepth > 0 ? ")" : "");
        }
    }

    private void writeKey(Value key) {
        keyDepth++;
        write(key);
        keyDepth--;
    }

    private static String floatOf(double number) {
        if (!Double.isFinite(number)) {
            return "float(\"" + (Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf") + "\")";
        }
        double size = Math.abs(number);
        if (size < 1e-4 || size >= 1e16) {
            return Double.toString(number).replace(".0E", "E").replace('E', 'e');
        }
        String plain = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        return plain.contains(".") ? plain : plain + ".0";
    }

    private static boolean isNone(Value value) {
        return value.equals(Value.NULL) || value.equals(Value.UNIT);
    }

    private static boolean isBoolean(Value value) {
        return value instanceof Value.Whole whole
                && whole.kind() == Value.NumberKind.BYTE
                && whole.value().signum() >= 0
                && whole.value().bitLength() <= 1;
    }
}
