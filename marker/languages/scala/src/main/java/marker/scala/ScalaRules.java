package marker.scala;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import marker.engine.language.Rule;
import marker.jvm.JvmRules;
import marker.protocol.code.Construct;
import marker.protocol.code.Use;

/** What a scheme in Scala can forbid. */
final class ScalaRules {
    static final List<Rule> ALL = List.of(
            new Rule.OnSyntax("no-var", "uses `var`", Set.of(Construct.Kind.VAR)),
            new Rule.OnSyntax("no-return", "uses `return`", Set.of(Construct.Kind.RETURN)),
            JvmRules.NO_WHILE,
            new Rule.OnUses("no-mutable-collections", ScalaRules::mutation),
            JvmRules.NO_PARALLEL_COLLECTIONS,
            JvmRules.NO_REFLECTION);

    private static final List<String> MUTABLE_PACKAGES =
            List.of("scala.collection.mutable.", "scala.collection.concurrent.");

    /** What the compiler wraps an array in when it is read as a collection. */
    private static final Pattern ARRAY_VIEW =
            Pattern.compile("scala\\.collection\\.mutable\\.(ArraySeq|WrappedArray|ArrayOps)(\\..*)?");

    private static final Pattern JAVA_COLLECTION = Pattern.compile(
            "java\\.lang\\.String(Builder|Buffer)|java\\.util\\.(concurrent\\.)?(\\w*(List|Map|Set|Queue|Deque)|Vector|Stack|Hashtable)");

    private static final Pattern ARRAY_UPDATE = Pattern.compile(
            "scala\\.Array\\.(update|copy)|scala\\.collection\\.mutable\\..*\\.(update|transform|\\w+InPlace\\w*)|scala\\..*\\.(mapInPlace|copyToArray)"
                    + "|scala\\.util\\.Sorting\\.quickSort|java\\.lang\\.System\\.arraycopy|java\\.util\\.Arrays\\.(fill|sort|setAll|parallel\\w+)");

    private static final Pattern ARRAY_CREATION = Pattern.compile(
            "scala\\.Array\\.<init>|(scala|dotty)\\.runtime\\.Arrays\\.new\\w+|scala\\.reflect\\.\\w+\\.newArray|java\\.lang\\.reflect\\.Array\\.newInstance");

    private ScalaRules() {}

    /** A collection that a library hands over may be read; making or changing one is what the rule forbids. */
    private static Optional<String> mutation(Use use) {
        String owner = use.symbol().substring(0, Math.max(0, use.symbol().lastIndexOf('.')));
        if (ARRAY_CREATION.matcher(use.symbol()).matches()
                || (owner.equals("scala.Array") && use.ofObject() && use.type().equals("scala.Array"))) {
            return Optional.of("creates an array");
        } else if (MUTABLE_PACKAGES.contains(owner + ".")) {
            return Optional.of(usesMutable(use.symbol())).filter(what -> use.written());
        } else if (MUTABLE_PACKAGES.stream().anyMatch(use.type()::startsWith)
                && !ARRAY_VIEW.matcher(use.type()).matches()
                && !use.name().startsWith("asScala")) {
            return Optional.of(usesMutable(use.type()));
        } else if (use.name().equals("<init>") && JAVA_COLLECTION.matcher(owner).matches()) {
            return Optional.of("uses `" + owner + "`");
        }
        return ARRAY_UPDATE.matcher(use.symbol()).matches()
                ? Optional.of("changes a collection or array in place")
                : Optional.empty();
    }

    private static String usesMutable(String fullName) {
        return "uses `" + fullName.substring("scala.collection.".length()) + "`";
    }
}
