package marker.broker;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import marker.common.MarkingException;
import marker.common.Threads;
import org.jspecify.annotations.Nullable;

/** Keeps a session with the broker. The first must succeed; after that it tries for as long as it takes. */
final class BrokerConnection implements AutoCloseable {
    private static final int PAUSE_MILLIS = 1_000;

    private final BrokerAddress address;
    private final String name;
    private final Consumer<String> say;
    private @Nullable Session session;
    private boolean closed;

    /** What each new session needs, once the shared queues exist. */
    @FunctionalInterface
    interface Setup {
        void on(Session session) throws IOException, InterruptedException;
    }

    /** {@code name} is what the broker's own tools show. */
    BrokerConnection(BrokerAddress address, String name, Consumer<String> say) {
        this.address = address;
        this.name = name;
        this.say = say;
    }

    void open(Setup setup) {
        if (address.isExposed()) {
            say.accept("Warning: the password, reference solutions and marks cross the network unencrypted."
                    + " Use amqps:// unless you trust the network.");
        }
        try {
            Session first = connect(setup);
            Threads.named("broker-link").newThread(() -> keep(first, setup)).start();
        } catch (IOException e) {
            throw address.refusal(e);
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
    }

    /** Waits until the broker has confirmed it, over any number of sessions; false if there is no such queue. */
    boolean send(String queue, Envelope envelope) throws InterruptedException {
        while (true) {
            try {
                return await().publish(queue, envelope);
            } catch (IOException e) {
                int code = Session.replyCode(e);
                if (code == AMQP.ACCESS_REFUSED || code == AMQP.PRECONDITION_FAILED) {
                    throw new MarkingException("The broker refused a message: " + address.explain(e) + ".", e);
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        }
    }

    synchronized Optional<Session> current() {
        return Optional.ofNullable(session);
    }

    /** No new session starts from now on. The present one is left to the caller. */
    synchronized Optional<Session> release() {
        closed = true;
        notifyAll();
        return current();
    }

    @Override
    public void close() {
        release().ifPresent(Session::close);
    }

    private synchronized Session await() throws InterruptedException {
        while (session == null && !closed) {
            wait();
        }
        if (session == null || closed) {
            throw new MarkingException("Marking was interrupted.");
        }
        return session;
    }

    /** False once the link is closed. */
    private synchronized boolean use(@Nullable Session next) {
        session = next;
        notifyAll();
        return !closed;
    }

    private Session connect(Setup setup) throws IOException, InterruptedException {
        Connection connection = address.connect(name);
        connection.addBlockedListener(
                reason -> say.accept("The broker is not accepting messages at the moment: " + reason + ". Waiting."),
                () -> say.accept("The broker accepts messages again."));
        Session fresh = new Session(connection);
        try {
            Channel channel = fresh.newChannel();
            Queues.declare(channel);
            channel.abort();
            setup.on(fresh);
        } catch (IOException | ShutdownSignalException e) {
            fresh.close();
            throw new IOException(e);
        }
        if (!use(fresh)) {
            fresh.close();
        }
        return fresh;
    }

    private void keep(Session first, Setup setup) {
        try {
            for (Session live = first; live != null; live = reconnect(setup)) {
                live.awaitEnd();
                live.close();
            }
        } catch (InterruptedException e) {
            close();
        }
    }

    private @Nullable Session reconnect(Setup setup) throws InterruptedException {
        String said = "";
        for (int attempt = 0; use(null); attempt++) {
            if (attempt == 0) {
                say.accept("Lost the connection to the broker at " + address + ". Trying again until it is back.");
            }
            // At random, so that many workers do not all come back in one moment.
            Thread.sleep(PAUSE_MILLIS / 2 + ThreadLocalRandom.current().nextInt(PAUSE_MILLIS));
            try {
                Session fresh = connect(setup);
                say.accept("The broker is back.");
                return fresh;
            } catch (IOException e) {
                String reason = address.explain(e);
                if (!reason.equals(said)) {
                    say.accept("The broker still cannot be reached: " + reason + ".");
                }
                said = reason;
            }
        }
        return null;
    }
}
