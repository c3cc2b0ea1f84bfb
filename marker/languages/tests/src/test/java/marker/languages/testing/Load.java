package marker.languages.testing;

import marker.common.Threads;

/** Keeps every processor busy until it is closed. */
public final class Load implements AutoCloseable {
    private volatile boolean closed;

    public Load(int threadsAProcessor) {
        for (int i = 0; i < threadsAProcessor * Runtime.getRuntime().availableProcessors(); i++) {
            Threads.named("load")
                    .newThread(() -> {
                        while (!closed) {
                            Thread.onSpinWait();
                        }
                    })
                    .start();
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
