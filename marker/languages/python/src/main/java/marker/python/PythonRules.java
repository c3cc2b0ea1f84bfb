package marker.python;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import marker.engine.language.Rule;
import marker.protocol.code.Construct;

/** What a scheme in Python can forbid. The compiler reports recursion and changes to globals as uses of special symbols. */
final class PythonRules {
    private static final Pattern EVALUATING =
            Pattern.compile("builtins\\.(eval|exec|compile|__import__)|importlib(\\..*)?");

    static final List<Rule> ALL = List.of(
            new Rule.OnSyntax("no-while", "uses `while`", Set.of(Construct.Kind.WHILE)),
            new Rule.OnSyntax("no-loops", "uses a loop", Set.of(Construct.Kind.WHILE, Construct.Kind.FOR)),
            new Rule.OnSyntax("no-comprehensions", "uses a comprehension", Set.of(Construct.Kind.COMPREHENSION)),
            onSymbol("no-recursion", "<recursion>", "is recursive"),
            onSymbol("no-globals", "<global>", "changes a global variable"),
            new Rule.OnUses(
                    "no-eval",
                    use -> EVALUATING.matcher(use.symbol()).matches()
                            ? Optional.of("uses `" + use.name() + "`")
                            : Optional.empty()));

    private PythonRules() {}

    private static Rule onSymbol(String name, String symbol, String what) {
        return new Rule.OnUses(name, use -> use.symbol().equals(symbol) ? Optional.of(what) : Optional.empty());
    }
}
