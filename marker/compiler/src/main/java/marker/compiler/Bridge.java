package marker.compiler;

import java.util.List;

/**
 * A compiler. Each family has an implementation in this module's resources, compiled by the toolchain that it drives,
 * because compilers keep their internals compatible in source at best. Nothing may carry over from call to call.
 */
public interface Bridge {
    Syntax parse(String text);

    Compilation compile(List<Source> sources);
}
