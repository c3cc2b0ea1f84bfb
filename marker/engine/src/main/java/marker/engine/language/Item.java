package marker.engine.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marker.engine.syntax.Code;

/**
 * One statement of a {@link ChecksFile}, which can be left out by itself.
 *
 * @param names what it defines
 * @param origins the scheme's code inside it
 * @param inlined the inputs and set-up values of which it holds a copy
 */
public record Item(List<String> names, String code, List<Origin> origins, List<String> inlined) {
    /** Some of the scheme's code, and where it starts in the item. */
    public record Origin(Code code, int offset) {}

    public Item(List<String> names, String code, List<Origin> origins) {
        this(names, code, origins, List.of());
    }

    public static Item of(String code) {
        return new Item(List.of(), code, List.of());
    }

    /** Joins texts of the marker's and {@link Code} of the scheme's. */
    public static Item joined(List<String> names, List<Object> pieces) {
        StringBuilder text = new StringBuilder();
        List<Origin> origins = new ArrayList<>();
        for (Object piece : pieces) {
            if (piece instanceof Code code) {
                origins.add(new Origin(code, text.length()));
                text.append(code.text());
            } else {
                text.append(piece);
            }
        }
        return new Item(names, text.toString(), origins);
    }

    /** The scheme's code from an offset in this item on, which knows its line. */
    public Optional<Code> codeAt(int offset) {
        return origins.stream()
                .reduce((first, later) -> later.offset() <= offset ? later : first)
                .map(origin -> {
                    int length = origin.code().text().length();
                    return origin.code().slice(Math.max(0, Math.min(length, offset - origin.offset())), length);
                });
    }

    /** Whether the text at an offset is the scheme's. All of a set-up's statement is, even if the language has edited it. */
    public boolean isTheSchemesAt(int offset) {
        return (origins.size() == 1 && origins.get(0).offset() == 0)
                || origins.stream()
                        .anyMatch(origin -> origin.offset() <= offset
                                && offset
                                        <= origin.offset()
                                                + origin.code().text().length());
    }
}
