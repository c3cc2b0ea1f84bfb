package marker.app.course;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.DecodedText;
import marker.common.Reasons;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.distribute.KitFolder;
import marker.course.git.KitHistory;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.reference.Reference;
import marker.engine.result.Mode;
import marker.engine.submission.Submission;
import org.jspecify.annotations.Nullable;

/** Looks for the two slips that a kit's folder invites: the solution left in it after a trial, and a correction not copied to it. */
final class KitChecks {

    private KitChecks() {}

    /** Returns warnings. A kit with the solution in it is a {@link BadInputException}. */
    static List<String> of(Course course, CourseAssignment setting) {
        List<KitHistory.File> files = KitFolder.read(course, setting);
        Path kit = KitFolder.of(course, setting);
        Assignment assignment = Assignment.read(setting.path(), new Overrides(Mode.FEEDBACK, null, null));
        // A project may well hand out some of its files, such as its interfaces.
        Set<String> secrets = assignment.parts().stream()
                .flatMap(part -> Reference.sources(assignment, part).stream().limit(part.isProject() ? 0 : 1))
                .map(source -> source.text().strip())
                .filter(text -> !text.isEmpty())
                .collect(toSet());
        for (KitHistory.File file : files) {
            if (secrets.contains(DecodedText.of(file.bytes()).text().strip())) {
                throw new BadInputException(
                        file.path() + " in " + kit + " is the solution. Take it out, and make the kit again.");
            }
        }
        List<String> stale = staleIn(kit, assignment.verifySettings().handout());
        return stale.isEmpty()
                ? List.of()
                : List.of("The kit in " + kit + " differs from the handout in " + Reasons.some(stale)
                        + ". The kit is what students get. To bring it up to date, run `marker kit` again.");
    }

    private static List<String> staleIn(Path kit, @Nullable Path handout) {
        if (handout == null) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(handout.toRealPath())) {
            List<String> stale = new ArrayList<>();
            for (Path file : paths.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList()) {
                String name = handout.toRealPath().relativize(file).toString();
                Path copy = kit.resolve(name);
                if (Stream.of(name.split("/", -1)).noneMatch(Submission.Builder::isJunkFolder)
                        && (!Files.exists(copy) || Files.mismatch(file, copy) >= 0)) {
                    stale.add(name);
                }
            }
            return stale;
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot read " + handout + " (" + Reasons.of(e) + "). Check its files' permissions.", e);
        }
    }
}
