package marker.engine.assignment;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import marker.protocol.value.Value;

/**
 * Makes a part of a program's input. These run in the marker, since a program's language may have no generators. Kits
 * rest on what they draw from a seed.
 */
@FunctionalInterface
interface InputGenerator {
    /** The kind of a sequence whose items each get a line. */
    String LINES = "lines";

    /** What one case has drawn so far. Its size runs from just above 0 to 1. */
    final class Draw {
        private static final int MAX_ITEMS = 1_000_000;

        final Map<String, Value> named = new HashMap<>();
        private final Random random;
        private final double size;
        private long items;

        Draw(Random random, double size) {
            this.random = random;
            this.size = size;
        }

        private void count(long more) {
            items += more;
            if (items > MAX_ITEMS) {
                throw new IllegalArgumentException("one input can have at most 1,000,000 items; use smaller sizes");
            }
        }
    }

    /** A range is empty, so this case is dropped. */
    final class NothingToDraw extends RuntimeException {}

    /** Throws {@link IllegalArgumentException} for a mistake in the scheme. */
    Value make(Draw draw);

    /** The ends come up often, since that is where mistakes are; otherwise small sizes keep near zero. */
    static InputGenerator whole(InputGenerator low, InputGenerator high) {
        return draw -> {
            BigInteger lo = low.wholeIn(draw);
            BigInteger hi = high.wholeIn(draw);
            require(lo.compareTo(hi) <= 0);
            if (draw.random.nextInt(10) == 0) {
                return number(new BigDecimal(draw.random.nextBoolean() ? lo : hi));
            }
            BigInteger centre = lo.max(BigInteger.ZERO).min(hi);
            BigInteger reach = new BigDecimal(hi.subtract(lo))
                    .multiply(new BigDecimal(draw.size * draw.size))
                    .toBigInteger()
                    .max(BigInteger.valueOf(8));
            BigInteger from = centre.subtract(reach).max(lo);
            BigInteger count = centre.add(reach).min(hi).subtract(from).add(BigInteger.ONE);
            return number(new BigDecimal(new BigInteger(count.bitLength() + Long.SIZE, draw.random)
                    .mod(count)
                    .add(from)));
        };
    }

    /** With two decimal places, or as many as either end has if that is more. */
    static InputGenerator decimal(InputGenerator low, InputGenerator high) {
        return draw -> {
            BigDecimal lo = low.numberIn(draw);
            BigDecimal hi = high.numberIn(draw);
            require(lo.compareTo(hi) <= 0);
            double share = draw.random.nextInt(10) == 0 ? draw.random.nextInt(2) : draw.random.nextDouble();
            return number(lo.add(hi.subtract(lo).multiply(new BigDecimal(share)))
                    .setScale(Math.max(2, Math.max(lo.scale(), hi.scale())), RoundingMode.HALF_EVEN));
        };
    }

    static InputGenerator oneOf(List<InputGenerator> choices) {
        return draw -> choices.get(draw.random.nextInt(choices.size())).make(draw);
    }

    static InputGenerator pick(InputGenerator list) {
        return draw -> {
            if (!(list.make(draw) instanceof Value.Sequence choices)) {
                throw new IllegalArgumentException("`pick` needs a list; for single values use `oneOf`");
            }
            require(!choices.items().isEmpty());
            return choices.items().get(draw.random.nextInt(choices.items().size()));
        };
    }

    static InputGenerator string(InputGenerator alphabet, InputGenerator min, InputGenerator max) {
        return draw -> {
            if (!(alphabet.make(draw) instanceof Value.Text text)
                    || text.value().isEmpty()) {
                throw new IllegalArgumentException("give the characters in quotes, like `string(\"abc\")`");
            }
            int[] letters = text.value().codePoints().toArray();
            StringBuilder made = new StringBuilder();
            for (int left = length(min.wholeIn(draw), max, min, draw); left > 0; left--) {
                made.appendCodePoint(letters[draw.random.nextInt(letters.length)]);
            }
            return new Value.Text(made.toString());
        };
    }

    /** {@code kind} is {@code list}, {@code set} or {@link #LINES}. */
    static InputGenerator sequence(String kind, InputGenerator item, InputGenerator min, InputGenerator max) {
        return draw -> {
            BigInteger least = min.wholeIn(draw);
            int length = length(least, max, min, draw);
            Collection<Value> items = kind.equals("set") ? new LinkedHashSet<>() : new ArrayList<>();
            for (int tries = 20 * length; tries > 0 && items.size() < length; tries--) {
                items.add(item.make(draw));
            }
            require(items.size() >= least.intValue());
            return new Value.Sequence(kind, List.copyOf(items));
        };
    }

    static Value number(BigDecimal value) {
        return new Value.Decimal(value);
    }

    default BigDecimal numberIn(Draw draw) {
        if (make(draw) instanceof Value.Decimal number) {
            return number.value();
        }
        throw new IllegalArgumentException("a range, a size or a sum needs numbers here");
    }

    private BigInteger wholeIn(Draw draw) {
        BigDecimal number = numberIn(draw);
        if (number.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException(number + " is not a whole number; for decimals use `double`");
        }
        return number.toBigInteger();
    }

    /** A single size is both {@code min} and {@code max}, and is drawn once. */
    private static int length(BigInteger least, InputGenerator max, InputGenerator min, Draw draw) {
        BigInteger most = max.equals(min) ? least : max.wholeIn(draw);
        require(least.signum() >= 0 && least.compareTo(most) <= 0);
        BigInteger limit = BigInteger.valueOf(Draw.MAX_ITEMS + 1);
        int from = least.min(limit).intValue();
        int length = from + draw.random.nextInt((int) Math.ceil((most.min(limit).intValue() - from) * draw.size) + 1);
        draw.count(length);
        return length;
    }

    private static void require(boolean possible) {
        if (!possible) {
            throw new NothingToDraw();
        }
    }
}
