package marker.course.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Stream;
import marker.common.DecodedText;
import marker.common.Digest;

/** A page's own CSS and any script, and the content security policy that allows them and nothing else. */
public record Stylesheet(String element, String policy) {
    public static Stylesheet of(String... resources) {
        String css = Stream.of(resources).map(Stylesheet::load).collect(joining("\n"));
        return new Stylesheet(
                "<style>" + css + "</style>",
                "default-src 'none'; style-src " + source(css) + "; base-uri 'none'; form-action 'none'");
    }

    /** One module, so that it runs once the page has been read. */
    Stylesheet withScript(String... resources) {
        String script = Stream.of(resources).map(Stylesheet::load).collect(joining("\n"));
        return new Stylesheet(
                element + "\n<script type=\"module\">" + script + "</script>",
                policy + "; script-src " + source(script));
    }

    private static String source(String text) {
        byte[] hash = HexFormat.of().parseHex(Digest.sha256sum(text.getBytes(UTF_8)));
        return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
    }

    private static String load(String name) {
        try (InputStream in = requireNonNull(Stylesheet.class.getResourceAsStream(name), name)) {
            // A browser hashes the text after it has made the line ends uniform.
            return DecodedText.of(in.readAllBytes()).text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
