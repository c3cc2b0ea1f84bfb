package marker.engine.checks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.compiler.Source;
import marker.engine.support.MarkingException;

/** The source of an object that holds the scheme's items, inside objects that hold the imports. */
public final class ChecksFile {
    public static final String NAME = "MarkerChecks.scala";
    private static final String OUTERMOST = "MarkerChecks_";
    private static final String INNERMOST = "Scheme_";

    /** An item, and an offset inside it. */
    public record Place(Item item, int offset) {}

    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Item> items = new TreeMap<>();
    private final List<String> path = new ArrayList<>();

    /** {@code outside} goes outside all imports. The items that are {@code leftOut} are not written. */
    public ChecksFile(List<Item> outside, List<List<String>> imports, List<Item> inside, Set<Item> leftOut) {
        open(OUTERMOST, outside, leftOut);
        for (List<String> group : imports) {
            open("Imports" + path.size() + "_", group.stream().map(Item::of).toList(), leftOut);
        }
        open(INNERMOST, inside, leftOut);
        text.append("}\n".repeat(path.size()));
    }

    /** Whether a class or class file came from a checks file. */
    public static boolean made(String className) {
        return className.startsWith(OUTERMOST);
    }

    /** The class with the items' methods. */
    public static String classAmong(Collection<String> classNames) {
        return classNames.stream()
                .filter(name -> made(name) && name.endsWith("$" + INNERMOST + "$"))
                .findFirst()
                .orElseThrow(() -> new MarkingException("The compiler gave no class for the checks."));
    }

    public Source source() {
        return new Source(NAME, text.toString());
    }

    public Optional<Place> at(int offset) {
        return Optional.ofNullable(items.floorEntry(offset))
                .filter(entry ->
                        offset <= entry.getKey() + entry.getValue().code().length())
                .map(entry -> new Place(entry.getValue(), offset - entry.getKey()));
    }

    /** The name of the item that defines a symbol, if one does. */
    public Optional<String> itemNameOf(String symbol) {
        String prefix = String.join(".", path) + ".";
        return symbol.startsWith(prefix)
                ? Stream.of(symbol.substring(prefix.length()).split("\\.", -1)).findFirst()
                : Optional.empty();
    }

    private void open(String name, List<Item> members, Set<Item> leftOut) {
        path.add(name);
        text.append("object ").append(name).append(" {\n");
        for (Item item : members) {
            if (!leftOut.contains(item)) {
                items.put(text.length(), item);
                text.append(item.code()).append('\n');
            }
        }
    }
}
