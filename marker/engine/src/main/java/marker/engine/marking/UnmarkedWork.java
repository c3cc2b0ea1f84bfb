package marker.engine.marking;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.common.MarkingException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.TaskResult;
import marker.engine.submission.ExpectedNames;
import marker.engine.submission.FileFinder;
import marker.engine.submission.FoundFiles;
import marker.engine.submission.Handout;
import marker.engine.submission.OtherCopies;
import marker.engine.submission.StrayFiles;
import marker.engine.submission.Submission;
import marker.engine.syntax.SourceText;

/** Flags a part for staff when the way that it was handed in may have cost marks. It changes no mark. */
final class UnmarkedWork {
    private static final int MAX_COPIES_RUN = 3;
    private static final int MAX_COPIES_READ = 50;
    /** An upload that failed, or a document that was given the file's name. */
    private static final Pattern NO_CODE = Pattern.compile("\\A\\s*+\\z|\\A(\\{\\\\rtf|%PDF)|\\x00");

    private final Assignment assignment;
    private final Part part;
    private final PartRunner runner;
    private final ExpectedNames expected;
    private final OtherCopies copies;
    private final Handout handout;
    private final StrayFiles strays;

    UnmarkedWork(PartRunner runner, FileFinder finder, ExpectedNames expected) {
        this.assignment = runner.assignment();
        this.part = runner.part();
        this.runner = runner;
        this.expected = expected;
        this.copies = finder.otherCopies();
        this.handout = new Handout(assignment, runner.key().suite().sources());
        this.strays = new StrayFiles(
                assignment, part, expected, handout, runner.key().suite().dataFiles());
    }

    List<Note> notesOn(Submission submission, FoundFiles files, List<TaskResult> tasks) {
        List<SourceText> marked = files.sources();
        List<CheckResult> checks =
                tasks.stream().flatMap(task -> task.checks().stream()).toList();
        if (!checks.isEmpty() && checks.stream().allMatch(CheckResult::passed)) {
            return List.of();
        }
        boolean isZero = tasks.stream().allMatch(UnmarkedWork::hasEarnedNothing);
        List<Note> notes = new ArrayList<>(strays.faultyArchives(submission, isZero));
        // Feedback goes to the student, who needs to hear only why nothing was found.
        if (assignment.mode() == Mode.FEEDBACK) {
            notes.addAll(strays.links(submission));
            return marked.isEmpty() ? notes : List.of();
        }
        List<Note> better = marked.isEmpty() ? List.of() : betterCopies(submission, marked, tasks);
        notes.addAll(better);
        if (isZero) {
            notes.addAll(strays.links(submission));
            if (better.isEmpty()) {
                strays.besideAZero(submission, marked).ifPresent(notes::add);
            }
            doubtAbout(files, checks).ifPresent(notes::add);
        } else if (better.isEmpty()) {
            strays.besideSomeMarks(submission, marked, checks.stream().anyMatch(UnmarkedWork::neverRan))
                    .ifPresent(notes::add);
        }
        return notes;
    }

    /** A zero is in no doubt if the checks ran on the expected file and it failed them. */
    private Optional<Note> doubtAbout(FoundFiles files, List<CheckResult> checks) {
        if (!strays.isAnAttempt(files.sources())) {
            return Optional.empty();
        }
        String path = files.sources().get(0).path();
        if (files.isGuessed()) {
            return Optional.of(flagged(Note.Kind.INFO, path, path + " gets no marks, and may be the wrong file"));
        } else if (NO_CODE.matcher(files.sources().get(0).text()).find()) {
            return Optional.of(flagged(Note.Kind.INFO, path, path + " is empty, or is not a plain text file"));
        }
        return (!assignment.strict() && checks.stream().allMatch(UnmarkedWork::neverRan))
                ? Optional.of(flagged(
                        Note.Kind.INFO,
                        path,
                        "No check could be run on " + (part.isProject() ? "what was handed in" : path)))
                : Optional.empty();
    }

    private List<Note> betterCopies(Submission submission, List<SourceText> marked, List<TaskResult> tasks) {
        List<Integer> failed = IntStream.range(0, tasks.size())
                .filter(task -> !tasks.get(task).hasFullMarks())
                .boxed()
                .toList();
        Set<Set<String>> tried = new HashSet<>(Set.of(textsOf(marked)));
        List<OtherCopies.Copy> others = failed.isEmpty() ? List.of() : copies.in(submission, marked, expected);
        for (OtherCopies.Copy copy : others.subList(0, Math.min(others.size(), MAX_COPIES_READ))) {
            String path = copy.file().path();
            try {
                List<SourceText> sources = copy.sources().get();
                boolean isNew = sources.stream().anyMatch(source -> !marked.contains(source) && !handout.holds(source));
                if (!isNew || !tried.add(textsOf(sources))) {
                    continue;
                }
                boolean isLikely = strays.looksLikeTheWork(copy.file());
                boolean isRun = tried.size() <= MAX_COPIES_RUN + 1;
                String gains = isRun ? tasksGained(sources, failed, tasks) : "";
                if (!gains.isEmpty()) {
                    return notMarked(path, "does better in " + gains + " than the copy that was marked");
                } else if (isLikely && !isRun) {
                    return notMarked(path, "was not tried, as " + MAX_COPIES_RUN + " other copies were");
                } else if (isLikely && marked.stream().allMatch(handout::holds)) {
                    return notMarked(path, "was not marked, and the copy that was is the unchanged template");
                }
            } catch (MarkingException e) {
                return notMarked(path, "could not be tried");
            }
        }
        return List.of();
    }

    private String tasksGained(List<SourceText> sources, List<Integer> failed, List<TaskResult> tasks) {
        PartRun run = runner.run(sources, failed);
        List<String> gained = IntStream.range(0, run.tasks().size())
                .filter(i -> Scoring.markFor(
                                        part.tasks().get(failed.get(i)),
                                        run.checks().get(i))
                                .compareTo(tasks.get(failed.get(i)).mark())
                        > 0)
                .mapToObj(i -> tasks.get(failed.get(i)).id())
                .toList();
        return gained.isEmpty()
                ? ""
                : gained.stream().collect(joining(", ", gained.size() == 1 ? "task " : "tasks ", ""));
    }

    private static boolean hasEarnedNothing(TaskResult task) {
        return task.mark() == null || task.mark().signum() == 0;
    }

    private static boolean neverRan(CheckResult check) {
        return check.outcome() == Outcome.NOT_CALLABLE || check.outcome() == Outcome.NOT_RUN;
    }

    private static Set<String> textsOf(List<SourceText> sources) {
        return sources.stream().map(SourceText::text).collect(toSet());
    }

    private static List<Note> notMarked(String path, String rest) {
        return List.of(flagged(Note.Kind.MISSING, path, "Another copy of the work, " + path + ", " + rest));
    }

    private static Note flagged(Note.Kind kind, String path, String fact) {
        return Note.of(kind, fact + ", so staff should look.").in(path).forStaff();
    }
}
