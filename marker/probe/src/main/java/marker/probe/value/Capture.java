package marker.probe.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marker.protocol.value.Value;
import org.jspecify.annotations.Nullable;

/** Turns one object into a value, giving up on a huge, endless or cyclic one. */
public final class Capture {
    private static final int BYTES_FOR_A_NODE = 12;

    private final Library library;
    private int depth;
    private int nodes;
    private long bytes;

    public Capture(Library library) {
        this.library = library;
    }

    public Value of(@Nullable Object object) {
        if (++nodes > Value.MAX_NODES) {
            throw new TooLargeException("has more than " + Value.MAX_NODES + " items, or no end");
        }
        if (depth > Value.MAX_DEPTH) {
            throw new TooLargeException("is nested more than " + Value.MAX_DEPTH + " deep, or contains itself");
        }
        spend(BYTES_FOR_A_NODE);
        depth++;
        Value value = object == null ? Value.NULL : capture(object);
        depth--;
        return value;
    }

    public List<Value> all(Iterator<?> objects) {
        List<Value> values = new ArrayList<>();
        while (objects.hasNext()) {
            values.add(of(objects.next()));
        }
        return values;
    }

    public Value number(BigInteger number) {
        return new Value.Whole(Value.NumberKind.BIG, bounded(number));
    }

    public Value number(BigDecimal number) {
        if (Math.abs((long) number.scale()) > Value.MAX_NUMBER_BYTES) {
            throw new TooLargeException("is a number with too many digits");
        }
        return new Value.Decimal(new BigDecimal(bounded(number.unscaledValue()), number.scale()));
    }

    public Value product(String name, boolean applied, Iterator<?> fields) {
        return new Value.Product(counted(name), applied, all(fields));
    }

    private Value capture(Object object) {
        Value value = scalar(object);
        if (value == null) {
            value = library.capture(object, this);
        }
        return value == null ? container(object) : value;
    }

    private @Nullable Value scalar(Object object) {
        if (object instanceof String text) {
            return new Value.Text(counted(text));
        } else if (object instanceof Integer number) {
            return whole(Value.NumberKind.INT, number);
        } else if (object instanceof Character character) {
            return new Value.Char(character);
        } else if (object instanceof Boolean bool) {
            return new Value.Bool(bool);
        } else if (object instanceof Double number) {
            return new Value.Real(number, false);
        } else if (object instanceof Float number) {
            return new Value.Real(number, true);
        } else if (object instanceof Long number) {
            return whole(Value.NumberKind.LONG, number);
        } else if (object instanceof Short number) {
            return whole(Value.NumberKind.SHORT, number);
        } else if (object instanceof Byte number) {
            return whole(Value.NumberKind.BYTE, number);
        } else if (object instanceof BigInteger number) {
            return number(number);
        }
        return object instanceof BigDecimal number ? number(number) : null;
    }

    private Value container(Object object) {
        if (object.getClass().isArray()) {
            List<Value> items = new ArrayList<>();
            for (int i = 0; i < java.lang.reflect.Array.getLength(object); i++) {
                items.add(of(java.lang.reflect.Array.get(object, i)));
            }
            return new Value.Sequence("Array", items);
        } else if (object instanceof Set<?> set) {
            return new Value.SetOf(all(set.iterator()));
        } else if (object instanceof Collection<?> collection) {
            return new Value.Sequence("List", all(collection.iterator()));
        } else if (object instanceof Map<?, ?> map) {
            List<Value.Entry> entries = new ArrayList<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                entries.add(new Value.Entry(of(entry.getKey()), of(entry.getValue())));
            }
            return new Value.MapOf(entries);
        } else if (object instanceof Enum<?> constant) {
            return product(constant.name(), false, Collections.emptyIterator());
        }
        // A lambda's class name holds its address, which differs from run to run.
        String type = object.getClass().getName();
        return new Value.Opaque(counted(type.contains("$Lambda") ? "function" : type));
    }

    private static Value whole(Value.NumberKind kind, long number) {
        return new Value.Whole(kind, BigInteger.valueOf(number));
    }

    private BigInteger bounded(BigInteger number) {
        int length = number.bitLength() / Byte.SIZE + 1;
        if (length > Value.MAX_NUMBER_BYTES) {
            throw new TooLargeException("is a number with too many digits");
        }
        spend(length);
        return number;
    }

    private String counted(String text) {
        spend(text.length());
        return text;
    }

    private void spend(int more) {
        bytes += more;
        if (bytes > Value.MAX_BYTES) {
            throw new TooLargeException("is larger than " + (Value.MAX_BYTES >> 20) + " MB, or has no end");
        }
    }
}
