package marker.engine.language;

import java.util.List;
import java.util.stream.IntStream;
import marker.engine.syntax.Token;

/**
 * A solution that can be run as a whole.
 *
 * @param reads what it asks for on its standard input, in the order of its text
 * @param arguments how many it takes on its command line
 */
public record ConsoleProgram(String command, List<Input> reads, int arguments) {
    public enum Input {
        WHOLE_NUMBER,
        REAL_NUMBER,
        /** On one line. */
        SEVERAL_NUMBERS,
        TEXT
    }

    public boolean takesInput() {
        return !reads.isEmpty() || arguments > 0;
    }

    /** How many items some code takes from the array of that name, going by the highest place that it names. */
    public static int placesUsed(List<Token> code, String array) {
        return IntStream.range(2, code.size())
                .filter(i -> code.get(i - 2).is(array) && code.get(i - 1).is("["))
                .map(i -> code.get(i).text().matches("\\d")
                        ? Integer.parseInt(code.get(i).text()) + 1
                        : 3)
                .max()
                .orElse(0);
    }
}
