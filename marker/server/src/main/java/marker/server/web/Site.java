package marker.server.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.server.hook.Secret;
import marker.server.support.Metrics;
import org.eclipse.jetty.server.AbstractConnector;
import org.eclipse.jetty.server.Connector;

/** The HTTP server, and which address leads where. Every link in a page is relative, so a proxy may add a path. */
public final class Site implements AutoCloseable {
    private static final long MAX_FORM_BYTES = 4096;
    private static final long STOP_MILLIS = 3000;
    private static final long IDLE_AT_STOP_MILLIS = 100;

    private final Backend backend;
    private final Javalin javalin;
    private volatile boolean ready;
    private volatile String host = "";

    public Site(Backend backend, Secret webhookSecret, Secret staffToken) {
        this.backend = backend;
        this.javalin = Javalin.create(config -> configure(config, webhookSecret, staffToken));
        Metrics metrics = backend.monitor().metrics();
        metrics.gauge(
                "marker_outbox_size",
                "Answers not yet posted.",
                () -> backend.records().store().outbox().size());
        metrics.gauge(
                "marker_failures",
                "Things that are failing now.",
                () -> backend.monitor().failures().all().size());
        metrics.gauge(
                "marker_course_stale",
                "1 while an edit cannot be loaded.",
                () -> backend.course().isStale() ? 1 : 0);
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

    public void ready() {
        ready = true;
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

    private void configure(JavalinConfig config, Secret webhookSecret, Secret staffToken) {
        config.startup.showJavalinBanner = false;
        config.startup.startupWatcherEnabled = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.maxRequestSize = MAX_FORM_BYTES;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.modifyServer(server -> server.setStopTimeout(STOP_MILLIS));

        config.routes.before(Replies::guard);
        config.routes.post("/webhook", new WebhookRoute(webhookSecret, backend.pipeline(), backend.monitor()));
        config.routes.get("/health", this::health);
        config.routes.get("/metrics", this::metrics);
        config.routes.get("/", context -> context.redirect("staff/"));
        new StudentPages(backend).addTo(config.routes);
        new StaffPages(backend, new StaffSessions(staffToken, backend), () -> ready).addTo(config.routes);

        config.routes.exception(DeadLink.class, ProblemPages::deadLink);
        config.routes.exception(HttpResponseException.class, ProblemPages::refused);
        config.routes.exception(Exception.class, (e, context) -> {
            // A report's path is a secret.
            String path = context.path().replaceFirst("^/reports/[^/]*", "/reports/...");
            backend.monitor().log().warn(context.method() + " " + path + " failed: " + Reasons.of(e));
            ProblemPages.failed(context);
        });
    }

    private void health(Context context) {
        context.status(ready ? 200 : 503)
                .json(Map.of(
                        "status", ready ? "ok" : "starting",
                        "course", backend.course().isStale() ? "stale" : "current",
                        "waiting", backend.pipeline().queue().waitingCount(),
                        "running", backend.pipeline().queue().runningCount(),
                        "outbox", backend.records().store().outbox().size(),
                        "failures", backend.monitor().failures().all().size()));
    }

    private void metrics(Context context) throws IOException {
        backend.monitor()
                .metrics()
                .write(context.contentType(Metrics.CONTENT_TYPE).outputStream());
    }
}
