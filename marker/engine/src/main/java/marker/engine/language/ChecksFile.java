package marker.engine.language;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.protocol.code.Source;

/** The source file that holds the scheme's items. A language writes it from the top down. */
public final class ChecksFile {
    private static final String STEM = "MarkerChecks";

    /** The name of the outermost definition in it. */
    public static final String OUTERMOST = STEM + "_";
    /** An item, and an offset inside it. */
    public record Position(Item item, int offset) {}

    private final String name;
    private final Set<Item> leftOut;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Item> items = new TreeMap<>();
    private final List<String> path = new ArrayList<>();

    /** The items that are {@code leftOut} will not be written. */
    public ChecksFile(String extension, Set<Item> leftOut) {
        this.name = STEM + extension;
        this.leftOut = leftOut;
    }

    /** Whether the compiler knows a checks file by this name. */
    public static boolean isNamed(String fileName) {
        return fileName.startsWith(STEM + ".");
    }

    /** Whether a full name, or a compiled file's path, came from a checks file. */
    public static boolean made(String name) {
        return name.contains(OUTERMOST) || isNamed(name);
    }

    public Source source() {
        return new Source(name, text.toString());
    }

    public Optional<Position> at(int offset) {
        return Optional.ofNullable(items.floorEntry(offset))
                .filter(entry ->
                        offset <= entry.getKey() + entry.getValue().code().length())
                .map(entry -> new Position(entry.getValue(), offset - entry.getKey()));
    }

    /** The name of the item that defines a symbol, if one does. */
    public Optional<String> itemNameOf(String symbol) {
        String prefix = String.join(".", path) + ".";
        return symbol.startsWith(prefix)
                ? Stream.of(symbol.substring(prefix.length()).split("\\.", -1)).findFirst()
                : Optional.empty();
    }

    /** Writes text that opens a scope, whose name is then part of the full names of the items. */
    public void open(String scope, String opening) {
        path.add(scope);
        append(opening);
    }

    public void append(String code) {
        text.append(code);
    }

    public void write(List<Item> statements) {
        for (Item item : statements) {
            if (!leftOut.contains(item)) {
                items.put(text.length(), item);
                text.append(item.code()).append('\n');
            }
        }
    }
}
