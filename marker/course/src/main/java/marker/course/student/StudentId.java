package marker.course.student;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Locale;
import marker.common.Digest;
import marker.course.text.VisibleText;

/** A student's id, exactly as the roster or the folder gives it. */
public record StudentId(String text) implements Comparable<StudentId> {
    private static final int MAX_NAME_BYTES = 255;
    private static final int KEPT_CHARACTERS = 40;
    private static final int DIGEST_CHARACTERS = 12;

    /** The id itself, or, if that is no safe name for one folder, a likeness of it with a digest at the end. */
    public String folderName() {
        if (isSafeName()) {
            return text;
        }
        String likeness = text.replaceAll("[^A-Za-z0-9_-]", "_");
        return likeness.substring(0, Math.min(likeness.length(), KEPT_CHARACTERS)) + "~"
                + new Digest().add(text).hex().substring(0, DIGEST_CHARACTERS);
    }

    /** Equal for two ids whose reports would share a folder on some file system. */
    public String collisionKey() {
        return Normalizer.normalize(folderName(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    @Override
    public int compareTo(StudentId other) {
        int order = String.CASE_INSENSITIVE_ORDER.compare(text, other.text);
        return order != 0 ? order : text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return VisibleText.oneLine(text);
    }

    private boolean isSafeName() {
        return !text.isBlank()
                && !text.equals(".")
                && !text.equals("..")
                && text.getBytes(UTF_8).length <= MAX_NAME_BYTES
                && text.codePoints().noneMatch(c -> c == '/' || c == '\\' || VisibleText.isInvisible(c));
    }
}
