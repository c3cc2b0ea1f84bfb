package marker.engine.marking;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import marker.engine.submission.FileKinds;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;

/**
 * The files of a submission that a person reads for one part.
 *
 * @param wanted a file or a folder, as the scheme names it; empty for all the work
 */
record ManualFiles(String wanted) {
    private static final Pattern PROSE = Pattern.compile("(?i)\\.(md|markdown|txt|tex|rst|html?)$");

    boolean wants(String path) {
        return isExact(path) || isRenamed(path);
    }

    /** The file itself or, failing that, what is the same under another name. */
    List<SubmittedFile> in(Submission submission) {
        List<SubmittedFile> exact =
                submission.files().stream().filter(file -> isExact(file.path())).toList();
        return exact.isEmpty()
                ? submission.files().stream()
                        .filter(file -> isRenamed(file.path()))
                        .toList()
                : exact;
    }

    boolean isExact(String path) {
        String folder = wanted.toLowerCase(Locale.ROOT).replaceFirst("/*$", "/");
        return wanted.isEmpty()
                ? isWork(path)
                : haveOneName(path, wanted)
                        || (("/" + path.toLowerCase(Locale.ROOT)).contains("/" + folder) && isWork(path));
    }

    static boolean haveOneName(String path, String other) {
        return nameOf(path).equals(nameOf(other));
    }

    /** Whether staff should look at it when nothing was found. */
    boolean couldBe(String path) {
        return FileKinds.isByTheStudent(path) && (isWriting(path) || hasItsEnding(path));
    }

    /** Such as `Report (1).pdf`, `my-report.pdf` or `report.docx` for `report.pdf`. */
    private boolean isRenamed(String path) {
        String stem = nameOf(wanted).replaceFirst("\\.[^.]*$", "");
        return !stem.isEmpty() && nameOf(path).contains(stem) && couldBe(path);
    }

    private boolean hasItsEnding(String path) {
        int dot = nameOf(wanted).lastIndexOf('.');
        return dot > 0 && nameOf(path).endsWith(nameOf(wanted).substring(dot));
    }

    private static boolean isWork(String path) {
        return FileKinds.isWorthReading(path) || (isWriting(path) && FileKinds.isByTheStudent(path));
    }

    private static boolean isWriting(String path) {
        return FileKinds.isDocument(path) || PROSE.matcher(path).find();
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }
}
