package marker.course.deadline;

import static java.util.Objects.requireNonNullElse;

import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The length of an extension, in calendar days or in hours. */
record ExtraTime(int days, int hours) {
    private static final Pattern FORM =
            Pattern.compile("(?i)\\+?(\\d{1,3})(?:[.,]0+)? *(d|(?:calendar )?days?|w|wks?|weeks?|h|hrs?|hours?)?");
    /** Has no more than one number, so it is no date that can be read. */
    private static final Pattern LENGTH_OR_SERIAL = Pattern.compile("(?i)\\D*(\\d+([.,]\\d+)?(e[-+]\\d+)?\\D*)?");

    /** Empty if the text may be a date. Text that is neither is an {@link IllegalArgumentException}. */
    static Optional<ExtraTime> parse(String text) {
        Matcher length = FORM.matcher(text);
        if (length.matches()) {
            int count = Integer.parseInt(length.group(1));
            return Optional.of(
                    switch (Character.toLowerCase(
                            requireNonNullElse(length.group(2), "d").charAt(0))) {
                        case 'h' -> new ExtraTime(0, count);
                        case 'w' -> new ExtraTime(7 * count, 0);
                        default -> new ExtraTime(count, 0);
                    });
        }
        if (LENGTH_OR_SERIAL.matcher(text).matches()) {
            throw new IllegalArgumentException("`" + text
                    + "` is not a date or a whole number of days; write it like `2027-01-26 17:00`, `3` or `36h`");
        }
        return Optional.empty();
    }

    ZonedDateTime addedTo(ZonedDateTime time) {
        return time.plusDays(days).plusHours(hours);
    }
}
