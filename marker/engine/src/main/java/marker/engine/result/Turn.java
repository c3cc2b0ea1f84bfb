package marker.engine.result;

/**
 * One step of a program's dialogue.
 *
 * @param printed what the program printed
 * @param typed the input that it then got; empty if none followed
 */
public record Turn(String printed, String typed) {}
