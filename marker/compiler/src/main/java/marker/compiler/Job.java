package marker.compiler;

import java.util.List;

/** From the marker to the compiler. Parsing takes one source. */
public record Job(boolean parseOnly, List<Source> sources) {}
