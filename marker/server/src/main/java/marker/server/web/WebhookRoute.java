package marker.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.time.Duration;
import marker.common.Reasons;
import marker.course.report.ReportJson;
import marker.server.hook.Delivery;
import marker.server.hook.Refusal;
import marker.server.hook.Secret;
import marker.server.hook.Webhooks;
import marker.server.page.Replies;
import marker.server.push.PushPipeline;
import marker.server.push.PushReceiver;
import marker.server.support.Monitor;

/** {@code POST /webhook}. */
final class WebhookRoute implements Handler {
    private static final String STORING = "Storing a push";

    private final Webhooks webhooks;
    private final PushPipeline pipeline;
    private final Monitor monitor;

    WebhookRoute(Secret secret, PushPipeline pipeline, Monitor monitor) {
        this.webhooks = new Webhooks(secret);
        this.pipeline = pipeline;
        this.monitor = monitor;
    }

    @Override
    public void handle(Context context) {
        long start = System.nanoTime();
        String outcome = "refused";
        try {
            if (context.req().getContentLengthLong() > Webhooks.MAX_BYTES) {
                refuseUnread(context);
            } else {
                outcome = answer(
                        context, webhooks.read(context::header, context.req().getInputStream()));
            }
        } catch (Refusal refusal) {
            monitor.log().warn("Refused a webhook from " + context.ip() + ". " + refusal.getMessage());
            Replies.text(context, refusal.status(), String.valueOf(refusal.getMessage()));
        } catch (IOException e) {
            Replies.text(context, 400, "The body is incomplete.");
        }
        monitor.metrics().delivery(outcome, Duration.ofNanos(System.nanoTime() - start));
    }

    /** Answers at once, and then lets the body go by, for a sender that reads nothing until it has sent it all. */
    private void refuseUnread(Context context) {
        monitor.log().warn("Refused a webhook from " + context.ip() + ". " + Webhooks.TOO_LARGE);
        byte[] message = (Webhooks.TOO_LARGE + "\n").getBytes(UTF_8);
        context.status(413).contentType("text/plain").res().setContentLength(message.length);
        try {
            context.res().getOutputStream().write(message);
            context.res().flushBuffer();
            context.req()
                    .getInputStream()
                    .skipNBytes(Math.min(context.req().getContentLengthLong(), 3L * Webhooks.MAX_BYTES));
        } catch (IOException senderHasStopped) {
            // It has its answer.
        }
    }

    private String answer(Context context, Delivery delivery) {
        if (delivery instanceof Delivery.Ping) {
            monitor.log().info("Answered a ping.");
            Replies.text(context, 200, "pong");
            return "ping";
        }
        if (!(delivery instanceof Delivery.Push push)) {
            Replies.text(context, 200, "Ignored: only pushes are marked.");
            return "ignored";
        }
        try {
            PushReceiver.Receipt receipt = pipeline.receive(push.event());
            monitor.failures().clear(STORING);
            Replies.text(context, receipt.outcome() == PushReceiver.Outcome.ACCEPTED ? 202 : 200, receipt.message());
            return ReportJson.word(receipt.outcome());
        } catch (RuntimeException e) {
            monitor.failures().report(STORING, Reasons.of(e));
            Replies.text(
                    context,
                    503,
                    "The push could not be stored. Send the webhook again, or wait for polling to find the push.");
            return "failed";
        }
    }
}
