package marker.engine.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;
import marker.protocol.code.Span;

/** Offsets to line numbers, counted from 1, and back. */
public final class Lines {
    private final int[] starts;
    private final int length;

    public Lines(String text) {
        length = text.length();
        starts = IntStream.rangeClosed(0, length)
                .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                .toArray();
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, Math.max(0, offset));
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** How many characters stand before the offset on its line. */
    public int columnOf(int offset) {
        return offset - span(lineOf(offset)).start();
    }

    /** Without its line end. A number out of range gives the nearest line. */
    public Span span(int line) {
        int index = Math.max(0, Math.min(starts.length - 1, line - 1));
        return new Span(starts[index], index + 1 < starts.length ? starts[index + 1] - 1 : length);
    }
}
