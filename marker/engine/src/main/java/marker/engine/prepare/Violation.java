package marker.engine.prepare;

/**
 * A broken rule.
 *
 * @param reason completes "it ...", and names the rule
 */
public record Violation(Place place, String reason) {}
