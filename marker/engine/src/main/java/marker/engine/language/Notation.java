package marker.engine.language;

/** How reports show a language's values and name its things. */
public interface Notation {
    /**
     * Words for messages.
     *
     * @param holder what holds the functions, such as "class"
     * @param dataType what a value should be, so that it can be compared, such as "record"
     * @param unfinished what a template has in place of a body
     * @param printing what prints a line
     * @param comment what starts a comment that ends with its line
     */
    record Words(String holder, String dataType, String unfinished, String printing, String comment) {
        /** With its article. */
        public String aHolder() {
            return (holder.matches("[aeiou].*") ? "an " : "a ") + holder;
        }
    }

    Words words();

    /** A new writer, which shortens what takes more than {@code room} characters. */
    default ValueWriter writer(int room) {
        return new ValueWriter(room);
    }

    /** A compiler's message without the names of what the marker put round the code. */
    default String withoutMarkersNames(String message) {
        return message;
    }

    /** What the code printed, with the author's files and lines in any stack trace. */
    default String withAuthorsPlaces(String printed, Rendering rendering) {
        return printed;
    }
}
