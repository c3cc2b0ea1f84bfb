package marker.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.course.summary.MarksCsv;

/** Sends replies that no browser will cache, frame, sniff or tell another site about. */
public final class Replies {
    public static final String CSV = "text/csv; charset=utf-8";
    public static final String JSON = "application/json";

    private static final String POLICY_HEADER = "Content-Security-Policy";
    private static final String NOTHING_ALLOWED = "default-src 'none'; base-uri 'none'; form-action 'none'";
    private static final String NO_FRAMES = "; frame-ancestors 'none'";
    private static final Pattern OWN_POLICY =
            Pattern.compile("<meta http-equiv=\"Content-Security-Policy\" content=\"([ !#-~]*)\">");

    private Replies() {}

    public static void guard(Context context) {
        context.header(POLICY_HEADER, NOTHING_ALLOWED + NO_FRAMES)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "no-referrer")
                .header("Cache-Control", "no-store")
                .header("X-Robots-Tag", "noindex");
    }

    public static void text(Context context, int status, String message) {
        bytes(context.status(status), "text/plain; charset=utf-8", (message + "\n").getBytes(UTF_8));
    }

    /** Every page of the marker's names its own styles and scripts by their hashes, and is allowed just those. */
    public static void page(Context context, String html) {
        Matcher policy = OWN_POLICY.matcher(html);
        context.header(POLICY_HEADER, (policy.find() ? policy.group(1) : NOTHING_ALLOWED) + NO_FRAMES);
        bytes(context, "text/html; charset=utf-8", html.getBytes(UTF_8));
    }

    /** With a byte-order mark, if Excel would garble it without one. */
    public static void csv(Context context, String text) {
        bytes(context, CSV, MarksCsv.forExcel(text).orElse(text).getBytes(UTF_8));
    }

    public static void bytes(Context context, String type, byte[] content) {
        context.contentType(type).result(content);
    }
}
