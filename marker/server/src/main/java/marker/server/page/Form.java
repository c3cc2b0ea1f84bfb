package marker.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields of a posted form. The server's own limit is small, so a form that holds people's writing is read here. */
public final class Form {
    private static final int MAX_BYTES = 1 << 20;

    private final Map<String, List<String>> fields = new LinkedHashMap<>();

    private Form() {}

    /** It may be asked for more than once. */
    public static Form of(Context context) {
        Form known = context.attribute(Form.class.getName());
        if (known != null) {
            return known;
        }
        Form form = new Form();
        try {
            for (String pair : new String(body(context, MAX_BYTES), UTF_8).split("&", -1)) {
                String[] parts = pair.split("=", 2);
                form.fields
                        .computeIfAbsent(URLDecoder.decode(parts[0], UTF_8), name -> new ArrayList<>())
                        .add(
                                parts.length == 1
                                        ? ""
                                        : URLDecoder.decode(parts[1], UTF_8).replace("\r\n", "\n"));
            }
        } catch (IllegalArgumentException e) {
            throw new BadRequestResponse("The form is damaged. Go back, and send it again.");
        }
        context.attribute(Form.class.getName(), form);
        return form;
    }

    /** One that says it is too large is refused before it is read. */
    public static byte[] body(Context context, int maxBytes) {
        try {
            byte[] body = context.req().getContentLengthLong() > maxBytes
                    ? null
                    : context.req().getInputStream().readNBytes(maxBytes + 1);
            if (body == null || body.length > maxBytes) {
                throw new ContentTooLargeResponse(
                        "This is larger than " + (maxBytes >> 20) + " MB. Nothing was saved. Send less.");
            }
            return body;
        } catch (IOException e) {
            throw new BadRequestResponse("Only part of the request arrived. Nothing was saved. Send it again.");
        }
    }

    /** By the browser's own word. A sibling host at the same university counts as another site here. */
    public static boolean isFromAnotherSite(Context context) {
        String from = context.header("Sec-Fetch-Site");
        return from != null && !List.of("same-origin", "none").contains(from);
    }

    /** Stripped; empty if the form has no such field. */
    public String text(String name) {
        return all(name).stream().findFirst().orElse("").strip();
    }

    public boolean has(String name) {
        return !text(name).isEmpty();
    }

    public List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }
}
