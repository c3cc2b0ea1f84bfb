package marker.protocol.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** A value with no behaviour. Kinds are kept to show and rebuild a value; comparison ignores them. */
public sealed interface Value {
    int MAX_DEPTH = 1_000;
    int MAX_NODES = 1_000_000;
    int MAX_BYTES = 16 << 20;
    int MAX_NUMBER_BYTES = 1 << 16;

    Value NULL = new Product("null", false, List.of());
    Value UNIT = new Product("()", false, List.of());

    enum NumberKind {
        BYTE,
        SHORT,
        INT,
        LONG,
        BIG
    }

    record Whole(NumberKind kind, BigInteger value) implements Value {}

    /** A floating-point number; {@code single} if it was a Float. */
    record Real(double value, boolean single) implements Value {}

    record Decimal(BigDecimal value) implements Value {}

    record Bool(boolean value) implements Value {}

    record Char(char value) implements Value {}

    record Text(String value) implements Value {}

    /** Items in order; {@code kind} is the name of the collection, such as "List". */
    record Sequence(String kind, List<Value> items) implements Value {}

    record SetOf(List<Value> items) implements Value {}

    record MapOf(List<Entry> entries) implements Value {}

    record Entry(Value key, Value value) {}

    /** A case class, enum case or tuple (whose name is empty); {@code applied} if it is written with brackets. */
    record Product(String name, boolean applied, List<Value> fields) implements Value {}

    /** Something that is not data, such as a function. It equals nothing. */
    record Opaque(String type) implements Value {}

    /** A value with words that say how to show and rebuild it, such as the names of its fields. Comparison ignores them. */
    record Labelled(String label, Value value) implements Value {}
}
