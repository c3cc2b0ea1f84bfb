package marker.course.review;

import marker.common.BadInputException;

/** The limits on what people type. */
public final class Writing {
    public static final int MOST_CHARACTERS = 10_000;

    private Writing() {}

    /** Stripped, and with plain line ends. {@code what} starts the message that refuses it. */
    public static String optional(String text, String what) {
        String plain = text.replace("\r\n", "\n").strip();
        if (plain.length() > MOST_CHARACTERS) {
            throw new BadInputException(what + " has more than " + MOST_CHARACTERS + " characters. Shorten it.");
        }
        return plain;
    }

    public static String required(String text, String what) {
        String plain = optional(text, what);
        if (plain.isEmpty()) {
            throw new BadInputException(what + " is empty. Write one.");
        }
        return plain;
    }
}
