package marker.course.similarity;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.student.StudentId;

/** The folders that JPlag reads: one for each submission, and beside them earlier work and the base code. */
public final class JPlagLayout {
    private JPlagLayout() {}

    /** An earlier export's students would be compared too, so the folder must be new. */
    public static void requireRoom(Path folder) throws IOException {
        if (Files.isRegularFile(folder)) {
            throw new BadInputException(folder + " is a file; give --jplag a new folder");
        }
        if (Files.exists(folder)) {
            try (Stream<Path> children = Files.list(folder)) {
                if (children.findAny().isPresent()) {
                    throw new BadInputException(folder + " is not empty; give --jplag a new folder");
                }
            }
        }
    }

    public static void write(Path folder, List<ComparedCode> works, Map<String, String> template) throws IOException {
        for (ComparedCode work : works) {
            StudentId id = work.isEarlier()
                    ? new StudentId(work.name())
                    : work.authors().get(0);
            write(folder.resolve(work.isEarlier() ? "earlier" : "submissions").resolve(id.folderName()), work.files());
        }
        write(folder.resolve("template"), template);
    }

    private static void write(Path folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            // A commit can hold any name, `..` included, so each is made safe as an id is.
            String path = Stream.of(file.getKey().split("/", -1))
                    .map(name -> new StudentId(name).folderName())
                    .collect(joining("/"))
                    .replaceFirst("(?i)(?<=\\.(scala|java|py))\\.txt$", "");
            Path target = folder.resolve(path);
            Files.createDirectories(requireNonNull(target.getParent()));
            Files.writeString(target, file.getValue());
        }
    }
}
