package marker.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * The first place where an answer departs from the expected one.
 *
 * @param description a sentence, such as "Item 3 differs."
 * @param expected the expected value's part at that place, if it has one there
 * @param actual the answer's part at that place, if it has one there
 */
public record Difference(
        String description,
        @Nullable String expected,
        @Nullable String actual) {}
