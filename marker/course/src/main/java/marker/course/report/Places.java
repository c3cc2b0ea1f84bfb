package marker.course.report;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.result.MarkedFile;
import marker.engine.result.TestCode;
import org.jspecify.annotations.Nullable;

/** Finds where in the student's code a failed check leads. */
public final class Places {
    private static final int MOST = 3;
    private static final Pattern TEXT = Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\n]++|\\\\.)*+'");
    private static final Pattern CALLED = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+(?=\\s*[(\\[{])");
    private static final String CONSTRUCTED = "\\bnew\\s+[\\p{L}\\p{N}_]+";
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

    /** {@code function} is the one that starts there, if nothing more exact is known. */
    public record Place(
            String file, @Nullable Integer line, @Nullable String function) {}

    private Places() {}

    /** The line where it went wrong; or else the functions that it calls; or else the task's only file. */
    public static List<Place> of(Report report, ReportTask task, ReportCheck check) {
        if (check.file() != null) {
            return List.of(new Place(check.file(), check.line(), null));
        }
        List<MarkedFile> files = filesOf(report, task);
        String code = TEXT.matcher(codeOf(check)).replaceAll("\"\"").replaceFirst("[;\\s]++$", "");
        // The last statement gives the value, and those before it only prepare for it.
        String last = code.substring(Math.max(code.lastIndexOf(';'), code.lastIndexOf('\n')) + 1);
        List<Place> called = Stream.of(
                        CALLED.matcher(last.replaceAll(CONSTRUCTED, "")),
                        CALLED.matcher(last),
                        CALLED.matcher(code),
                        NAME.matcher(last))
                .map(names -> names.results()
                        .map(MatchResult::group)
                        .distinct()
                        .flatMap(name -> definitionsOf(name, files))
                        .limit(MOST)
                        .toList())
                .filter(places -> !places.isEmpty())
                .findFirst()
                .orElse(List.of());
        return called.isEmpty() && files.size() == 1
                ? List.of(new Place(files.get(0).path(), null, null))
                : called;
    }

    static List<MarkedFile> filesOf(Report report, ReportTask task) {
        return report.files().stream()
                .filter(file -> file.tasks().contains(task.id()))
                .toList();
    }

    /** The innermost. */
    static Optional<MarkedFile.Function> functionAround(Report report, ReportTask task, ReportCheck check) {
        int line = requireNonNullElse(check.line(), 0);
        return filesOf(report, task).stream()
                .filter(file -> file.path().equals(check.file()))
                .flatMap(file -> file.functions().stream())
                .filter(function -> function.line() <= line && line <= function.lastLine())
                .max(Comparator.comparingInt(MarkedFile.Function::line));
    }

    private static String codeOf(ReportCheck check) {
        TestCode test = check.test();
        return test == null ? check.call() : requireNonNullElse(test.body(), "") + "\n" + test.assertion();
    }

    private static Stream<Place> definitionsOf(String name, List<MarkedFile> files) {
        return files.stream()
                .flatMap(file -> file.functions().stream()
                        .filter(function -> function.name().equals(name))
                        .map(function -> new Place(file.path(), function.line(), name)));
    }
}
