package marker.engine.reference;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Spelling;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.FoundTask;
import marker.engine.assignment.Part;
import marker.engine.assignment.TestSuite;
import marker.engine.key.PartKey;
import marker.engine.key.SuiteKey;
import marker.engine.language.Compiler;
import marker.engine.language.Rendering;
import marker.engine.language.Toolchain;
import marker.engine.reference.ReferenceSuite.Run;
import marker.engine.result.Mode;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Source;
import marker.protocol.wire.TestEvent;
import marker.sandbox.Sandbox;

/** Makes the key of a part whose tasks are a course's own tests. What is expected is what passes with the reference. */
final class SuiteKeyMaker {
    private final Assignment assignment;
    private final Part.OfTests part;
    private final TestSuite suite;
    private final Reference reference;
    private final SuiteErrors errors;
    private final ReferenceSuite referenceSuite;
    private final WorkingFolder folder;

    SuiteKeyMaker(Assignment assignment, Part.OfTests part, Sandbox sandbox, Toolchain toolchain, Compiler compiler) {
        this.assignment = assignment;
        this.part = part;
        this.suite = part.suite();
        this.reference = Reference.of(assignment, part, compiler);
        this.errors = new SuiteErrors(assignment.folder(), part, reference);
        this.referenceSuite = new ReferenceSuite(assignment, part, reference, errors, sandbox, toolchain, compiler);
        this.folder = new WorkingFolder(assignment, part);
    }

    /** {@code found} gets the part's tasks, if the scheme lists none. */
    PartKey make(Consumer<FoundTask> found) {
        List<Source> sources = suite.sources(part.language()).entrySet().stream()
                .map(file -> new Source(file.getKey(), file.getValue()))
                .toList();
        List<BinaryFile> resources = folder.offered();
        if (sources.isEmpty()) {
            throw BadInputException.at(
                    assignment.file(),
                    part.line(),
                    "there are no tests in " + part.language() + " in " + suite.folder()
                            + "; name their folder with `suite`");
        }
        Run run = referenceSuite.run(sources, folder.forReference(resources), errors::requireToCompile);
        requireATest(run);
        requireEachSelectorToMatch(run.tests());
        SuiteTasks tasks = new SuiteTasks(part, assignment.parts().indexOf(part), run.tests(), this::isKeptBack);
        tasks.found().forEach(found);
        Map<Boolean, List<FoundTest>> byUse = run.tests().stream()
                .collect(Collectors.partitioningBy(test -> !tasks.of(test).isEmpty() && !isKeptBack(test)));
        List<FoundTest> inUse = requireNonNull(byUse.get(true));
        inUse.forEach(errors::requireToPass);
        List<FoundTest> hidden =
                requireNonNull(byUse.get(false)).stream().filter(this::isHidden).toList();
        if (assignment.mode() == Mode.FINAL || hidden.isEmpty()) {
            return key(run, tasks, sources, resources, inUse);
        }
        VisibleSuite visible = VisibleSuite.of(
                run.parsed(),
                resources,
                folder.namedBySolution(),
                inUse,
                hidden,
                part.suites().trimming());
        Run again = referenceSuite.run(
                visible.sources(), folder.forReference(visible.resources()), (compilation, files) -> {
                    if (!compilation.succeeded()) {
                        throw inseparable(hidden.get(0));
                    }
                });
        Map<String, FoundTest> left = again.tests().stream()
                .collect(Collectors.toMap(test -> test.test().id(), test -> test, (first, second) -> first));
        Stream.concat(
                        hidden.stream()
                                .filter(test -> left.containsKey(test.test().id())),
                        inUse.stream()
                                .filter(test -> !(left.containsKey(test.test().id())
                                        && requireNonNull(left.get(test.test().id()))
                                                        .ending()
                                                instanceof TestEvent.Passed)))
                .findFirst()
                .ifPresent(test -> {
                    throw inseparable(test);
                });
        return key(
                again,
                tasks,
                visible.sources(),
                visible.resources(),
                inUse.stream()
                        .map(test -> requireNonNull(left.get(test.test().id())))
                        .toList());
    }

    private void requireATest(Run run) {
        if (run.tests().isEmpty()) {
            throw BadInputException.at(
                    assignment.file(),
                    part.line(),
                    "no test ran with the reference; if the tests are not in " + suite.folder()
                            + ", name their folder with `suite`"
                            + run.notRun().stream().map(test -> "\n  - " + test).collect(Collectors.joining()));
        }
    }

    private void requireEachSelectorToMatch(List<FoundTest> tests) {
        Set<String> classes = tests.stream().map(test -> test.topLevel().name()).collect(toSet());
        Stream.concat(
                        part.tasks().stream()
                                .filter(task -> !suite.givesTheTasks())
                                .flatMap(task -> task.tests().stream()),
                        suite.hidden().stream()
                                .filter(selector -> selector.code().line() > 0))
                .filter(selector -> tests.stream().noneMatch(test -> test.isSelectedBy(selector)))
                .findFirst()
                .ifPresent(selector -> {
                    String text = selector.code().text();
                    Set<String> choices = text.startsWith("tag:")
                            ? tests.stream()
                                    .flatMap(test -> test.test().ownTags().stream())
                                    .map(tag -> "tag:" + tag)
                                    .collect(toSet())
                            : text.contains("#")
                                    ? tests.stream()
                                            .map(test -> test.topLevel().name() + "#"
                                                    + test.test().method())
                                            .collect(toSet())
                                    : classes;
                    throw selector.code()
                            .error("`" + text + "` selects no test that runs with the reference; "
                                    + (choices.isEmpty() || text.startsWith("file:")
                                            ? "list the tasks and their `tests` as `Class`, `Class#method` or `tag:name`"
                                            : Spelling.advice(text, choices)));
                });
    }

    private BadInputException inseparable(FoundTest test) {
        return errors.at(
                test,
                "the hidden tests cannot be removed for feedback without changing or keeping " + test.name()
                        + "; move them to a class of their own");
    }

    private boolean isHidden(FoundTest test) {
        return test.stated().hidden() || suite.hidden().stream().anyMatch(test::isSelectedBy);
    }

    private boolean isKeptBack(FoundTest test) {
        return assignment.mode() == Mode.FEEDBACK && isHidden(test);
    }

    private PartKey key(
            Run run, SuiteTasks tasks, List<Source> sources, List<BinaryFile> resources, List<FoundTest> inUse) {
        List<SuiteKey.TestKey> tests = inUse.stream()
                .flatMap(test -> tasks.of(test).stream()
                        .map(task -> new SuiteKey.TestKey(
                                test.test().id(),
                                test.name(),
                                task,
                                isHidden(test),
                                part.suites().nameToRun(test.topLevel()),
                                test.site().source(),
                                test.site().offset())))
                .sorted(Comparator.comparingInt(SuiteKey.TestKey::task))
                .toList();
        List<PartKey.CheckKey> checks = tests.stream()
                .map(test -> PartKey.CheckKey.ofATest(test.name(), tasks.weightOf(test.id())))
                .toList();
        List<String> unused = assignment.mode() == Mode.FEEDBACK
                ? List.of()
                : Stream.concat(
                                run.tests().stream()
                                        .filter(test -> tasks.of(test).isEmpty())
                                        .map(test -> test.name() + " (" + tasks.whyUnused() + ")"),
                                run.notRun().stream())
                        .toList();
        return PartKey.callingNothing(
                part.suites().namesToFind(reference.code()),
                checks,
                new SuiteKey(
                        sources,
                        folder.forSubmissions(
                                resources,
                                sources,
                                run.filesRead(),
                                files -> referenceSuite.passesAgain(inUse, sources, files)),
                        tests,
                        borrowed(run, sources),
                        unused));
    }

    private List<String> borrowed(Run run, List<Source> sources) {
        Map<String, String> texts = new HashMap<>();
        IntStream.range(0, sources.size())
                .forEach(i -> texts.put(
                        Rendering.nameOfTest(sources, i), sources.get(i).text()));
        return Stream.concat(
                        part.suites().borrowedBy(run.parsed(), texts, run.compilation()).stream(),
                        part.suites().vouchedFor(reference.rendering(), run.compilation()).stream())
                .toList();
    }
}
