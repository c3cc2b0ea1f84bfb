package marker.probe.forjava;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import marker.probe.Draws;

/**
 * The names that a check's {@code for} entries see. A scheme writes {@code int(0, 9)} as it would in Scala, and the
 * marker calls {@link #intOf}; likewise for the other keywords. Kits rest on what these draw from a seed.
 */
public final class Generators {
    private static final int USUAL_LENGTH = 12;

    private Generators() {}

    /** The ends come up often, since that is where mistakes are; otherwise small sizes keep near zero. */
    public static Gen<Long> longOf(long lo, long hi) {
        return new Gen<>((random, size) -> {
            require(lo <= hi);
            if (random.nextInt(10) == 0) {
                return random.nextBoolean() ? lo : hi;
            }
            BigInteger centre = BigInteger.valueOf(Math.min(Math.max(0, lo), hi));
            BigInteger reach = BigInteger.valueOf(Math.max(8, (long) (((double) hi - (double) lo) * size * size)));
            BigInteger from = centre.subtract(reach).max(BigInteger.valueOf(lo));
            BigInteger count =
                    centre.add(reach).min(BigInteger.valueOf(hi)).subtract(from).add(BigInteger.ONE);
            return BigInteger.valueOf(random.nextLong()).mod(count).add(from).longValue();
        });
    }

    public static Gen<Integer> intOf(int lo, int hi) {
        return longOf(lo, hi).map(Long::intValue);
    }

    /** Rounded to a few digits where the range allows, so that a failing input is easy to read. */
    public static Gen<Double> doubleOf(double lo, double hi) {
        return new Gen<>((random, size) -> {
            require(lo <= hi);
            if (random.nextInt(10) == 0) {
                return random.nextBoolean() ? lo : hi;
            }
            double exact = lo + random.nextDouble() * (hi - lo);
            return hi - lo < 1 ? exact : Math.max(lo, Math.min(hi, Math.rint(exact * 1000) / 1000));
        });
    }

    public static Gen<Boolean> bool() {
        return new Gen<>((random, size) -> random.nextBoolean());
    }

    public static Gen<Character> charOf(String alphabet) {
        return pick(alphabet.chars().mapToObj(c -> (char) c).toList());
    }

    public static Gen<String> string(String alphabet) {
        return string(alphabet, 0, USUAL_LENGTH);
    }

    public static Gen<String> string(String alphabet, int length) {
        return string(alphabet, length, length);
    }

    public static Gen<String> string(String alphabet, int min, int max) {
        return list(charOf(alphabet), min, max)
                .map(chars -> chars.stream().map(Object::toString).collect(joining()));
    }

    public static <A> Gen<List<A>> list(Gen<A> item) {
        return list(item, 0, USUAL_LENGTH);
    }

    public static <A> Gen<List<A>> list(Gen<A> item, int length) {
        return list(item, length, length);
    }

    public static <A> Gen<List<A>> list(Gen<A> item, int min, int max) {
        return new Gen<>((random, size) -> {
            List<A> items = new ArrayList<>();
            for (int left = lengthBetween(min, max, random, size); left > 0; left--) {
                items.add(item.make(random, size));
            }
            return items;
        });
    }

    public static Gen<int[]> intArray(Gen<List<Integer>> items) {
        return items.map(list -> list.stream().mapToInt(Integer::intValue).toArray());
    }

    public static Gen<double[]> doubleArray(Gen<List<Double>> items) {
        return items.map(list -> list.stream().mapToDouble(Double::doubleValue).toArray());
    }

    public static <A> Gen<Set<A>> set(Gen<A> item) {
        return list(item).map(LinkedHashSet::new);
    }

    public static <A> Gen<Set<A>> set(Gen<A> item, int length) {
        return set(item, length, length);
    }

    public static <A> Gen<Set<A>> set(Gen<A> item, int min, int max) {
        return new Gen<>((random, size) -> {
            int length = lengthBetween(min, max, random, size);
            Set<A> items = new LinkedHashSet<>();
            for (int tries = 20 * length; tries > 0 && items.size() < length; tries--) {
                items.add(item.make(random, size));
            }
            require(items.size() >= min);
            return items;
        });
    }

    public static <K, V> Gen<Map<K, V>> map(Gen<K> key, Gen<V> value) {
        return map(key, value, 0, USUAL_LENGTH);
    }

    public static <K, V> Gen<Map<K, V>> map(Gen<K> key, Gen<V> value, int min, int max) {
        return new Gen<>((random, size) -> {
            Map<K, V> map = new LinkedHashMap<>();
            set(key, min, max).make(random, size).forEach(each -> map.put(each, value.make(random, size)));
            return map;
        });
    }

    public static <A, B, C> Gen<C> combine(Gen<A> first, Gen<B> second, BiFunction<A, B, C> function) {
        return first.flatMap(a -> second.map(b -> function.apply(a, b)));
    }

    public static <A> Gen<Optional<A>> option(Gen<A> item) {
        return new Gen<>(
                (random, size) -> random.nextInt(4) == 0 ? Optional.empty() : Optional.of(item.make(random, size)));
    }

    public static <A> Gen<A> pick(Collection<? extends A> items) {
        List<A> choices = new ArrayList<>(items);
        return new Gen<>((random, size) -> {
            require(!choices.isEmpty());
            return choices.get(random.nextInt(choices.size()));
        });
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <A> Gen<A> oneOf(A... items) {
        return pick(Arrays.asList(items));
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <A> Gen<A> anyOf(Gen<? extends A>... generators) {
        return new Gen<>((random, size) -> oneOf(generators).make(random, size).make(random, size));
    }

    public static <A> Gen<List<A>> sample(Collection<A> items, int min, int max) {
        return set(Generators.<A>pick(items), min, max).map(ArrayList::new);
    }

    public static <A> Gen<A> recursive(Gen<A> leaf, UnaryOperator<Gen<A>> branch) {
        return new Gen<>(
                (random, size) -> upTo((int) Math.ceil(size * 5), leaf, branch).make(random, size));
    }

    private static <A> Gen<A> upTo(int depth, Gen<A> leaf, UnaryOperator<Gen<A>> branch) {
        return new Gen<>((random, size) -> (depth == 0 || random.nextInt(4) == 0
                        ? leaf
                        : branch.apply(upTo(depth - 1, leaf, branch)))
                .make(random, size));
    }

    private static int lengthBetween(int min, int max, Random random, double size) {
        require(min >= 0 && min <= max);
        return min + random.nextInt((int) Math.ceil((max - min) * size) + 1);
    }

    private static void require(boolean possible) {
        if (!possible) {
            throw new Draws.NothingToDraw();
        }
    }
}
