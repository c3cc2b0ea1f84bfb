package marker.server.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import marker.server.hook.Secret;
import marker.server.upload.UploadedFile;

/** Uploads files as a browser does, for the demonstration, the tests and the benchmark. */
public final class UploadSender {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String BOUNDARY = "----" + Secret.random();

    public static final String CONTENT_TYPE = "multipart/form-data; boundary=" + BOUNDARY;

    private UploadSender() {}

    /** The redirect to the receipt is not followed. */
    public static HttpResponse<String> send(URI action, List<UploadedFile> files, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(action)
                .header("Content-Type", CONTENT_TYPE)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body(files)));
        return HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    public static Optional<URI> receiptOf(HttpResponse<String> reply) {
        return reply.headers().firstValue("Location").map(reply.uri()::resolve);
    }

    public static byte[] body(List<UploadedFile> files) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (UploadedFile file : files) {
            String name = file.path().replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A");
            body.writeBytes(("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name
                            + "\"\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeBytes(file.content());
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return body.toByteArray();
    }
}
