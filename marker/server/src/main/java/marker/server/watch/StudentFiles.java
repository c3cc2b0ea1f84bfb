package marker.server.watch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.coursefile.Brief;
import marker.course.coursefile.Course;
import marker.engine.assignment.Assignment;
import marker.engine.kit.Kit;
import marker.engine.submission.Submission;

/** The brief and the kit of one assignment. A slip in the course file must not hand out a solution, a roster or the marks. */
public record StudentFiles(Course course, ServedAssignment assignment, Path out) {
    private static final Pattern DOCUMENT = Pattern.compile("(?i).*\\.(pdf|md|txt|html?|docx?|odt|rtf)");

    /** By their paths in the kit. Links are not followed. Empty if there is no kit yet. */
    public SortedMap<String, Path> kit() throws IOException {
        requireNoneForStaff();
        SortedMap<String, Path> files = new TreeMap<>();
        Path kit = assignment.setting().kit();
        if (kit != null && Files.isDirectory(kit)) {
            Path top = kit.toRealPath();
            try (Stream<Path> paths = Files.walk(top)) {
                paths.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                        .forEach(path -> files.put(top.relativize(path).toString(), path));
            }
        }
        files.keySet().removeIf(path -> Stream.of(path.split("/", -1)).anyMatch(Submission.Builder::isJunkFolder));
        return files;
    }

    public boolean hasKit() {
        Path kit = assignment.setting().kit();
        return kit != null && Files.isDirectory(kit);
    }

    /** Empty if there is none, or it is an address. */
    public Optional<Path> brief() {
        requireNoneForStaff();
        return briefFile().filter(Files::isRegularFile);
    }

    void requireNoneForStaff() {
        Path kit = assignment.setting().kit();
        if (kit != null && (isForStaff(real(kit), isWrittenKit(kit)) || holdsAScheme(real(kit)))) {
            throw refusal("kit", kit, "Give the folder that `marker kit` wrote, or the handout.");
        }
        briefFile()
                .filter(file ->
                        isForStaff(real(file), DOCUMENT.matcher(file.toString()).matches()))
                .ifPresent(file -> {
                    throw refusal("brief", file, "Give a document such as `brief.pdf`.");
                });
    }

    private Optional<Path> briefFile() {
        return Optional.ofNullable(assignment.setting().brief()).map(Brief::file);
    }

    /** Within a scheme's folder, only the handout and what is plainly meant for students may go out. */
    private boolean isForStaff(Path path, boolean isMeantForStudents) {
        Stream<Path> listed = course.assignments().stream()
                .map(each -> real(each.path()))
                .map(each -> Files.isDirectory(each) ? each : requireNonNull(each.getParent()));
        // The course file may not list next term's schemes yet.
        Stream<Path> around =
                Stream.iterate(path, Objects::nonNull, Path::getParent).filter(StudentFiles::isAScheme);
        List<Path> schemes = Stream.concat(listed, around).toList();
        Stream<Path> lists = course.assignments().stream()
                .flatMap(each -> Stream.of(
                                Stream.ofNullable(each.enrolment().roster()),
                                Stream.ofNullable(each.extensions()),
                                Stream.ofNullable(each.enrolment().download())
                                        .flatMap(download -> download.files().stream()))
                        .flatMap(paths -> paths));
        Path handout = assignment.scheme().assignment().verifySettings().handout();
        boolean inTheHandout = handout != null && path.startsWith(real(handout));
        return Stream.of(schemes.stream(), lists, Stream.of(course.file(), out))
                        .flatMap(paths -> paths)
                        .anyMatch(secret -> real(secret).startsWith(path))
                || path.startsWith(real(out))
                || (schemes.stream().anyMatch(path::startsWith) && !inTheHandout && !isMeantForStudents);
    }

    private static boolean isWrittenKit(Path folder) {
        return !Files.exists(folder) || Files.isDirectory(folder.resolve(Kit.FOLDER));
    }

    /** At any depth. The one in a written kit has only what students may see. */
    private boolean holdsAScheme(Path kit) {
        if (!Files.isDirectory(kit)) {
            return false;
        }
        try (Stream<Path> paths = Files.walk(kit)) {
            return paths.filter(path -> path.endsWith(Assignment.FILE_NAME))
                    .anyMatch(scheme -> !kit.relativize(scheme).endsWith(Path.of(Kit.FOLDER, Assignment.FILE_NAME)));
        } catch (IOException | UncheckedIOException e) {
            throw BadInputException.at(
                    course.file(),
                    assignment.setting().line(),
                    "cannot read the kit in " + kit + " (" + Reasons.of(e) + "); check its files' permissions");
        }
    }

    private static boolean isAScheme(Path folder) {
        return Files.exists(folder.resolve(Assignment.FILE_NAME));
    }

    private BadInputException refusal(String key, Path path, String advice) {
        return BadInputException.at(
                course.file(),
                assignment.setting().line(),
                "students can download the `" + key + "`, and " + path + " may hold what is for staff only. " + advice);
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notThere) {
            return path.toAbsolutePath().normalize();
        }
    }
}
