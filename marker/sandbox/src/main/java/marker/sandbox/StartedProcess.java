package marker.sandbox;

import java.io.InputStream;
import java.io.OutputStream;

/** The process behind a {@link SandboxedProcess}, on this host or in a container. */
interface StartedProcess {
    OutputStream input();

    InputStream messages();

    /** Its standard output and error. */
    InputStream printout();

    ProcessTable table();

    boolean isAlive();

    int waitFor() throws InterruptedException;

    /** Throws {@link marker.common.MarkingException} if what runs it has failed, and may be why it ended. */
    default void requireSoundHost() {}

    /** Ends it and all that it started, and frees what it held. */
    void kill();
}
