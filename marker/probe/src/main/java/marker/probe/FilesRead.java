package marker.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marker.protocol.value.Value;

/**
 * Finds out which placed files some code uses, by the time of access that the kernel keeps for each. A folder's time
 * says nothing, since the sandbox's meter lists every folder.
 */
final class FilesRead {
    private static final FileTime NEVER = FileTime.fromMillis(0);

    private final Set<String> placed;

    FilesRead(Set<String> placed) throws IOException {
        this.placed = placed;
        for (String name : placed) {
            Files.getFileAttributeView(Path.of(name), BasicFileAttributeView.class)
                    .setTimes(null, NEVER, null);
        }
    }

    /** A file that was moved or deleted was used too. */
    Value since(Set<String> foundAsResources) throws IOException {
        List<Value> used = new ArrayList<>();
        for (String name : placed) {
            Path file = Path.of(name);
            if (foundAsResources.contains(name)
                    || !Files.exists(file)
                    || !Files.readAttributes(file, BasicFileAttributes.class)
                            .lastAccessTime()
                            .equals(NEVER)) {
                used.add(new Value.Text(name));
            }
        }
        return new Value.Sequence("List", used);
    }
}
