package marker.server.support;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.DoubleSupplier;

/** Counts for Prometheus. None of them names a student. */
public final class Metrics {
    public static final String CONTENT_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Counter deliveries = counter("marker_deliveries_total", "Webhook deliveries.");
    private final Counter uploads = counter("marker_uploads_total", "Uploads from home pages.");
    private final Counter jobs = counter("marker_jobs_total", "Feedback jobs that ended.");
    private final Counter posts = counter("marker_posts_total", "Statuses and check runs sent.");
    private final Histogram answering = histogram("marker_delivery_seconds", "From a delivery to its answer.");
    private final Histogram feedback = histogram("marker_feedback_seconds", "From a job's queueing to its result.");

    public void delivery(String outcome, Duration took) {
        deliveries.labelValues(outcome).inc();
        answering.observe(took.toMillis() / 1000.0);
    }

    public void upload(String outcome) {
        uploads.labelValues(outcome).inc();
    }

    public void job(String outcome) {
        jobs.labelValues(outcome).inc();
    }

    public void feedbackAfter(Duration took) {
        feedback.observe(took.toMillis() / 1000.0);
    }

    public void post(String outcome) {
        posts.labelValues(outcome).inc();
    }

    public void gauge(String name, String help, DoubleSupplier value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .callback(gauge -> gauge.call(value.getAsDouble()))
                .register(registry);
    }

    public void write(OutputStream out) throws IOException {
        PrometheusTextFormatWriter.create().write(out, registry.scrape());
    }

    private Counter counter(String name, String help) {
        return Counter.builder()
                .name(name)
                .help(help)
                .labelNames("outcome")
                .withoutExemplars()
                .register(registry);
    }

    private Histogram histogram(String name, String help) {
        return Histogram.builder()
                .name(name)
                .help(help)
                .classicOnly()
                .classicUpperBounds(0.01, 0.05, 0.25, 1, 2.5, 10, 30, 120, 600)
                .withoutExemplars()
                .register(registry);
    }
}
