package marker.engine.language;

import java.util.Map;

/** A check that might be drafted for a function: a call, and a generator for each name in it. */
public record Candidate(String call, Map<String, String> generators) {}
