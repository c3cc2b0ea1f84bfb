package marker.course.coursefile;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date, with or without a time, as people and spreadsheets write one. Bad text is an
 * {@link IllegalArgumentException} that says what is wanted.
 */
public record WrittenTime(
        String text,
        LocalDate date,
        @Nullable Duration timeOfDay,
        @Nullable ZoneOffset offset) {
    private static final String EXAMPLE = "write it like `2027-01-19 17:00`";
    private static final String TIME = "(?:(?:t|,? (?:at )?)(?<hour>\\d\\d?)(?:[:.](?<minute>\\d\\d)"
            + "(?::(?<second>\\d\\d)(?:\\.\\d+)?)?|(?= ?[ap]m))(?: ?(?<half>[ap]m))?"
            + " ?(?<offset>z|utc|[-+]\\d\\d(?::?\\d\\d)?)?)?";
    private static final Pattern YEAR_FIRST = form("(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)");
    private static final Pattern NUMBERS = form("(?<a>\\d\\d?)(?<sign>[-/.])(?<b>\\d\\d?)[-/.](?<year>\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_NAME =
            form("(?:[a-z]+,? )?(?<day>\\d\\d?)(?:st|nd|rd|th)?[- ](?<month>[a-z]{3,}),?[- ](?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY =
            form("(?:[a-z]+,? )?(?<month>[a-z]{3,}) (?<day>\\d\\d?)(?:st|nd|rd|th)?,? (?<year>\\d{4})");

    /** Which way round a date like 02/03/2027 is. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** The order that this text can only be in, if it is all numbers and settles it. */
    public static Optional<Order> orderShownBy(String text) {
        Matcher numbers = NUMBERS.matcher(plain(text));
        if (!numbers.matches()) {
            return Optional.empty();
        }
        if (number(numbers, "a") > 12 || numbers.group("sign").equals(".")) {
            return Optional.of(Order.DAY_FIRST);
        }
        return number(numbers, "b") > 12 ? Optional.of(Order.MONTH_FIRST) : Optional.empty();
    }

    /** The order that some texts of one file show, if none of them shows the other. */
    public static @Nullable Order orderShownBy(Stream<String> texts) {
        List<Order> shown =
                texts.flatMap(text -> orderShownBy(text).stream()).distinct().toList();
        return shown.size() == 1 ? shown.get(0) : null;
    }

    /** {@code usual} is the order that the other dates of the same file show, if they show one. */
    public static WrittenTime parse(String text, @Nullable Order usual) {
        Matcher form = Stream.of(YEAR_FIRST, NUMBERS, DAY_AND_NAME, NAME_AND_DAY)
                .map(pattern -> pattern.matcher(plain(text)))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("`" + text + "` is not a date; " + EXAMPLE));
        try {
            String offset = form.group("offset");
            return new WrittenTime(
                    text,
                    date(text, form, usual),
                    form.group("hour") == null ? null : timeOfDay(form),
                    offset == null
                            ? null
                            : Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("there is no such date or time as `" + text + "`; " + EXAMPLE, e);
        }
    }

    /** The moment meant. With no time of its own, it takes {@code usualTime}. */
    public ZonedDateTime in(ZoneId zone, @Nullable LocalTime usualTime) {
        if (timeOfDay == null) {
            if (usualTime == null) {
                throw new IllegalArgumentException("`" + text + "` has no time of day; " + EXAMPLE);
            }
            return date.atTime(usualTime).atZone(zone).withLaterOffsetAtOverlap();
        }
        LocalDateTime local = date.atStartOfDay().plus(timeOfDay);
        if (offset != null) {
            return local.atOffset(offset).atZoneSameInstant(zone);
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw new IllegalArgumentException("the clocks change at that time in " + zone + ", so `" + text + "` "
                    + (offsets.isEmpty() ? "does not exist" : "happens twice") + "; choose another time");
        }
        return local.atZone(zone);
    }

    private static LocalDate date(String text, Matcher form, @Nullable Order usual) {
        int year = number(form, "year") + (form.group("year").length() == 2 ? 2000 : 0);
        if (!form.pattern().equals(NUMBERS)) {
            return LocalDate.of(year, month(form.group("month")), number(form, "day"));
        }
        int a = number(form, "a");
        int b = number(form, "b");
        Order order = orderShownBy(text).orElse(usual);
        if (order == null && a != b) {
            throw new IllegalArgumentException(
                    "`" + text + "` is ambiguous: either number could be the month; " + EXAMPLE);
        }
        return order == Order.MONTH_FIRST ? LocalDate.of(year, a, b) : LocalDate.of(year, b, a);
    }

    private static Month month(String word) {
        return Character.isDigit(word.charAt(0))
                ? Month.of(Integer.parseInt(word))
                : Stream.of(Month.values())
                        .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(word))
                        .findFirst()
                        .orElseThrow(() -> new DateTimeException(word));
    }

    private static Duration timeOfDay(Matcher form) {
        int hour = number(form, "hour");
        if (form.group("half") != null) {
            if (hour < 1 || hour > 12) {
                throw new DateTimeException(form.group());
            }
            hour = hour % 12 + (form.group("half").equals("pm") ? 12 : 0);
        }
        int minute = number(form, "minute");
        int second = number(form, "second");
        return hour == 24 && minute == 0 && second == 0
                ? Duration.ofDays(1)
                : Duration.ofSeconds(LocalTime.of(hour, minute, second).toSecondOfDay());
    }

    private static int number(Matcher form, String group) {
        return form.group(group) == null ? 0 : Integer.parseInt(form.group(group));
    }

    private static String plain(String text) {
        return text.replaceAll("[\\s\\p{Z}]+", " ").strip().toLowerCase(Locale.ROOT);
    }

    private static Pattern form(String date) {
        return Pattern.compile(date + TIME);
    }
}
