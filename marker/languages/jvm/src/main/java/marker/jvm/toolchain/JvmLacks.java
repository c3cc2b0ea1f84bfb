package marker.jvm.toolchain;

import java.util.Optional;
import java.util.regex.Pattern;

/** Knows the JDK's words for what a desktop has and the sandbox may not. */
final class JvmLacks {
    private static final Pattern FONTS =
            Pattern.compile("Fontconfig|libfontmanager|libfreetype|sun\\.font\\.|FontConfiguration");
    private static final Pattern DISPLAY = Pattern.compile("HeadlessException|Unable to open DISPLAY");

    private JvmLacks() {}

    static Optional<String> behind(String failure) {
        if (FONTS.matcher(failure).find()) {
            return Optional.of(
                    "This machine seems to have no fonts, and Swing needs one. Install fontconfig and a font.");
        }
        return DISPLAY.matcher(failure).find()
                ? Optional.of("The marker has no display, so code cannot open a window or a dialog.")
                : Optional.empty();
    }
}
