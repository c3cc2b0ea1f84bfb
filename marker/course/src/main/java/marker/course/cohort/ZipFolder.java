package marker.course.cohort;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import marker.course.student.ReadBudget;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.course.text.Reasons;
import marker.engine.result.Note;
import marker.engine.submission.Submission;
import marker.engine.support.MarkingException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.lang3.StringUtils;

/** One student's folder in a zip. */
final class ZipFolder implements Student.Source {
    private final ZipFile zip;
    private final List<ZipItem> items;

    ZipFolder(ZipFile zip, List<ZipItem> items) {
        this.zip = zip;
        this.items = items;
    }

    @Override
    public Snapshot read(Predicate<String> wanted) throws IOException {
        Map<String, ZipArchiveEntry> files = new TreeMap<>();
        Set<String> unsound = new TreeSet<>();
        Set<String> repeated = new TreeSet<>();
        for (ZipItem whole : items) {
            ZipItem item = whole.withoutTop();
            if (!item.hasSoundPath()) {
                unsound.add(StringUtils.abbreviate(item.path(), 100));
            } else if (isWork(item) && files.put(item.path(), item.entry()) != null && wanted.test(item.path())) {
                repeated.add(item.path());
            }
        }
        Submission.Builder builder = new Submission.Builder(wanted);
        ReadBudget budget = new ReadBudget();
        for (Map.Entry<String, ZipArchiveEntry> file : files.entrySet()) {
            if (file.getValue().isUnixSymlink()) {
                builder.symlink(file.getKey());
            } else {
                builder.file(file.getKey(), () -> unpack(file.getKey(), file.getValue(), budget));
            }
        }
        Snapshot snapshot = Snapshot.of(builder.build());
        snapshot = noting(snapshot, "Entries whose paths leave the folder or are not valid were left out: ", unsound);
        return noting(
                snapshot, "The zip holds these files more than once, and the last of each was marked: ", repeated);
    }

    private static boolean isWork(ZipItem item) {
        return !item.isFolder() && item.names().stream().noneMatch(Submission.Builder::isJunkFolder);
    }

    private InputStream unpack(String path, ZipArchiveEntry entry, ReadBudget budget) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new MarkingException(
                    "`" + path + "` is encrypted. Unpack the zip with its password, and mark the folder.");
        }
        try {
            byte[] content = budget.read(zip.getInputStream(entry));
            // The library checks no sums, and a flipped bit would be marked as the student's mistake.
            CRC32 sum = new CRC32();
            sum.update(content);
            if (content.length <= Submission.MAX_SOURCE_BYTES && sum.getValue() != entry.getCrc()) {
                throw new IOException("its checksum is wrong");
            }
            return new ByteArrayInputStream(content);
        } catch (IOException | LinkageError e) {
            // The rarer compression methods need libraries that are not shipped.
            throw new MarkingException(
                    "`" + path + "` cannot be unpacked (" + Reasons.of(e)
                            + "). Download the zip again, or unpack it with another tool and mark the folder.",
                    e);
        }
    }

    private static Snapshot noting(Snapshot snapshot, String lead, Set<String> paths) {
        return paths.isEmpty()
                ? snapshot
                : snapshot.with(Note.of(Note.Kind.INFO, lead + Reasons.some(paths) + ".")
                        .forStaff());
    }
}
