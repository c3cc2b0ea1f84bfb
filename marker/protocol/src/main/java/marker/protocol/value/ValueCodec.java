package marker.protocol.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Values to bytes and back. Decoding trusts nothing, and keeps the limits in {@link Value}. */
public final class ValueCodec {
    private enum Tag {
        WHOLE,
        REAL,
        DECIMAL,
        BOOL,
        CHAR,
        TEXT,
        SEQUENCE,
        SET,
        MAP,
        PRODUCT,
        OPAQUE,
        LABELLED
    }

    private static final Tag[] TAGS = Tag.values();
    private static final Value.NumberKind[] NUMBER_KINDS = Value.NumberKind.values();

    private final DataReader in;
    private int nodes;

    private ValueCodec(DataReader in) {
        this.in = in;
    }

    public static Value read(DataReader in) {
        return new ValueCodec(in).value(0);
    }

    public static void write(Value value, DataWriter out) {
        if (value instanceof Value.Text text) {
            start(Tag.TEXT, out).text(text.value());
        } else if (value instanceof Value.Whole whole) {
            start(Tag.WHOLE, out)
                    .tag(whole.kind().ordinal())
                    .bytes(whole.value().toByteArray());
        } else if (value instanceof Value.Real real) {
            start(Tag.REAL, out).number(Double.doubleToLongBits(real.value())).flag(real.single());
        } else if (value instanceof Value.Decimal decimal) {
            start(Tag.DECIMAL, out)
                    .bytes(decimal.value().unscaledValue().toByteArray())
                    .number(decimal.value().scale());
        } else if (value instanceof Value.Bool bool) {
            start(Tag.BOOL, out).flag(bool.value());
        } else if (value instanceof Value.Char character) {
            start(Tag.CHAR, out).number(character.value());
        } else if (value instanceof Value.Sequence sequence) {
            writeAll(sequence.items(), start(Tag.SEQUENCE, out).text(sequence.kind()));
        } else if (value instanceof Value.SetOf set) {
            writeAll(set.items(), start(Tag.SET, out));
        } else if (value instanceof Value.MapOf map) {
            start(Tag.MAP, out).number(map.entries().size());
            for (Value.Entry entry : map.entries()) {
                write(entry.key(), out);
                write(entry.value(), out);
            }
        } else if (value instanceof Value.Product product) {
            writeAll(
                    product.fields(),
                    start(Tag.PRODUCT, out).text(product.name()).flag(product.applied()));
        } else if (value instanceof Value.Labelled labelled) {
            write(labelled.value(), start(Tag.LABELLED, out).text(labelled.label()));
        } else {
            start(Tag.OPAQUE, out).text(((Value.Opaque) value).type());
        }
    }

    private static DataWriter start(Tag tag, DataWriter out) {
        return out.tag(tag.ordinal());
    }

    private static void writeAll(List<Value> values, DataWriter out) {
        out.number(values.size());
        for (Value value : values) {
            write(value, out);
        }
    }

    private Value value(int depth) {
        if (depth > Value.MAX_DEPTH || ++nodes > Value.MAX_NODES) {
            throw new MalformedDataException("a value is past the limits");
        }
        return switch (in.choice(TAGS)) {
            case WHOLE -> new Value.Whole(in.choice(NUMBER_KINDS), bigInteger());
            case REAL -> new Value.Real(Double.longBitsToDouble(in.number()), in.flag());
            case DECIMAL -> new Value.Decimal(new BigDecimal(bigInteger(), scale()));
            case BOOL -> new Value.Bool(in.flag());
            case CHAR -> new Value.Char((char) in.number());
            case TEXT -> new Value.Text(in.text());
            case SEQUENCE -> new Value.Sequence(in.text(), values(depth + 1));
            case SET -> new Value.SetOf(values(depth + 1));
            case MAP -> new Value.MapOf(entries(depth + 1));
            case PRODUCT -> new Value.Product(in.text(), in.flag(), values(depth + 1));
            case OPAQUE -> new Value.Opaque(in.text());
            case LABELLED -> new Value.Labelled(in.text(), value(depth + 1));
        };
    }

    private List<Value> values(int depth) {
        // Not sized ahead: nested lists could each claim all the bytes that are left.
        List<Value> values = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            values.add(value(depth));
        }
        return values;
    }

    private List<Value.Entry> entries(int depth) {
        List<Value.Entry> entries = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            entries.add(new Value.Entry(value(depth), value(depth)));
        }
        return entries;
    }

    private BigInteger bigInteger() {
        byte[] bytes = in.bytes();
        if (bytes.length == 0 || bytes.length > Value.MAX_NUMBER_BYTES) {
            throw new MalformedDataException("a number is past the limits");
        }
        return new BigInteger(bytes);
    }

    private int scale() {
        long scale = in.number();
        if (scale < -Value.MAX_NUMBER_BYTES || scale > Value.MAX_NUMBER_BYTES) {
            throw new MalformedDataException("a number is past the limits");
        }
        return (int) scale;
    }
}
