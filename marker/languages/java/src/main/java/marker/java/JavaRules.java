package marker.java;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.engine.language.Rule;
import marker.jvm.JvmRules;
import marker.jvm.classes.CallGraph;
import marker.protocol.code.Compilation;
import marker.protocol.code.Construct;
import marker.protocol.code.Use;
import marker.protocol.wire.Fault;

/** What a scheme in Java can forbid. */
final class JavaRules {
    static final List<Rule> ALL = List.of(
            JvmRules.NO_WHILE,
            JvmRules.NO_PARALLEL_COLLECTIONS,
            new Rule.OnSyntax("no-loops", "uses a loop", Set.of(Construct.Kind.WHILE, Construct.Kind.FOR)),
            new NoRecursion(),
            new Rule.OnUses("no-streams", JavaRules::stream),
            JvmRules.NO_REFLECTION,
            new Rule.OnSyntax("no-mutable-statics", "is static and not final", Set.of(Construct.Kind.MUTABLE_STATIC)),
            new Rule.OnSyntax("no-public-fields", "is public and not final", Set.of(Construct.Kind.PUBLIC_FIELD)));

    private static final String STREAMS = "java.util.stream.";

    private JavaRules() {}

    private static Optional<String> stream(Use use) {
        return use.symbol().startsWith(STREAMS) || use.type().startsWith(STREAMS)
                ? Optional.of("uses a stream")
                : Optional.empty();
    }

    private static final class NoRecursion implements Rule {
        @Override
        public String name() {
            return "no-recursion";
        }

        @Override
        public Map<Fault.Call, String> against(Compilation compilation) {
            Map<Fault.Call, String> calls = new LinkedHashMap<>();
            new CallGraph(compilation).recursiveCalls().forEach(call -> calls.put(call, "is recursive"));
            return calls;
        }
    }
}
