package marker.course.download;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.course.coursefile.WrittenTime;
import marker.course.student.Names;
import org.jspecify.annotations.Nullable;

/** Reads a time as Moodle writes it in the user's language, or as a spreadsheet has written it again. */
final class MoodleTime {
    private static final String LANGUAGES =
            "en de fr es it pt nl ca gl sv da nb fi et lt lv pl cs sk sl hr hu ro el tr ru uk bg he id";

    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?<before>[上下]午|午[前後]|오[전후])? ?(?<!\\d)(?<hour>\\d\\d?)[:.h](?<minute>\\d\\d)(?::(?<second>\\d\\d))? ?(?:(?<half>[ap])\\.? ?m\\.?|uhr|h|uur)?$");
    private static final Pattern EAST_ASIAN = Pattern.compile("(\\d{4}) ?[年년] ?(\\d\\d?) ?[月월] ?(\\d\\d?) ?[日일].*");

    private MoodleTime() {}

    /** Empty if it is no time, or has no single meaning. {@code order} is what the worksheet's other times show. */
    static Optional<TimeSpan> parse(String text, WrittenTime.@Nullable Order order, ZoneId zone) {
        return written(text, order)
                .or(() -> inNumbers(text).flatMap(numbers -> written(numbers, null)))
                .map(time -> TimeSpan.of(time, zone));
    }

    private static Optional<WrittenTime> written(String text, WrittenTime.@Nullable Order order) {
        try {
            return Optional.of(WrittenTime.parse(text, order));
        } catch (IllegalArgumentException notInThisForm) {
            return Optional.empty();
        }
    }

    private static Optional<String> inNumbers(String text) {
        String plain = text.replaceAll("[\\s\\p{Z}]+", " ").strip();
        Matcher clock = CLOCK.matcher(plain);
        if (!clock.find()) {
            return Optional.empty();
        }
        String before = clock.group("before");
        String half = before == null ? clock.group("half") : before.matches(".*[上前전].*") ? "a" : "p";
        String time = clock.group("hour") + ":" + clock.group("minute") + ":"
                + requireNonNullElse(clock.group("second"), "00") + (half == null ? "" : half + "m");
        return date(plain.substring(0, clock.start())).map(date -> date + " " + time);
    }

    private static Optional<String> date(String text) {
        Matcher asian = EAST_ASIAN.matcher(text);
        if (asian.matches()) {
            return Optional.of(asian.group(1) + "-" + asian.group(2) + "-" + asian.group(3));
        }
        List<String> words = Names.wordsOf(text);
        List<String> years =
                words.stream().filter(word -> word.matches("\\d{4}")).toList();
        List<String> days =
                words.stream().filter(word -> word.matches("\\d\\d?(er)?")).toList();
        // "Listopad" is October or November, so the day of the week says which language it is.
        List<DateNames> likely =
                DateNames.ALL.stream().filter(names -> names.fits(words)).toList();
        List<Month> months = (likely.isEmpty() ? DateNames.ALL : likely)
                .stream().flatMap(names -> names.monthsIn(words)).distinct().toList();
        return years.size() == 1 && days.size() == 1 && months.size() == 1
                ? Optional.of(years.get(0) + "-" + months.get(0).getValue() + "-"
                        + days.get(0).replace("er", ""))
                : Optional.empty();
    }

    /** One language's names for days and months, each as a list of words. */
    private record DateNames(List<List<String>> weekdays, Map<List<String>, Month> months) {
        /** Made only once a time is met that is not in English. */
        static final List<DateNames> ALL = Stream.of(LANGUAGES.split(" ", -1))
                .map(Locale::forLanguageTag)
                .map(DateNames::of)
                .toList();

        static DateNames of(Locale language) {
            Map<List<String>, Month> months = new HashMap<>();
            for (Month month : Month.values()) {
                Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                        .map(style -> Names.wordsOf(month.getDisplayName(style, language)))
                        .filter(name -> !name.isEmpty() && !name.get(0).matches("\\d+"))
                        .forEach(name -> months.put(name, month));
            }
            return new DateNames(
                    Stream.of(DayOfWeek.values())
                            .map(day -> Names.wordsOf(day.getDisplayName(TextStyle.FULL, language)))
                            .toList(),
                    months);
        }

        boolean fits(List<String> words) {
            return weekdays.stream().anyMatch(words::containsAll)
                    && monthsIn(words).findAny().isPresent();
        }

        Stream<Month> monthsIn(List<String> words) {
            return months.entrySet().stream()
                    .filter(name -> words.containsAll(name.getKey()))
                    .map(Map.Entry::getValue);
        }
    }
}
