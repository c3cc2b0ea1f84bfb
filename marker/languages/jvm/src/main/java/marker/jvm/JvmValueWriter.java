package marker.jvm;

import marker.engine.language.ValueWriter;
import marker.protocol.value.Value;

/** Writes numbers so that their types show, and calls things by the names of the JVM's classes. */
public class JvmValueWriter extends ValueWriter {
    public JvmValueWriter(int room) {
        super(room);
    }

    @Override
    public String kindOf(Value value) {
        if (value instanceof Value.Text) {
            return "a String";
        } else if (value instanceof Value.Char) {
            return "a Char";
        } else if (value instanceof Value.Bool) {
            return "a Boolean";
        }
        return value instanceof Value.SetOf ? "a Set" : value instanceof Value.MapOf ? "a Map" : super.kindOf(value);
    }

    @Override
    protected String scalar(Value value) {
        String plain = super.scalar(value);
        if (value instanceof Value.Whole whole) {
            return switch (whole.kind()) {
                case LONG -> plain + "L";
                case BIG ->
                    whole.value().bitLength() < Integer.SIZE ? "BigInt(" + plain + ")" : "BigInt(\"" + plain + "\")";
                default -> plain;
            };
        } else if (value instanceof Value.Real real) {
            return real(real);
        }
        return value instanceof Value.Decimal ? "BigDecimal(\"" + plain + "\")" : plain;
    }

    private static String real(Value.Real real) {
        if (Double.isFinite(real.value())) {
            return real.single() ? (float) real.value() + "f" : String.valueOf(real.value());
        }
        return (real.single() ? "Float." : "Double.")
                + (Double.isNaN(real.value()) ? "NaN" : real.value() > 0 ? "PositiveInfinity" : "NegativeInfinity");
    }
}
