package marker.common;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A lock that keeps out other processes and other threads. The operating system lets go of it if the process dies. */
public final class LockFile implements Closeable {
    private static final int BETWEEN_TRIES_MILLIS = 20;

    /** Closing any channel to a file drops the process's lock on it, so a second claim must not get that far. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private LockFile(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Waits for it. A blocking lock would be refused as a deadlock when threads of two processes wait for each other. */
    public static LockFile take(Path folder, String name) throws IOException {
        while (true) {
            Optional<LockFile> lock = tryToTake(folder, name);
            if (lock.isPresent()) {
                return lock.get();
            }
            try {
                Thread.sleep(BETWEEN_TRIES_MILLIS);
            } catch (InterruptedException e) {
                throw Threads.interrupted(e);
            }
        }
    }

    /** Empty if another holds it. The folder must exist. */
    public static Optional<LockFile> tryToTake(Path folder, String name) throws IOException {
        Path file = folder.toRealPath().resolve(name);
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean taken = false;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            taken = channel.tryLock() != null;
            return taken ? Optional.of(new LockFile(file, channel)) : Optional.empty();
        } finally {
            if (!taken) {
                release(file, channel);
            }
        }
    }

    @Override
    public void close() throws IOException {
        release(file, channel);
    }

    private static void release(Path file, @Nullable FileChannel channel) throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(file);
        }
    }
}
