package marker.engine.marking;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a sanitizer reported on a program's standard error. The program can print the same, so it never decides a mark.
 *
 * @param what a sentence without its full stop
 * @param source the student's file that the report names first, if it names one
 */
record SanitizerFinding(String what, @Nullable SourceText source, int line) {
    private static final Pattern START = Pattern.compile(
            "==\\d+==(?:ERROR|WARNING): (?<tool>\\w+Sanitizer): (?<kind>.*)|:\\d+: runtime error: (?<undefined>.*)");
    private static final Pattern PLACE = Pattern.compile("(?m)(?:^| )([^\\s:]{1,300}):(\\d{1,7})(?::\\d+)?(?=:|$)");
    private static final Pattern PARTICULARS =
            Pattern.compile("( on (unknown )?(address )?0x| \\(pc |: memory ranges).*");
    private static final Pattern ADDRESS = Pattern.compile("0x\\p{XDigit}{8,}");
    private static final int MAX_CHARS = 300;
    private static final Map<Pattern, String> MEANINGS = Map.of(
            Pattern.compile("reports: [a-z-]+-buffer-(over|under)flow"),
            "The program used memory outside an array. Check its size, and the first and last index.",
            Pattern.compile("reports: heap-use-after-free"),
            "The program used memory after freeing it.",
            Pattern.compile("reports: stack-use-after-"),
            "The program used a local variable after its function or block had ended.",
            Pattern.compile("reports: attempting double-free"),
            "The program freed the same memory twice.",
            Pattern.compile("reports: SEGV"),
            "The program followed a pointer that is null or was never set, or used an index far outside an array.",
            Pattern.compile("reports: stack-overflow"),
            "The recursion has no end, or a local array is too large.",
            Pattern.compile("reports: detected memory leaks"),
            "Memory that was allocated there was never freed.");

    /** The first one. {@code expectedName} is what the first of the sources was called when it was built. */
    static Optional<SanitizerFinding> in(String errors, List<SourceFile> files, String expectedName) {
        List<SourceText> sources = files.stream().map(SourceFile::source).toList();
        Matcher start = START.matcher(errors);
        if (!start.find()) {
            return Optional.empty();
        }
        String what = start.group("tool") == null
                ? "UndefinedBehaviorSanitizer reports: " + start.group("undefined")
                : start.group("tool") + " reports: "
                        + PARTICULARS.matcher(start.group("kind")).replaceFirst("");
        what = StringUtils.abbreviate(ADDRESS.matcher(what).replaceAll("0x…"), "…", MAX_CHARS);
        Matcher place = PLACE.matcher(errors).region(errors.lastIndexOf('\n', start.start()) + 1, errors.length());
        while (place.find()) {
            SourceText source = sourceAt(place.group(1), sources, expectedName);
            int line = Integer.parseInt(place.group(2));
            if (source != null && line >= 1 && line <= source.text().lines().count()) {
                return Optional.of(new SanitizerFinding(what, source, line));
            }
        }
        return Optional.of(new SanitizerFinding(what, null, 0));
    }

    /** A leak is found only after the program has ended by itself. */
    boolean isALeak() {
        return what.startsWith("LeakSanitizer");
    }

    Note note() {
        if (source == null) {
            return Note.of(Note.Kind.INFO, what + ".");
        }
        String text = source.lines().span(line).of(source.text());
        int indent = text.length() - text.stripLeading().length();
        return source.note(Note.Kind.INFO, what + ".", source.lines().span(line).start() + indent);
    }

    CheckResult shownIn(CheckResult result) {
        String meaning = MEANINGS.entrySet().stream()
                .filter(known -> known.getKey().matcher(what).find())
                .map(known -> " " + known.getValue())
                .collect(joining());
        return source == null
                ? result.withMessage(what + "." + meaning)
                : result.withMessage(what + ", at line " + line + " of " + source.path() + "." + meaning)
                        .at(source.path(), line);
    }

    static @Nullable SourceText sourceAt(String path, List<SourceText> sources, String expectedName) {
        if (path.startsWith("/usr/") || path.startsWith("../../")) {
            return null;
        }
        String name = path.substring(path.lastIndexOf('/') + 1);
        return sources.stream()
                .filter(source -> ("/" + path).endsWith("/" + source.path()))
                .findFirst()
                .or(() -> sources.stream()
                        .filter(source -> source.fileName().equals(name))
                        .findFirst())
                .orElse(name.equals(expectedName) ? sources.get(0) : null);
    }
}
