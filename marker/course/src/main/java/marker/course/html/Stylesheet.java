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
import marker.engine.support.DecodedText;
import marker.engine.support.Digest;

/** A page's own CSS, and the content security policy that allows it and nothing else. */
public record Stylesheet(String element, String policy) {
    static Stylesheet of(String... resources) {
        String css = Stream.of(resources).map(Stylesheet::load).collect(joining("\n"));
        String hash =
                Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Digest.sha256sum(css.getBytes(UTF_8))));
        return new Stylesheet(
                "<style>" + css + "</style>",
                "default-src 'none'; style-src 'sha256-" + hash + "'; base-uri 'none'; form-action 'none'");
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
