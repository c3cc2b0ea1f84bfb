package marker.engine.language;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import marker.protocol.code.Compilation;
import marker.protocol.code.Construct;
import marker.protocol.code.Use;
import marker.protocol.wire.Fault;

/** Something that a scheme can forbid. Each method says what the code does, to complete "it ...", if that is forbidden. */
public interface Rule {
    /** As it is listed under {@code rules}. */
    String name();

    default Optional<String> against(Construct construct) {
        return Optional.empty();
    }

    /** It is asked only of names that the submission does not define. */
    default Optional<String> against(Use use) {
        return Optional.empty();
    }

    /** For what shows only in the compiled code, by the calls at which it does. */
    default Map<Fault.Call, String> against(Compilation compilation) {
        return Map.of();
    }

    /** For a name on which the code fails to compile. */
    default Optional<String> againstUnknown(String name) {
        return Optional.empty();
    }

    /** One that forbids some kinds of syntax. */
    record OnSyntax(String name, String what, Set<Construct.Kind> kinds) implements Rule {
        @Override
        public Optional<String> against(Construct construct) {
            return kinds.contains(construct.kind()) ? Optional.of(what) : Optional.empty();
        }
    }

    /** One that forbids some of the library. */
    record OnUses(String name, Function<Use, Optional<String>> what) implements Rule {
        @Override
        public Optional<String> against(Use use) {
            return what.apply(use);
        }
    }
}
