package marker.server.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import marker.common.Digest;
import marker.course.student.StudentId;

/**
 * What the server received. It is the message of the upload's commit, so a repository holds all that is known of its uploads.
 *
 * @param number counts the repository's uploads from 1
 * @param received when the last byte arrived, in ISO 8601
 * @param student who uploaded it
 * @param digest the SHA-256 of what {@code sha256sum} prints for the files, in this order
 * @param bytesSoFar of this upload and all before it
 * @param warnings what was missing or misnamed
 */
public record Receipt(
        int format,
        int number,
        String received,
        String student,
        String digest,
        long bytesSoFar,
        List<Item> files,
        List<String> warnings) {
    private static final int FORMAT = 1;
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /** One file. If it is an archive, {@code inside} has the first few names in it. */
    public record Item(String path, long bytes, String sha256, List<String> inside) {}

    static Receipt after(
            Optional<Receipt> earlier, Instant received, StudentId student, List<Item> files, List<String> warnings) {
        String sums = files.stream()
                .map(file -> file.sha256() + "  " + file.path() + "\n")
                .collect(joining());
        return new Receipt(
                FORMAT,
                earlier.map(Receipt::number).orElse(0) + 1,
                received.toString(),
                student.text(),
                Digest.sha256sum(sums.getBytes(UTF_8)),
                earlier.map(Receipt::bytesSoFar).orElse(0L)
                        + files.stream().mapToLong(Item::bytes).sum(),
                files,
                warnings);
    }

    /** Empty for a commit that the server did not make. */
    static Optional<Receipt> in(String message) {
        int start = message.indexOf("\n\n{");
        try {
            return start < 0
                    ? Optional.empty()
                    : Optional.of(JSON.readValue(message.substring(start), Receipt.class))
                            .filter(receipt -> receipt.format == FORMAT);
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    public Instant time() {
        return Instant.parse(received);
    }

    String asMessage() throws JsonProcessingException {
        return "Upload " + number + "\n\n"
                + JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n";
    }
}
