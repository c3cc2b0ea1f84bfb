package marker.engine.compare;

import java.math.BigDecimal;
import java.util.List;
import marker.protocol.value.Value;

/** A total order in which values that are exactly the same answer tie: 7 with 7.0, a List with a Vector. */
final class ValueOrder {
    private ValueOrder() {}

    /** Sets and maps inside the values must already be sorted. */
    static int compare(Value a, Value b) {
        int byKind = Integer.compare(rank(a), rank(b));
        if (byKind != 0) {
            return byKind;
        } else if (a instanceof Value.Text x && b instanceof Value.Text y) {
            return x.value().compareTo(y.value());
        } else if (a instanceof Value.Char x && b instanceof Value.Char y) {
            return Character.compare(x.value(), y.value());
        } else if (a instanceof Value.Bool x && b instanceof Value.Bool y) {
            return Boolean.compare(x.value(), y.value());
        } else if (a instanceof Value.Opaque x && b instanceof Value.Opaque y) {
            return x.type().compareTo(y.type());
        } else if (a instanceof Value.Product x
                && b instanceof Value.Product y
                && !x.name().equals(y.name())) {
            return x.name().compareTo(y.name());
        }
        return isNumber(a) ? compareNumbers(a, b) : compareAll(Values.children(a), Values.children(b));
    }

    static boolean isNumber(Value value) {
        return value instanceof Value.Whole || value instanceof Value.Real || value instanceof Value.Decimal;
    }

    static boolean sameKind(Value a, Value b) {
        return rank(a) == rank(b);
    }

    static boolean isFinite(Value number) {
        return !(number instanceof Value.Real real) || Double.isFinite(real.value());
    }

    static BigDecimal exact(Value finite) {
        if (finite instanceof Value.Whole whole) {
            return new BigDecimal(whole.value());
        } else if (finite instanceof Value.Real real) {
            // Whole doubles are exact; the others count as the digits that they print as.
            return real.value() == Math.rint(real.value())
                    ? new BigDecimal(real.value())
                    : BigDecimal.valueOf(real.value());
        }
        return ((Value.Decimal) finite).value();
    }

    private static int compareNumbers(Value a, Value b) {
        if (a instanceof Value.Whole x && b instanceof Value.Whole y) {
            return x.value().compareTo(y.value());
        }
        return isFinite(a) && isFinite(b)
                ? exact(a).compareTo(exact(b))
                : Double.compare(unlessFinite(a), unlessFinite(b));
    }

    private static double unlessFinite(Value number) {
        return isFinite(number) ? 0 : ((Value.Real) number).value();
    }

    private static int compareAll(List<Value> a, List<Value> b) {
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            int order = compare(a.get(i), b.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(a.size(), b.size());
    }

    private static int rank(Value value) {
        if (value instanceof Value.Text) {
            return 0;
        } else if (isNumber(value)) {
            return 1;
        } else if (value instanceof Value.Product) {
            return 2;
        } else if (value instanceof Value.Sequence) {
            return 3;
        } else if (value instanceof Value.Char) {
            return 4;
        } else if (value instanceof Value.Bool) {
            return 5;
        } else if (value instanceof Value.SetOf) {
            return 6;
        }
        return value instanceof Value.MapOf ? 7 : 8;
    }
}
