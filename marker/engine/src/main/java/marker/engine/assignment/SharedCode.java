package marker.engine.assignment;

import java.util.List;
import java.util.Optional;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;

/** The code that a part's checks share. */
public record SharedCode(Optional<Code> setup, List<Binding> inputs, Optional<Code> judges) {
    public static final SharedCode NONE = new SharedCode(Optional.empty(), List.of(), Optional.empty());
}
