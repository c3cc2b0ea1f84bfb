package marker.engine.checks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.compiler.Source;

/** The source of a class that holds the scheme's items. In Scala it stands inside objects that hold the imports. */
public final class ChecksFile {
    private static final String STEM = "MarkerChecks";
    private static final String OUTERMOST = STEM + "_";
    private static final String INNERMOST = "Scheme_";

    /** An item, and an offset inside it. */
    public record Place(Item item, int offset) {}

    private final String name;
    private final Set<Item> leftOut;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Item> items = new TreeMap<>();
    private final List<String> path = new ArrayList<>();

    private ChecksFile(String extension, Set<Item> leftOut) {
        this.name = STEM + extension;
        this.leftOut = leftOut;
    }

    /** {@code outside} goes outside all imports. */
    static ChecksFile ofScala(List<Item> outside, List<List<String>> imports, List<Item> inside, Set<Item> leftOut) {
        ChecksFile file = new ChecksFile(".scala", leftOut);
        file.open("object", OUTERMOST, outside);
        for (List<String> group : imports) {
            file.open(
                    "object",
                    "Imports" + file.path.size() + "_",
                    group.stream().map(Item::of).toList());
        }
        file.open("object", INNERMOST, inside);
        file.text.append("}\n".repeat(file.path.size()));
        return file;
    }

    static ChecksFile ofJava(String packageName, List<Item> imports, List<Item> members, Set<Item> leftOut) {
        ChecksFile file = new ChecksFile(".java", leftOut);
        if (!packageName.isEmpty()) {
            file.path.add(packageName);
            file.text.append("package ").append(packageName).append(";\n");
        }
        file.write(imports);
        file.open("public class", OUTERMOST, members);
        file.text.append("}\n");
        return file;
    }

    /** Whether the compiler knows a checks file by this name. */
    public static boolean isNamed(String fileName) {
        return fileName.startsWith(STEM + ".");
    }

    /** Whether a class or class file came from a checks file. */
    public static boolean made(String className) {
        return className.contains(OUTERMOST);
    }

    /** The class with the items' methods. */
    public static String classAmong(Collection<String> classNames) {
        return classNames.stream()
                .filter(name ->
                        made(name) && (name.endsWith("$" + INNERMOST + "$") || ("." + name).endsWith("." + OUTERMOST)))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new MarkingException("The compiler gave no class for the checks."));
    }

    public Source source() {
        return new Source(name, text.toString());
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

    private void open(String keyword, String scope, List<Item> members) {
        path.add(scope);
        text.append(keyword).append(' ').append(scope).append(" {\n");
        write(members);
    }

    private void write(List<Item> statements) {
        for (Item item : statements) {
            if (!leftOut.contains(item)) {
                items.put(text.length(), item);
                text.append(item.code()).append('\n');
            }
        }
    }
}
