package marker.common;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times and sizes as people write them. Bad text is an {@link IllegalArgumentException} that says what is wanted. */
public final class Quantities {
    private static final Pattern QUANTITY = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) *([a-z]*)");
    private static final long MINUTE = 60_000;
    private static final long DAY = 24 * 60 * MINUTE;

    private Quantities() {}

    public static Duration duration(String text) {
        long millis = scaled(text, unit -> switch (unit) {
            case "ms" -> 1L;
            case "", "s", "sec", "secs", "second", "seconds" -> 1000L;
            case "m", "min", "mins", "minute", "minutes" -> MINUTE;
            default -> 0L;
        });
        if (millis <= 0 || millis > DAY) {
            throw new IllegalArgumentException(
                    "`" + text + "` is not a time limit; write it like `30s`, `2m` or `500ms`");
        }
        return Duration.ofMillis(millis);
    }

    public static long bytes(String text) {
        long bytes = scaled(text, unit -> switch (unit) {
            case "k", "kb", "kib" -> 1L << 10;
            case "m", "mb", "mib" -> 1L << 20;
            case "g", "gb", "gib" -> 1L << 30;
            default -> 0L;
        });
        if (bytes <= 0) {
            throw new IllegalArgumentException("`" + text + "` is not a size; write it like `512k`, `64m` or `1g`");
        }
        return bytes;
    }

    public static String show(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    public static String showBytes(long bytes) {
        return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MB" : (bytes >> 10) + " kB";
    }

    private static long scaled(String text, Function<String, Long> unitSize) {
        Matcher matcher = QUANTITY.matcher(text.strip().toLowerCase(Locale.ROOT));
        return matcher.matches()
                ? new BigDecimal(matcher.group(1))
                        .multiply(BigDecimal.valueOf(unitSize.apply(matcher.group(2))))
                        .longValue()
                : 0;
    }
}
