package marker.course.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;

/** A host's API as one caller uses it. */
public record Api(RestClient rest, RestClient.Bearer bearer) {

    private static final int NOT_FOUND = 404;

    /** For one segment of a path, or one value in a query. */
    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** The same API, called with another token. */
    public Api as(String token) {
        return new Api(rest, refused -> token);
    }

    public JsonNode get(String path) throws HostException {
        return rest.call("GET", path, null, bearer);
    }

    public Optional<JsonNode> find(String path) throws HostException {
        return unlessMissing("GET", path);
    }

    public List<JsonNode> list(String path) throws HostException {
        return rest.list(path, bearer);
    }

    public JsonNode send(String method, String path, Object body) throws HostException {
        return rest.call(method, path, body, bearer);
    }

    /** It is no fault if the thing is not there. */
    public void delete(String path) throws HostException {
        unlessMissing("DELETE", path);
    }

    /** Any page on the web would pass for an answer with id 0. */
    public long idOf(JsonNode item) throws HostException {
        if (item.path("id").asLong() <= 0) {
            throw rest.unusable("sent an answer with no id");
        }
        return item.path("id").asLong();
    }

    private Optional<JsonNode> unlessMissing(String method, String path) throws HostException {
        try {
            return Optional.of(rest.call(method, path, null, bearer));
        } catch (HostException e) {
            if (e.status() == NOT_FOUND) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
