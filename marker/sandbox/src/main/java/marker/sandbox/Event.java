package marker.sandbox;

/** The next thing that happened in a {@link SandboxedProcess}. */
public sealed interface Event {
    record Message(byte[] bytes) implements Event {}

    /** Something other than a message was written to the channel. */
    record Garbled() implements Event {}

    record Ended(int status) implements Event {
        private static final int SIGNALLED = 128;

        public boolean wasSignalled() {
            return status > SIGNALLED;
        }
    }

    record OutOfTime() implements Event {}

    /** It holds more of something than it may. */
    record Overused(Resource what) implements Event {}

    enum Resource {
        MEMORY,
        THREADS,
        FILES
    }
}
