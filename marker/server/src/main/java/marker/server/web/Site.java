package marker.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.function.Consumer;
import marker.server.hook.Secret;
import marker.server.page.HttpServer;
import marker.server.support.Metrics;

/** Which address leads where. Every link in a page is relative, so a proxy may add a path. */
public final class Site implements AutoCloseable {
    private final Backend backend;
    private final HttpServer http;
    private volatile boolean ready;

    public Site(Backend backend, Secret webhookSecret, Secret staffToken, Consumer<RoutesConfig> homePages) {
        this.backend = backend;
        this.http = new HttpServer(
                routes -> {
                    addRoutes(routes, webhookSecret, staffToken);
                    homePages.accept(routes);
                },
                backend.monitor().log());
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

    public void ready() {
        ready = true;
    }

    public void listen(String address, int port) {
        http.listen(address, port);
    }

    public URI address() {
        return http.address();
    }

    @Override
    public void close() {
        http.close();
    }

    private void addRoutes(RoutesConfig routes, Secret webhookSecret, Secret staffToken) {
        routes.post("/webhook", new WebhookRoute(webhookSecret, backend.pipeline(), backend.monitor()));
        routes.get("/health", this::health);
        routes.get("/metrics", this::metrics);
        routes.get("/", context -> context.redirect("staff/"));
        new StudentPages(backend).addTo(routes);
        new StaffPages(backend, staffToken, () -> ready).addTo(routes);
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
