package marker.course.cohort;

import java.util.List;
import marker.engine.submission.EntryPaths;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** An entry of a zip, with its name decoded and split into folders and a file name. */
record ZipItem(ZipArchiveEntry entry, List<String> names, boolean isFolder) {
    static ZipItem of(ZipArchiveEntry entry) {
        String path = EntryPaths.of(entry);
        return new ZipItem(entry, EntryPaths.namesIn(path), EntryPaths.isFolder(path));
    }

    String path() {
        return String.join("/", names);
    }

    String top() {
        return names.get(0);
    }

    /** Whether its first name is that of a folder. */
    boolean hasTopFolder() {
        return isFolder || names.size() > 1;
    }

    ZipItem withoutTop() {
        return new ZipItem(entry, names.subList(1, names.size()), isFolder);
    }

    ZipItem named(List<String> others) {
        return new ZipItem(entry, others, isFolder);
    }

    boolean hasSoundPath() {
        return EntryPaths.isSound(path());
    }
}
