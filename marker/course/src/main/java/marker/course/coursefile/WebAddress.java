package marker.course.coursefile;

import java.net.URI;

/** An http or https address in a course file. */
public final class WebAddress {
    private WebAddress() {}

    /** With no slash at its end. Bad text is an {@link IllegalArgumentException}. */
    public static URI parse(String text, String example) {
        if (!text.matches("https?://([A-Za-z0-9.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
            throw new IllegalArgumentException("this must be an address like `" + example + "`");
        }
        return URI.create(text.replaceFirst("/+$", ""));
    }
}
