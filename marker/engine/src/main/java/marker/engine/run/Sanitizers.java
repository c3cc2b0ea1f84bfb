package marker.engine.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.assignment.Part;
import marker.protocol.wire.ShellWords;

/** What programs need that are built with AddressSanitizer or its relatives. */
final class Sanitizers {
    private static final Pattern OPTION = Pattern.compile("(?<=\\s)-fsanitize=");
    private static final Pattern BUILD_FILE =
            Pattern.compile("(?i)(.*/)?((gnu)?makefile|cmakelists\\.txt|.*\\.(mk|sh))");

    /**
     * The library that shows prompts is loaded before the sanitizer's. A finding must not look like the exit code 1, which
     * a check may expect.
     */
    private static final String ADDRESS_OPTIONS = "ASAN_OPTIONS=verify_asan_link_order=0:exitcode=86";

    /** With the wider address randomisation of newer kernels, older sanitizers crash at random when they start. */
    private static final String FIXED_ADDRESSES = "$(setarch -R true 2>/dev/null && echo setarch -R)";

    private Sanitizers() {}

    /** Whether the part's commands ask for one, or a makefile or script among its files does. */
    static boolean areUsedBy(Part part, Map<String, byte[]> files) {
        if (!(part instanceof Part.OfPrograms programs)) {
            return false;
        }
        return Stream.of(
                        Stream.of(programs.build().command()),
                        part.checks().stream()
                                .flatMap(check -> Stream.ofNullable(check.command()))
                                .map(command -> command.run()),
                        files.entrySet().stream()
                                .filter(file ->
                                        BUILD_FILE.matcher(file.getKey()).matches())
                                .map(file -> new String(file.getValue(), ISO_8859_1)))
                .flatMap(texts -> texts)
                .anyMatch(text -> text.contains("-fsanitize="));
    }

    /** Without debugging information, a finding has no line. */
    static String withLineNumbers(String build) {
        return OPTION.matcher(build).replaceAll("-g $0");
    }

    /** A command to which arguments can be added as to {@code run}. Options that it sets itself come last, and win. */
    static String around(String run) {
        String script = withLineNumbers(run)
                .replace("ASAN_OPTIONS=", ADDRESS_OPTIONS + ":")
                .stripTrailing();
        return ADDRESS_OPTIONS + " UBSAN_OPTIONS=print_stacktrace=1 " + FIXED_ADDRESSES + " /bin/sh -c "
                + ShellWords.quoted(script + " \"$@\"") + " sh";
    }
}
