package marker.server.page;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HttpResponseException;
import java.net.URI;
import java.util.function.Consumer;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.server.support.Log;
import org.eclipse.jetty.server.AbstractConnector;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Serves some routes, with the headers and the error pages that all of the marker's pages have. */
public final class HttpServer implements AutoCloseable {
    private static final long MAX_FORM_BYTES = 4096;
    private static final int MOST_THREADS = 1000;
    private static final int FEWEST_THREADS = 8;
    private static final long STOP_MILLIS = 3000;
    private static final long IDLE_AT_STOP_MILLIS = 100;

    private final Javalin javalin;
    private volatile String host = "";

    public HttpServer(Consumer<RoutesConfig> routes, Log log) {
        this.javalin = Javalin.create(config -> configure(config, routes, log));
    }

    public void listen(String address, int port) {
        host = address.replaceAll("[\\[\\]]", "");
        try {
            javalin.start(host, port);
        } catch (Exception e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new BadInputException(
                    "cannot listen on " + address + " port " + port + " (" + Reasons.of(cause)
                            + "); choose another --port or --host",
                    e);
        }
    }

    public URI address() {
        String name = host.matches("0\\.0\\.0\\.0|::") ? "127.0.0.1" : host.contains(":") ? "[" + host + "]" : host;
        return URI.create("http://" + name + ":" + javalin.port());
    }

    @Override
    public void close() {
        // A request under way is answered first. A connection that is merely kept alive need not hold up the stop.
        for (Connector connector : javalin.jettyServer().server().getConnectors()) {
            ((AbstractConnector) connector).setShutdownIdleTimeout(IDLE_AT_STOP_MILLIS);
        }
        javalin.stop();
    }

    private static void configure(JavalinConfig config, Consumer<RoutesConfig> routes, Log log) {
        config.startup.showJavalinBanner = false;
        config.startup.startupWatcherEnabled = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.maxRequestSize = MAX_FORM_BYTES;
        config.http.prefer405over404 = true;
        // An upload holds a thread while it arrives, and one that waited for a thread would get a later time.
        config.jetty.threadPool = new QueuedThreadPool(MOST_THREADS, FEWEST_THREADS);
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.modifyServer(server -> server.setStopTimeout(STOP_MILLIS));

        config.routes.before(Replies::guard);
        routes.accept(config.routes);
        config.routes.exception(DeadLink.class, ProblemPages::deadLink);
        config.routes.exception(HttpResponseException.class, ProblemPages::refused);
        config.routes.exception(Exception.class, (e, context) -> {
            // A student's path is a secret.
            String path = context.path().replaceFirst("^/(reports|home)/[^/]*", "/$1/...");
            log.warn(context.method() + " " + path + " failed: " + Reasons.of(e));
            ProblemPages.failed(context);
        });
    }
}
