package marker.engine.language;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import marker.engine.syntax.SourceText;
import marker.protocol.code.BinaryFile;

/** Finds code that takes hold of standard input or output once, and so misses the streams that later tests give it. */
public interface StreamHolders {
    /** Whether this file of the tests may replace a standard stream. */
    boolean areReplacedBy(SourceText test);

    /** The name of a variable that keeps a stream from test to test. {@code ownFiles} is the submission's, as compiled. */
    Optional<String> holderIn(List<BinaryFile> compiled, Set<String> ownFiles);
}
