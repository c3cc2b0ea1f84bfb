package marker.jvm.suites;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.language.Rendering;
import marker.protocol.wire.Fault;

/** Why a test that passes with a build tool or an IDE may fail here, and what to change. */
final class RunnerDifferences {
    /** The sign is looked for in an exception's class and message. */
    private record Difference(Pattern sign, String advice) {
        Difference(String sign, String advice) {
            this(Pattern.compile(sign), advice);
        }
    }

    private static final List<Difference> ALL = List.of(
            new Difference(
                    "UnknownHostException|ConnectException|NoRouteToHostException|Network is unreachable",
                    "Tests have no network here. Save the data in a file in the assignment's folder, or give its address"
                            + " under `fixtures`."),
            new Difference(
                    "HeadlessException|AWTError|No X11 DISPLAY|Unable to open DISPLAY|Toolkit not initialized",
                    "Tests have no screen here, so they cannot open a window. Test the code behind the window instead."),
            new Difference(
                    "Cannot run program",
                    "Tests cannot start the machine's other programs here. Use checks that `run` a program instead."),
            new Difference(
                    "FileNotFoundException|NoSuchFileException|AccessDeniedException|Read-only file system",
                    "Tests run in a new folder here, which has only the data files from the assignment's folder that"
                            + " your code names, and no build output. Put the file in the assignment's folder, and give"
                            + " its path from there. If only a library knows the name, write the path in double quotes in a"
                            + " comment in a test."),
            new Difference("No space left on device", "Tests can write 256 MB of files here. Use smaller files."),
            new Difference(
                    "Fontconfig|libfontmanager|libfreetype",
                    "Swing needs a font, and this machine seems to have none. Install fontconfig and a font."),
            new Difference(
                    "InaccessibleObjectException|IllegalAccessError.*module",
                    "The marker opens only `java.lang`, `java.util` and `java.io` to reflection. Use a newer version of the"
                            + " library that needs more, or keep the test to public methods."),
            new Difference(
                    "(?i)security ?manager",
                    "This version of Java has no security manager. The marker already stops a test that calls"
                            + " `System.exit`, so remove the code that sets one."),
            new Difference(
                    "UnsupportedClassVersionError",
                    "A library was compiled for a newer Java than the marker runs on. Set JAVA_HOME to a newer JDK, or"
                            + " use an older version of the library."),
            new Difference(
                    "UnsatisfiedLinkError",
                    "The marker does not load native libraries from your project. Use a library that is all Java."),
            new Difference(
                    "(NoSuchMethodError|NoSuchFieldError|NoClassDefFoundError|AbstractMethodError).*(junit|hamcrest)",
                    "The marker uses its own JUnit 4.13 and JUnit 6, whichever version your project names. Use a newer"
                            + " version of the library that needs the old one."),
            new Difference(
                    "NoSuchElementException No line found",
                    "Standard input is empty here. Let the test give its input with `System.setIn`."));

    private RunnerDifferences() {}

    static Optional<String> behind(Fault fault) {
        String text = fault.type() + " " + fault.message();
        if (fault.type().equals(AssertionError.class.getName())
                && !fault.trace().isEmpty()
                && fault.trace().get(0).file().startsWith(Rendering.STEM)) {
            return Optional.of("The marker turns `assert` on, as Maven and Gradle do, though an IDE may not. Correct or"
                    + " remove that `assert` in the reference.");
        }
        return ALL.stream()
                .filter(difference -> difference.sign().matcher(text).find())
                .map(Difference::advice)
                .findFirst();
    }
}
