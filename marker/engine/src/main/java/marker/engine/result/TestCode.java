package marker.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * The code of a course's own test that failed.
 *
 * @param assertion the statement of the test at which it stopped, which is usually an assertion; empty if that is not
 *     known
 * @param body the whole test; null if it was not found in its file, or may not be shown
 */
public record TestCode(String assertion, @Nullable String body) {}
