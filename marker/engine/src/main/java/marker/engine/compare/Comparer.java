package marker.engine.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import marker.engine.assignment.Comparison;
import marker.engine.language.Notation;
import marker.engine.result.Difference;
import marker.protocol.value.Value;
import org.jspecify.annotations.Nullable;

/** Finds the first difference that matters between the reference's value and an answer. */
public final class Comparer {
    /** Items that agree only within the tolerance are paired by search, up to this many. */
    private static final int MAX_SEARCHED = 500;

    private static final int CONTEXT_CHARS = 30;

    private final Comparison comparison;
    private final Notation notation;

    private Comparer(Comparison comparison, Notation notation) {
        this.comparison = comparison;
        this.notation = notation;
    }

    public static boolean agree(Value expected, Value actual, Comparison comparison) {
        return difference(expected, actual, comparison, ValueText.PLAIN).isEmpty();
    }

    public static Optional<Difference> difference(
            Value expected, Value actual, Comparison comparison, Notation notation) {
        return difference(expected, actual, comparison, notation, Route.TOP);
    }

    /** For values that are not the answer; {@code subject} names them. */
    static Optional<Difference> difference(
            Value expected, Value actual, Comparison comparison, Notation notation, String subject) {
        return difference(expected, actual, comparison, notation, new Route(Route.TOP, () -> subject));
    }

    private static Optional<Difference> difference(
            Value expected, Value actual, Comparison comparison, Notation notation, Route top) {
        return Optional.ofNullable(new Comparer(comparison, notation)
                .between(Values.canonical(expected, comparison, 1), Values.canonical(actual, comparison, 1), 1, top));
    }

    /** Where in a value, put into words only if a difference is found. */
    private record Route(@Nullable Route parent, Supplier<String> step) {
        static final Route TOP = new Route(null, () -> "the answer");

        String words() {
            return parent == null || parent.parent == null ? step.get() : step.get() + " of " + parent.words();
        }
    }

    private Difference differs(Route place, String how, @Nullable Value expected, @Nullable Value actual) {
        String words = place.words();
        return new Difference(
                Character.toUpperCase(words.charAt(0)) + words.substring(1) + " " + how + ".",
                expected == null ? null : ValueText.brief(expected, notation),
                actual == null ? null : ValueText.brief(actual, notation));
    }

    private @Nullable Difference between(Value expected, Value actual, int depth, Route place) {
        if (!ValueOrder.sameKind(expected, actual) || actual instanceof Value.Opaque) {
            return differs(
                    place,
                    "should be " + ValueText.kindOf(expected, notation) + ", not " + ValueText.kindOf(actual, notation),
                    expected,
                    actual);
        } else if (expected instanceof Value.Sequence e && actual instanceof Value.Sequence a) {
            return comparison.isUnorderedAt(depth)
                    ? inAnyOrder(e.items(), a.items(), depth + 1, place)
                    : inOrder(e.items(), a.items(), depth + 1, place, "item ");
        } else if (expected instanceof Value.SetOf e && actual instanceof Value.SetOf a) {
            return inAnyOrder(e.items(), a.items(), depth, place);
        } else if (expected instanceof Value.MapOf e && actual instanceof Value.MapOf a) {
            return betweenMaps(e.entries(), a.entries(), depth, place);
        } else if (expected instanceof Value.Product e
                && actual instanceof Value.Product a
                && e.name().equals(a.name())
                && e.fields().size() == a.fields().size()) {
            return inOrder(e.fields(), a.fields(), depth, place, "field ");
        } else if (ValueOrder.compare(expected, actual) == 0 || isNear(expected, actual)) {
            return null;
        } else if (expected instanceof Value.Text e && actual instanceof Value.Text a) {
            int at = Arrays.mismatch(e.value().toCharArray(), a.value().toCharArray());
            return differs(place, "differs at character " + (at + 1), around(e.value(), at), around(a.value(), at));
        }
        return differs(place, "differs", expected, actual);
    }

    private @Nullable Difference inOrder(
            List<Value> expected, List<Value> actual, int depth, Route place, String noun) {
        int common = Math.min(expected.size(), actual.size());
        for (int i = 0; i < common; i++) {
            int number = i + 1;
            Difference difference =
                    between(expected.get(i), actual.get(i), depth, new Route(place, () -> noun + number));
            if (difference != null) {
                return difference;
            }
        }
        if (expected.size() > common) {
            return differs(
                    place,
                    sizes(expected, actual) + "; item " + (common + 1) + " is missing",
                    expected.get(common),
                    null);
        }
        return actual.size() > common
                ? differs(
                        place,
                        sizes(expected, actual) + "; item " + (common + 1) + " is extra",
                        null,
                        actual.get(common))
                : null;
    }

    private @Nullable Difference inAnyOrder(List<Value> expected, List<Value> actual, int depth, Route place) {
        if (expected.size() == actual.size() && inOrder(expected, actual, depth, place, "") == null) {
            return null;
        }
        Unpaired left = unpaired(expected, actual, depth);
        Value missing = left.expected().isEmpty() ? null : left.expected().get(0);
        Value extra = left.actual().isEmpty() ? null : left.actual().get(0);
        if (missing == null && extra == null) {
            return null;
        }
        String what = missing == null
                ? "has an item too many"
                : extra == null ? "lacks an item" : "lacks one item and has another instead";
        return differs(
                place,
                (expected.size() == actual.size() ? "" : sizes(expected, actual) + ", and ") + what
                        + " (order does not matter)",
                missing,
                extra);
    }

    private @Nullable Difference betweenMaps(
            List<Value.Entry> expected, List<Value.Entry> actual, int depth, Route place) {
        Unpaired keys = unpaired(
                expected.stream().map(Value.Entry::key).toList(),
                actual.stream().map(Value.Entry::key).toList(),
                depth);
        if (!keys.expected().isEmpty()) {
            return differs(place, "lacks a key", keys.expected().get(0), null);
        } else if (!keys.actual().isEmpty()) {
            return differs(place, "has a key too many", null, keys.actual().get(0));
        }
        for (int i = 0; i < expected.size(); i++) {
            Value.Entry entry = expected.get(i);
            Difference difference = between(
                    entry.value(),
                    actual.get(i).value(),
                    depth,
                    new Route(place, () -> "the value for " + ValueText.brief(entry.key(), notation)));
            if (difference != null) {
                return difference;
            }
        }
        return null;
    }

    private record Unpaired(List<Value> expected, List<Value> actual) {}

    /** What is left of two sorted lists when equal items are paired off. */
    private Unpaired unpaired(List<Value> expected, List<Value> actual, int depth) {
        List<Value> missing = new ArrayList<>();
        List<Value> extra = new ArrayList<>();
        int e = 0;
        int a = 0;
        while (e < expected.size() || a < actual.size()) {
            int order = e == expected.size()
                    ? 1
                    : a == actual.size() ? -1 : ValueOrder.compare(expected.get(e), actual.get(a));
            if (order < 0) {
                missing.add(expected.get(e));
            } else if (order > 0) {
                extra.add(actual.get(a));
            }
            e += order <= 0 ? 1 : 0;
            a += order >= 0 ? 1 : 0;
        }
        boolean inexact = comparison.tolerance() > 0
                && missing.stream()
                        .anyMatch(item -> Values.find(item, Comparer::isInexact).isPresent());
        return inexact && missing.size() <= MAX_SEARCHED && extra.size() <= MAX_SEARCHED
                ? pairedWithinTolerance(missing, extra, depth)
                : new Unpaired(missing, extra);
    }

    /** Sorting can put nearly equal numbers in either order, so the pairs are found as a bipartite matching. */
    private Unpaired pairedWithinTolerance(List<Value> expected, List<Value> actual, int depth) {
        List<int[]> fits = expected.stream()
                .map(item -> IntStream.range(0, actual.size())
                        .filter(a -> between(item, actual.get(a), depth, Route.TOP) == null)
                        .toArray())
                .toList();
        int[] partners = new int[actual.size()];
        Arrays.fill(partners, -1);
        List<Value> missing = new ArrayList<>();
        for (int e = 0; e < expected.size(); e++) {
            if (!pair(e, fits, partners, new boolean[actual.size()])) {
                missing.add(expected.get(e));
            }
        }
        return new Unpaired(
                missing,
                IntStream.range(0, actual.size())
                        .filter(a -> partners[a] < 0)
                        .mapToObj(actual::get)
                        .toList());
    }

    private static boolean pair(int e, List<int[]> fits, int[] partners, boolean[] tried) {
        for (int a : fits.get(e)) {
            if (!tried[a]) {
                tried[a] = true;
                if (partners[a] < 0 || pair(partners[a], fits, partners, tried)) {
                    partners[a] = e;
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isNear(Value expected, Value actual) {
        if (!isInexact(expected) || !ValueOrder.isFinite(expected) || !ValueOrder.isFinite(actual)) {
            return false;
        }
        // A Float has only about seven digits to give.
        boolean single = expected instanceof Value.Real real && real.single() && comparison.tolerance() > 0;
        double tolerance = single ? Math.max(comparison.tolerance(), 1e-5) : comparison.tolerance();
        BigDecimal wanted = ValueOrder.exact(expected);
        return wanted.subtract(ValueOrder.exact(actual))
                        .abs()
                        .compareTo(wanted.abs().max(BigDecimal.ONE).multiply(BigDecimal.valueOf(tolerance)))
                <= 0;
    }

    private static boolean isInexact(Value value) {
        return value instanceof Value.Real || value instanceof Value.Decimal;
    }

    private static String sizes(List<Value> expected, List<Value> actual) {
        return "has " + actual.size() + (actual.size() == 1 ? " item" : " items") + " instead of " + expected.size();
    }

    private static Value around(String text, int at) {
        int from = Math.max(0, at - CONTEXT_CHARS);
        int to = Math.min(text.length(), at + CONTEXT_CHARS);
        return new Value.Text((from > 0 ? "…" : "") + text.substring(from, to) + (to < text.length() ? "…" : ""));
    }
}
