package marker.jvm.classes;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import marker.engine.syntax.Definition;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Statement;

/** Names of classes. */
public final class JvmClasses {
    private static final String ENDING = ".class";

    private JvmClasses() {}

    /** The class files among these, by class name. */
    public static Map<String, byte[]> among(List<BinaryFile> files) {
        Map<String, byte[]> classes = new TreeMap<>();
        for (BinaryFile file : files) {
            if (file.path().endsWith(ENDING)) {
                classes.put(
                        file.path()
                                .substring(0, file.path().length() - ENDING.length())
                                .replace('/', '.'),
                        file.bytes());
            }
        }
        return classes;
    }

    /** An object's class has a dollar sign after its name. */
    public static String nameOf(Definition type) {
        String name = type.ancestry().stream()
                .filter(scope -> !scope.name().isEmpty())
                .map(scope -> scope.name() + (scope.is(Statement.Kind.PACKAGE) ? "." : "$"))
                .collect(joining());
        return type.is(Statement.Kind.CLASS) && name.endsWith("$") ? name.substring(0, name.length() - 1) : name;
    }

    /** Whether class files, read as ISO 8859-1, may define that name. A class file has each name after its length. */
    public static boolean mayDefine(String compiled, String name) {
        return compiled.contains((char) name.length() + name) || compiled.contains("$" + name);
    }
}
