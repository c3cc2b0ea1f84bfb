package marker.engine.marking;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.compare.Output;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.result.Outcome;
import marker.engine.run.CrashReport;
import marker.engine.run.FaultPhrases;
import marker.engine.syntax.CodePosition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.wire.Fault;
import org.apache.commons.lang3.StringUtils;

/**
 * Says that a program's answer is wrong because it crashed, and where.
 *
 * @param expectedName what the first of the sources was called when it was built
 */
record ProgramCrash(Output expected, Output actual, Build.Compiled build, String expectedName) {
    private static final int MAX_MESSAGE_CHARS = 300;
    private static final Pattern LIBRARY = Pattern.compile("/lib/[a-z]+\\d");

    /** {@code wrong} is the check's result as a wrong answer, and stays so if the program ended by itself. */
    CheckResult shownIn(CheckResult wrong, String errors, Optional<SanitizerFinding> finding) {
        boolean failed = actual.ran() && actual.exitCode() != 0;
        boolean endedOtherwise = failed && actual.exitCode() != expected.exitCode();
        // The exit code follows from the crash, and is not what the student should mend.
        CheckResult plain = endedOtherwise ? wrong.withAnswer(wrong.actual(), null) : wrong;
        if (finding.isPresent()) {
            SanitizerFinding found = finding.get();
            return found.shownIn(endedOtherwise && !found.isALeak() ? plain.withOutcome(Outcome.CRASHED) : plain);
        }
        Optional<String> signal = CrashReport.signalBehind(actual.exitCode()).filter(any -> endedOtherwise);
        // A command may send its standard error to its output.
        return CrashReport.in(errors)
                .or(() -> CrashReport.in(actual.text()).filter(any -> endedOtherwise))
                .filter(any -> failed)
                .map(report -> reported(report, plain, signal))
                .or(() -> signal.map(name ->
                        plain.withOutcome(Outcome.CRASHED).withMessage("The program crashed with " + name + ".")))
                .orElse(wrong);
    }

    private CheckResult reported(CrashReport report, CheckResult plain, Optional<String> signal) {
        Optional<CodePosition> place =
                report.trace().stream().flatMap(call -> placeOf(call).stream()).findFirst();
        String message = StringUtils.abbreviate(report.message(), "…", MAX_MESSAGE_CHARS);
        String error = report.type() + (message.isEmpty() ? "" : " (" + message + ")");
        CheckResult result = plain.withOutcome(signal.isPresent() ? Outcome.CRASHED : Outcome.EXCEPTION)
                .withMessage("The program crashed with " + build.rendering().inAuthorsTerms(error)
                        + place.map(ProgramCrash::inWords).orElse("") + "."
                        + signal.map(name -> " It ended with " + StringUtils.substringBefore(name, " ") + ".")
                                .orElse("")
                        + (FaultPhrases.tellsOfTooManyThreads(message) ? " It started too many threads." : ""));
        return place.map(at -> at.shownIn(result)).orElse(result);
    }

    private static String inWords(CodePosition place) {
        return ", at " + place.file().source().inWords(place.offset())
                + (place.definition().isTerm() ? ", in " + place.definition().subject() : "");
    }

    /** The compiler's name for a file, if that ends the printed path; or else the student's own. */
    private Optional<CodePosition> placeOf(Fault.Call call) {
        if (LIBRARY.matcher(call.file()).find()) {
            return Optional.empty();
        }
        for (String path = call.file(); !path.isEmpty(); path = StringUtils.substringAfter(path, "/")) {
            Optional<CodePosition> place = build.rendering().place(new Fault.Call("", path, call.line()));
            if (place.isPresent()) {
                return place;
            }
        }
        List<SourceFile> files = build.code().files();
        SourceText source = SanitizerFinding.sourceAt(
                call.file(), files.stream().map(SourceFile::source).toList(), expectedName);
        return files.stream()
                .filter(file -> file.source().equals(source)
                        && call.line() <= file.source().text().lines().count())
                .findFirst()
                .map(file -> new CodePosition(
                        file, file.source().lines().span(call.line()).start()));
    }
}
