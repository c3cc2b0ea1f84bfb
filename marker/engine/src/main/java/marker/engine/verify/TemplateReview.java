package marker.engine.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.language.Parser;
import marker.engine.reference.Reference;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.TaskResult;
import marker.engine.submission.ExpectedNames;
import marker.engine.submission.FileFinder;
import marker.engine.submission.Submission;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.toolchain.ResidentCompiler;
import marker.engine.toolchain.SandboxedTools;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a handout's templates. Where students write a file from scratch, the rest need not compile or be
 * callable without it. It must still parse and earn nothing.
 */
final class TemplateReview {
    private final Result result;
    private final List<String> problems = new ArrayList<>();
    private final List<String> fromScratch = new ArrayList<>();

    /** {@code result} is that of marking the handout. */
    TemplateReview(Assignment assignment, Submission handout, Result result, SandboxedTools tools) {
        this.result = result;
        Set<String> excusedFiles = new HashSet<>();
        Set<String> excusedTasks = new HashSet<>();
        List<String> strictly = problemsBesides(excusedFiles, excusedTasks);
        for (Part part : strictly.isEmpty() ? List.<Part>of() : assignment.parts()) {
            Map<String, SourceFile> templates = templatesOf(part, assignment, handout, tools);
            List<SourceText> solution = Reference.sources(assignment, part).stream()
                    .filter(file -> !part.isGiven(file))
                    .toList();
            List<SourceText> empty = solution.stream()
                    .filter(file -> isEmpty(templates.get(file.fileName()), file, tools, part))
                    .toList();
            // A file that only the reference happens to have is not one that students must write.
            List<String> unwritten = empty.stream()
                    .filter(file -> (part.isProject() ? empty.equals(solution) : file.equals(solution.get(0)))
                            || (isNamedIn(strictly, file) && !isDefinedIn(templates, file)))
                    .map(SourceText::fileName)
                    .toList();
            if (!unwritten.isEmpty()) {
                fromScratch.addAll(unwritten);
                excusedFiles.addAll(unwritten);
                if (part.isProject()) {
                    excusedFiles.add(part.fileName());
                }
                part.tasks().forEach(task -> excusedTasks.add(task.id()));
                templates.values().stream()
                        .filter(file -> file.damage().isEmpty()
                                || unwritten.contains(file.source().fileName()))
                        .forEach(file -> excusedFiles.add(file.source().path()));
            }
        }
        problems.addAll(problemsBesides(excusedFiles, excusedTasks));
    }

    List<String> problems() {
        return problems;
    }

    /** The names of the files that the handout lacks or leaves empty. */
    List<String> fromScratch() {
        return fromScratch;
    }

    private List<String> problemsBesides(Set<String> excusedFiles, Set<String> excusedTasks) {
        List<String> found = new ArrayList<>(Shortfalls.troubles(result.notes().stream()
                .filter(note -> note.kind() == Note.Kind.ERROR || !isExcused(note, excusedFiles))
                .toList()));
        for (TaskResult task : result.tasks()) {
            if (task.mark() != null && task.mark().signum() > 0) {
                found.add("it already earns marks for task " + task.id());
            }
            task.checks().stream()
                    .filter(check -> check.outcome() == Outcome.NOT_CALLABLE && !excusedTasks.contains(task.id()))
                    .findFirst()
                    .ifPresent(check -> found.add("task " + task.id() + ": " + check.message()));
        }
        return found;
    }

    /** A note that a file is missing or empty has no line, or even no file. */
    private static boolean isExcused(Note note, Set<String> excusedFiles) {
        return excusedFiles.contains(note.file())
                || (note.line() == null
                        && excusedFiles.stream().anyMatch(name -> (note.file() + " " + note.message()).contains(name)));
    }

    private static Map<String, SourceFile> templatesOf(
            Part part, Assignment assignment, Submission handout, SandboxedTools tools) {
        Map<String, SourceFile> templates = new HashMap<>();
        new FileFinder(part, assignment.parts(), ExpectedNames.UNKNOWN, false)
                .find(handout)
                .sources()
                .forEach(source -> templates.put(source.fileName(), parsed(source, part, tools)));
        return templates;
    }

    /** Comments and an empty class are no code. */
    private static boolean isEmpty(
            @Nullable SourceFile template, SourceText solution, SandboxedTools tools, Part part) {
        return template == null
                || template.source().tokens().isEmpty()
                || (template.damage().isEmpty()
                        && !hasFunctions(template)
                        && hasFunctions(parsed(solution, part, tools)));
    }

    private static boolean hasFunctions(SourceFile file) {
        return file.root().all().anyMatch(Definition::isTerm);
    }

    private static boolean isNamedIn(List<String> problems, SourceText file) {
        Pattern stem = Pattern.compile("\\b" + Pattern.quote(stemOf(file)) + "\\b");
        return problems.stream().anyMatch(problem -> stem.matcher(problem).find());
    }

    /** A template may hold a class that the reference has in a file of its own. */
    private static boolean isDefinedIn(Map<String, SourceFile> templates, SourceText file) {
        return !templates.containsKey(file.fileName())
                && templates.values().stream()
                        .flatMap(template -> template.root().all())
                        .anyMatch(definition ->
                                definition.isType() && definition.name().equals(stemOf(file)));
    }

    private static String stemOf(SourceText file) {
        return file.fileName().replaceFirst("\\.[^.]*$", "");
    }

    private static SourceFile parsed(SourceText source, Part part, SandboxedTools tools) {
        try (ResidentCompiler compiler = tools.compilers(part.language()).borrowFor(List.of())) {
            return compiler.read(source, Parser.Context.amongOthers(0));
        }
    }
}
