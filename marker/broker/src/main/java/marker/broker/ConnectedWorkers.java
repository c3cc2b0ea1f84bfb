package marker.broker;

import java.io.IOException;
import marker.common.Threads;

/**
 * The workers that are connected to a broker.
 *
 * @param usable those of this build of the marker, on this version of Java
 */
public record ConnectedWorkers(int usable, int others) {
    public static ConnectedWorkers at(BrokerAddress address) {
        try (BrokerConnection link = new BrokerConnection(address, "marker doctor", warning -> {})) {
            link.open(session -> {});
            return of(link.current().orElseThrow(() -> new IOException("it closed the connection")));
        } catch (IOException e) {
            throw address.refusal(e);
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
    }

    static ConnectedWorkers of(Session session) throws IOException, InterruptedException {
        int usable = session.listeners(Queues.JOBS).orElse(0);
        return new ConnectedWorkers(
                usable, Math.max(0, session.listeners(Queues.WORKERS).orElse(0) - usable));
    }

    /** What to do when none is usable. */
    public String advice() {
        return others == 0
                ? "Start one with `marker worker --broker ...`."
                : "Every connected worker (" + others
                        + ") has a different build of the marker, or a different Java, from this machine ("
                        + Queues.BUILD + "). Run the same archive or image on every machine.";
    }
}
