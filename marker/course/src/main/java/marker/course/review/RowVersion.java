package marker.course.review;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.common.BadInputException;
import marker.common.Digest;

/**
 * What a row of the table of hand marks was exported from.
 *
 * @param marking the id of the script's first marking, or 0
 * @param work the start of the digest of the work
 * @param marks the start of the digest of the row's marks, which a rubric's values change with no new marking
 */
record RowVersion(long marking, String work, String marks) {
    private static final int DIGITS = 8;
    /** The letter keeps a spreadsheet from reading it as a number or a date. */
    private static final Pattern FORM = Pattern.compile("v(\\d{1,18})-([0-9a-f]{8})-([0-9a-f]{8})");

    static RowVersion of(long marking, String work, List<String> marks) {
        return new RowVersion(marking, work.substring(0, DIGITS), digestOf(marks));
    }

    /** Empty for an empty cell. */
    static Optional<RowVersion> parse(String cell) {
        Matcher parts = FORM.matcher(cell);
        if (parts.matches()) {
            return Optional.of(new RowVersion(Long.parseLong(parts.group(1)), parts.group(2), parts.group(3)));
        }
        if (!cell.isEmpty()) {
            throw new BadInputException("The `version` is not as it was exported. Export the table again.");
        }
        return Optional.empty();
    }

    boolean hasMarks(List<String> others) {
        return marks.equals(digestOf(others));
    }

    private static String digestOf(List<String> marks) {
        return new Digest().add(String.join(" ", marks)).hex().substring(0, DIGITS);
    }

    @Override
    public String toString() {
        return "v" + marking + "-" + work + "-" + marks;
    }
}
