package marker.java.checks;

import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import marker.engine.syntax.Binding;
import marker.java.syntax.JavaTypes;

/** The Java types that an input can have, since it travels as data. */
final class JavaInputs {
    private static final Pattern JDK_TYPE = Pattern.compile("\\bjava\\.[\\w.]+");
    private static final Pattern REBUILT = Pattern.compile(
            "java\\.lang\\.(String|CharSequence|Object|Number|Integer|Long|Short|Byte|Double|Float|Boolean|Character|Iterable)"
                    + "|java\\.math\\.Big\\w+|java\\.util\\.(Collection|List|ArrayList|(Linked)?Hash(Set|Map)|Set|Map|Map\\.Entry|Optional)");

    private JavaInputs() {}

    /** With the reference's own types by their simple names, which are looked up in each submission. */
    static String typeAsSent(String type, Binding input, List<String> ownClassNames) {
        JDK_TYPE.matcher(type)
                .results()
                .map(MatchResult::group)
                .filter(name -> !REBUILT.matcher(name).matches())
                .findFirst()
                .ifPresent(name -> {
                    throw input.code()
                            .error("an input cannot be sent as a " + name
                                    + "; cast it to a `List`, `Set` or `Map`, or make it an array or a record");
                });
        String plain = type;
        for (String className : ownClassNames.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList()) {
            plain = plain.replaceAll(
                    "(?<![\\w.])" + Pattern.quote(className.replace('$', '.')) + "(?![\\w.])",
                    JavaTypes.simpleName(className));
        }
        return plain;
    }
}
