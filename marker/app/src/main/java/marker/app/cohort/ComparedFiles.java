package marker.app.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.DecodedText;
import marker.common.Reasons;
import marker.course.cohort.Cohort;
import marker.course.similarity.Collected;
import marker.course.similarity.ComparedCode;
import marker.course.student.Student;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.assignment.Part;
import marker.engine.result.Mode;
import marker.engine.submission.FileFinder;
import marker.engine.submission.FolderSubmission;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;
import marker.engine.tokens.Symbols;

/** What `marker similarity` reads for one assignment: the very files that would be marked, and the code given out. */
final class ComparedFiles {
    /** Where tools put libraries and their own output. */
    private static final Pattern NOT_WRITTEN =
            Pattern.compile("(?s)(.*/)?(\\.[^/]*|venv|site-packages|target|node_modules)/.*");

    private final String id;
    private final String title;
    private final List<Part> parts;
    private final List<FileFinder> finders;
    private final Map<String, String> template = new TreeMap<>();

    /** The {@code given} files and folders are discounted, as the assignment's own handout is. */
    ComparedFiles(Path scheme, List<Path> given) throws IOException {
        Assignment assignment = Assignment.read(scheme, new Overrides(Mode.FINAL, null, null));
        id = assignment.id();
        title = assignment.title();
        parts = assignment.parts();
        finders = assignment.parts().stream()
                .map(part -> new FileFinder(part, assignment.parts()))
                .toList();
        for (Path path : Stream.concat(
                        Stream.ofNullable(assignment.verifySettings().handout()), given.stream())
                .toList()) {
            addToTemplate(path);
        }
        // A student may have pasted one of these into a file of their own.
        assignment.parts().stream()
                .flatMap(part -> part.given().stream())
                .filter(file -> Symbols.isSource(file.path()) && !template.containsValue(file.text()))
                .forEach(file -> template.put(
                        template.containsKey(file.path()) ? "given/" + file.path() : file.path(), file.text()));
    }

    /** With no scheme to choose them, all source files are compared. */
    ComparedFiles(String name, List<Path> given) throws IOException {
        id = name;
        title = name;
        parts = List.of();
        finders = List.of();
        for (Path path : given) {
            addToTemplate(path);
        }
    }

    String id() {
        return id;
    }

    String title() {
        return title;
    }

    Map<String, String> template() {
        return template;
    }

    Collected in(Cohort cohort) {
        cohort.requireWorkInStudentFolders(this::wants);
        return of(cohort.teams());
    }

    Collected of(List<List<Student>> teams) {
        return Collected.from(teams, this::wants, this::sources);
    }

    List<String> warnings(List<ComparedCode> works) {
        List<String> warnings = new ArrayList<>();
        if (template.isEmpty()) {
            warnings.add("No template was found, so code that you gave to students counts as similar."
                    + " If you gave them code, name it with --template.");
        }
        List<String> unread = works.stream()
                .flatMap(work -> work.files().keySet().stream())
                .filter(path -> !Symbols.isSource(path))
                .distinct()
                .toList();
        if (!unread.isEmpty()) {
            warnings.add("These files are not in " + Symbols.languages() + ", so they were not compared: "
                    + Reasons.some(unread)
                    + ". Use --jplag to write them for JPlag, which reads other languages.");
        }
        return warnings;
    }

    private boolean wants(String path) {
        return parts.isEmpty()
                ? Symbols.isSource(path) && !NOT_WRITTEN.matcher(path).matches()
                : finders.stream().anyMatch(finder -> finder.wants(path));
    }

    private Map<String, String> sources(Submission submission) {
        Map<String, String> texts = new TreeMap<>();
        submission.files().stream()
                .filter(file -> parts.isEmpty() && file.kind() == SubmittedFile.Kind.SOURCE)
                .forEach(file ->
                        texts.put(file.path(), DecodedText.of(file.content()).text()));
        for (int i = 0; i < finders.size(); i++) {
            Part part = parts.get(i);
            finders.get(i).find(submission).sources().stream()
                    .filter(file -> !part.isGiven(file))
                    .forEach(file -> texts.put(file.path(), file.text()));
        }
        return texts;
    }

    private void addToTemplate(Path given) throws IOException {
        if (!Files.exists(given)) {
            throw new BadInputException("the template " + given + " does not exist; check its path");
        }
        String name = String.valueOf(given.getFileName());
        if (!Files.isDirectory(given) && !Symbols.isSource(name) && !wants(name)) {
            throw new BadInputException("the template " + given + " is not a source file; give a file in "
                    + Symbols.languages() + ", or a folder of them");
        }
        Submission files = Files.isDirectory(given)
                ? FolderSubmission.read(given, path -> Symbols.isSource(path) || wants(path))
                : new Submission.Builder(path -> true)
                        .file(name, () -> Files.newInputStream(given))
                        .build();
        for (SubmittedFile file : files.files()) {
            if (file.kind() == SubmittedFile.Kind.SOURCE) {
                String path = template.containsKey(file.path()) ? template.size() + "/" + file.path() : file.path();
                template.put(path, DecodedText.of(file.content()).text());
            }
        }
    }
}
