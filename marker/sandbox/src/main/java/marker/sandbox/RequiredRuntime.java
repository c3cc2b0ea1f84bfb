package marker.sandbox;

import java.nio.file.Path;
import java.util.Optional;

/** What must work in a sandbox for it to be chosen. Other programs can run there too. */
public interface RequiredRuntime {
    /** What its files are called in advice to the user. */
    String name();

    /** The image for containers, unless {@link Sandbox#IMAGE_VARIABLE} names another. */
    String defaultImage();

    /** Starts it, and says why the sandbox will not do, if so. The empty folder can serve as a launch's libraries. */
    Optional<String> faultIn(Sandbox sandbox, Path emptyFolder);
}
