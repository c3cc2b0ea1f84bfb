package marker.broker;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.Delivery;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;
import java.util.Deque;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** One connection to the broker, for as long as it lasts. Any thread may use it. */
final class Session implements AutoCloseable {
    private static final int CHANNELS = 32;
    private static final int CLOSE_MILLIS = 3_000;

    private final Connection connection;
    private final Deque<SendingChannel> idle = new ConcurrentLinkedDeque<>();
    private final Map<String, Channel> consumers = new ConcurrentHashMap<>();
    private final Semaphore freeChannels = new Semaphore(CHANNELS, true);
    private final CountDownLatch ended = new CountDownLatch(1);

    /** A channel that one thread has to itself, so that a confirmation can only be of that thread's message. */
    private record SendingChannel(Channel channel, AtomicBoolean unrouted) {}

    @FunctionalInterface
    private interface ChannelAction<T> {
        T on(SendingChannel sending) throws IOException, InterruptedException;
    }

    @FunctionalInterface
    interface Listener {
        /** The delivery is the listener's to acknowledge, on that channel. */
        void received(Channel channel, Delivery delivery) throws IOException;
    }

    Session(Connection connection) {
        this.connection = connection;
        connection.addShutdownListener(cause -> ended.countDown());
    }

    Channel newChannel() throws IOException {
        return connection.openChannel().orElseThrow(() -> new IOException("it allows no more channels"));
    }

    /** The session ends if the broker stops the deliveries, as it does when the queue is deleted. */
    void listen(String queue, int atOnce, Listener listener) throws IOException {
        Channel channel = newChannel();
        channel.basicQos(atOnce);
        String consumer = channel.basicConsume(
                queue,
                false,
                (tag, delivery) -> listener.received(channel, delivery),
                tag -> ended.countDown(),
                (tag, cause) -> ended.countDown());
        consumers.put(consumer, channel);
    }

    /** What has been delivered can still be acknowledged. */
    void stopListening() throws IOException {
        for (Map.Entry<String, Channel> each : consumers.entrySet()) {
            each.getValue().basicCancel(each.getKey());
        }
    }

    /** Returns once the broker has it on disk; false if there is no such queue. */
    boolean publish(String queue, Envelope envelope) throws IOException, InterruptedException {
        return run(sending -> {
            sending.unrouted().set(false);
            sending.channel().basicPublish("", queue, true, envelope.properties(), envelope.body());
            if (!sending.channel().waitForConfirms()) {
                throw new IOException("it could not store a message");
            }
            return !sending.unrouted().get();
        });
    }

    /** How many listen to a queue; nothing if there is no such queue. */
    OptionalInt listeners(String queue) throws IOException, InterruptedException {
        try {
            return run(sending ->
                    OptionalInt.of(sending.channel().queueDeclarePassive(queue).getConsumerCount()));
        } catch (IOException e) {
            if (replyCode(e) == AMQP.NOT_FOUND) {
                return OptionalInt.empty();
            }
            throw e;
        }
    }

    /** The code with which the broker closed a channel, or 0 if that is not what happened. */
    static int replyCode(Exception failure) {
        ShutdownSignalException signal = ExceptionUtils.throwableOfType(failure, ShutdownSignalException.class);
        return signal != null && signal.getReason() instanceof AMQP.Channel.Close close ? close.getReplyCode() : 0;
    }

    void awaitEnd() throws InterruptedException {
        ended.await();
    }

    @Override
    public void close() {
        connection.abort(CLOSE_MILLIS);
        ended.countDown();
    }

    private <T> T run(ChannelAction<T> action) throws IOException, InterruptedException {
        freeChannels.acquire();
        try {
            SendingChannel used = idle.pollFirst();
            SendingChannel sending = used == null ? newSendingChannel() : used;
            try {
                T outcome = action.on(sending);
                idle.addFirst(sending);
                return outcome;
            } catch (IOException | InterruptedException e) {
                sending.channel().abort();
                throw e;
            }
        } catch (ShutdownSignalException e) {
            throw new IOException(e);
        } finally {
            freeChannels.release();
        }
    }

    private SendingChannel newSendingChannel() throws IOException {
        SendingChannel sending = new SendingChannel(newChannel(), new AtomicBoolean());
        sending.channel().confirmSelect();
        sending.channel().addReturnListener(returned -> sending.unrouted().set(true));
        return sending;
    }
}
