package marker.engine.sandbox;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A JVM to start.
 *
 * @param libraries the one folder, besides the JDK, that it may read
 * @param arguments the JVM's arguments, given the path at which it sees that folder
 * @param memoryBytes what it and its children may hold in all
 * @param maxMessageBytes the longest message that it may send
 */
public record Launch(Path libraries, Function<String, List<String>> arguments, long memoryBytes, int maxMessageBytes) {}
