package marker.protocol.code;

import java.util.List;

/** From the marker to the compiler. Parsing takes one source. */
public record CompilerRequest(boolean parseOnly, List<Source> sources) {
    /** How a compiler's account of its own crash starts, on its standard error. */
    public static final String CRASHED = "The compiler crashed: ";
}
