package marker.engine.syntax;

/**
 * A syntax error that belongs to no definition, and that the file's edits get round.
 *
 * @param problem a sentence, without its full stop
 * @param remedy what was done about it, as a clause
 */
public record Flaw(int offset, String problem, String remedy) {}
