package marker.course.cohort;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.engine.result.Note;
import marker.engine.submission.Submission;
import marker.engine.submission.ZipContent;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.lang3.StringUtils;

/**
 * One student's folder in a zip.
 *
 * @param areUploads whether the student handed in just these files, for just this assignment
 */
record ZipFolder(ZipFile zip, List<ZipItem> items, boolean areUploads) implements Student.Source {
    @Override
    public Snapshot read(Predicate<String> wanted) throws IOException {
        Set<String> unsound = new TreeSet<>();
        Set<String> repeated = new TreeSet<>();
        Map<String, ZipItem> files = new TreeMap<>();
        for (ZipItem item : items.stream().map(ZipItem::withoutTop).toList()) {
            if (!item.hasSoundPath()) {
                unsound.add(StringUtils.abbreviate(item.path(), 100));
            } else if (isWork(item) && files.put(item.path(), item) != null && wanted.test(item.path())) {
                repeated.add(item.path());
            }
        }
        Submission.Builder builder = new Submission.Builder(wanted);
        for (ZipItem file : files.values()) {
            if (file.entry().isUnixSymlink()) {
                builder.symlink(file.path());
            } else {
                builder.file(file.path(), () -> unpack(file));
            }
        }
        Submission submission = builder.build();
        if (submission.files().stream().noneMatch(file -> wanted.test(file.path()))) {
            requireNothingClosed(submission);
        }
        Snapshot snapshot = noting(
                Snapshot.of(submission),
                "Entries were skipped because their paths leave the folder or are not valid: ",
                unsound);
        return noting(
                snapshot, "The zip holds these files more than once, and the last copy of each was marked: ", repeated);
    }

    private void requireNothingClosed(Submission submission) {
        List<String> faults = submission.files().stream()
                .flatMap(file -> file.fault().map(fault -> "`" + file.path() + "` " + fault).stream())
                .toList();
        if (areUploads && !faults.isEmpty()) {
            throw new MarkingException("The work may be in an archive: " + faults.get(0)
                    + ". Unpack it with another tool and mark the folder, or ask the student to send it again.");
        } else if (submission.files().isEmpty()
                && items.stream().anyMatch(item -> item.names().contains(".git"))) {
            throw new MarkingException(
                    "The work is only in a git repository, and the marker does not read a repository inside a"
                            + " zip. Unpack the zip, and mark the folder.");
        }
    }

    private static boolean isWork(ZipItem item) {
        return !item.isFolder() && item.names().stream().noneMatch(Submission.Builder::isJunkFolder);
    }

    private InputStream unpack(ZipItem file) {
        if (file.entry().getGeneralPurposeBit().usesEncryption()) {
            throw new MarkingException(
                    "`" + file.path() + "` is encrypted. Unpack the zip with its password, and mark the folder.");
        }
        try {
            return new ProxyInputStream(new ZipContent(zip, file.entry()).open()) {
                @Override
                protected void handleIOException(IOException e) {
                    throw damaged(file, e);
                }
            };
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    private static MarkingException damaged(ZipItem file, IOException cause) {
        return new MarkingException(
                "`" + file.path() + "` cannot be unpacked (" + Reasons.of(cause)
                        + "). Download the zip again, or unpack it with another tool and mark the folder.",
                cause);
    }

    private static Snapshot noting(Snapshot snapshot, String lead, Set<String> paths) {
        return paths.isEmpty()
                ? snapshot
                : snapshot.with(Note.of(Note.Kind.INFO, lead + Reasons.some(paths) + ".")
                        .forStaff());
    }
}
