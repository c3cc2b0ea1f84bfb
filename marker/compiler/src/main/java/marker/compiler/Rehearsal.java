package marker.compiler;

import java.util.List;
import marker.protocol.code.RecordCodec;
import marker.protocol.code.Source;
import marker.protocol.code.Syntax;

/** Compiles a little, so that the JVM can archive the compiler's classes and start it faster. */
public final class Rehearsal {
    private Rehearsal() {}

    /** The arguments are those of {@link CompilerServer}, then a file's name, and texts to compile under that name. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        Bridge bridge = CompilerServer.bridgeOf(arguments);
        RecordCodec.decode(RecordCodec.encode(bridge.parse(arguments[3])), Syntax.class);
        for (int i = 3; i < arguments.length; i++) {
            bridge.compile(List.of(new Source(arguments[2], arguments[i])));
        }
    }
}
