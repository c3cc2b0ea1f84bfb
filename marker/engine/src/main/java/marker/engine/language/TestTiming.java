package marker.engine.language;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import marker.protocol.code.BinaryFile;
import marker.protocol.wire.TestEvent;

/** What makes a test's result depend on other tests, or on a busy host. */
public interface TestTiming {
    /** A time limit that a test set itself, and missed. Test frameworks read the clock, so a busy host can cause that. */
    interface OwnLimit {
        /** Zero if it is not known. */
        Duration limit();

        /** The same files, with this limit left to the marker's meter. */
        List<BinaryFile> metered(List<BinaryFile> files);
    }

    Optional<OwnLimit> ownLimitMissedIn(TestEvent event);

    /** For a test that reads the clock itself, and for the reference's run. */
    OwnLimit unknownLimit();

    boolean readsTheClock(String source);

    /** Whether the tests in this file run in a fixed order, and so may share state. */
    boolean areOrdered(String source);

    /** Empty if code cannot keep a standard stream from one test to the next. */
    default Optional<StreamHolders> streamHolders() {
        return Optional.empty();
    }
}
