package marker.sandbox;

import com.github.dockerjava.api.async.ResultCallback;
import com.github.dockerjava.api.model.Frame;
import com.github.dockerjava.api.model.StreamType;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The three standard streams of a process in a container. Pipes hold the process back when nobody reads it. */
final class Attachment implements ResultCallback<Frame> {
    private static final int START_MINUTES = 2;

    private final Pipe in = Pipe.open();
    private final Pipe out = Pipe.open();
    private final Pipe err = Pipe.open();
    private final CountDownLatch answered = new CountDownLatch(1);
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable Closeable connection;
    private volatile @Nullable Throwable failure;

    Attachment() throws IOException {}

    /** The engine's end of {@link #input}. */
    InputStream forEngine() {
        return new FilterInputStream(Channels.newInputStream(in.source())) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                // The client copies this on a thread of its own, which throws when the process ends.
                Thread.currentThread().setUncaughtExceptionHandler((thread, hasEnded) -> {});
                return super.read(bytes, offset, length);
            }
        };
    }

    OutputStream input() {
        return Channels.newOutputStream(in.sink());
    }

    InputStream output() {
        return Channels.newInputStream(out.source());
    }

    InputStream errors() {
        return Channels.newInputStream(err.source());
    }

    void awaitStart() throws IOException, InterruptedException {
        if (!answered.await(START_MINUTES, TimeUnit.MINUTES)) {
            throw new IOException("the Docker engine did not answer");
        }
        Throwable refusal = failure;
        if (connection == null && refusal != null) {
            throw new IOException(ContainerEngine.reason(refusal), refusal);
        }
    }

    void awaitEnd() throws InterruptedException {
        ended.await();
    }

    boolean hasEnded() {
        return ended.getCount() == 0;
    }

    @Override
    public void onStart(Closeable opened) {
        connection = opened;
        answered.countDown();
    }

    @Override
    public void onNext(Frame frame) {
        ByteBuffer rest = ByteBuffer.wrap(frame.getPayload());
        try {
            while (rest.hasRemaining()) {
                (frame.getStreamType() == StreamType.STDERR ? err : out).sink().write(rest);
            }
        } catch (IOException nobodyReads) {
            // The process is about to be killed.
        }
    }

    @Override
    public void onError(Throwable problem) {
        failure = problem;
        onComplete();
    }

    @Override
    public void onComplete() {
        closeAll(List.of(out.sink(), err.sink(), in.source()));
        answered.countDown();
        ended.countDown();
    }

    @Override
    public void close() {
        onComplete();
        closeAll(List.of(in.sink(), out.source(), err.source()));
        Closeable opened = connection;
        if (opened != null) {
            closeAll(List.of(opened));
        }
    }

    private static void closeAll(List<Closeable> streams) {
        for (Closeable stream : streams) {
            try {
                stream.close();
            } catch (IOException alreadyBroken) {
                // Nothing more would have passed through it.
            }
        }
    }
}
