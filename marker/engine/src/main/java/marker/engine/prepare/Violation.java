package marker.engine.prepare;

import marker.engine.syntax.CodePosition;

/**
 * A broken rule.
 *
 * @param rule its name; a definition is told of each rule once
 * @param reason completes "it ...", and names the rule
 */
public record Violation(CodePosition place, String rule, String reason) {}
