package marker.java.syntax;

import java.util.List;
import marker.engine.syntax.Solution;
import marker.jvm.classes.JvmClasses;
import marker.protocol.code.Statement;

/** The types of a solution. */
public final class JavaTypes {
    private JavaTypes() {}

    /** The class names of them all, at any depth. */
    public static List<String> of(Solution solution) {
        return solution.definitions()
                .filter(type -> type.is(Statement.Kind.CLASS))
                .map(JvmClasses::nameOf)
                .toList();
    }

    /** Of a class name such as {@code shapes.Shape$Circle}. */
    public static String simpleName(String className) {
        return className.substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
    }
}
