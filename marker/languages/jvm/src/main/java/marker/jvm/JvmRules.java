package marker.jvm;

import java.util.Optional;
import java.util.Set;
import marker.engine.language.Rule;
import marker.jvm.classes.LibraryUses;
import marker.protocol.code.Construct;
import marker.protocol.code.Use;

/** The rules that mean the same in each of the JVM's languages. */
public final class JvmRules {
    public static final Rule NO_WHILE = new Rule.OnSyntax("no-while", "uses `while`", Set.of(Construct.Kind.WHILE));

    public static final Rule NO_PARALLEL_COLLECTIONS = new Rule() {
        @Override
        public String name() {
            return "no-parallel-collections";
        }

        @Override
        public Optional<String> against(Use use) {
            return LibraryUses.isParallel(use) ? Optional.of("uses `" + use.name() + "`") : Optional.empty();
        }

        /** Since Scala 2.13 {@code .par} is in a library of its own, so it shows as a compile error. */
        @Override
        public Optional<String> againstUnknown(String name) {
            return name.equals("par") ? Optional.of("uses `par`") : Optional.empty();
        }
    };

    public static final Rule NO_REFLECTION = new Rule.OnUses(
            "no-reflection", use -> LibraryUses.isReflection(use) ? Optional.of("uses reflection") : Optional.empty());

    private JvmRules() {}
}
