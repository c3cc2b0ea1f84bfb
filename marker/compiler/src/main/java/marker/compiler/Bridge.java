package marker.compiler;

import java.util.List;
import marker.protocol.code.Compilation;
import marker.protocol.code.Source;
import marker.protocol.code.Syntax;

/**
 * A compiler, which each language brings. Nothing may carry over from call to call.
 */
public interface Bridge {
    Syntax parse(String text);

    Compilation compile(List<Source> sources);
}
