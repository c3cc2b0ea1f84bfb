package marker.engine.reference;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.assignment.TestSuite;
import marker.engine.language.Compiler;
import marker.engine.language.StatedMarks;
import marker.engine.language.Suites;
import marker.engine.language.Toolchain;
import marker.engine.run.Printout;
import marker.engine.run.ProbeContents;
import marker.engine.run.ProbeSession;
import marker.engine.run.TestListener;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Compilation;
import marker.protocol.code.Source;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Request;
import marker.protocol.wire.TestEvent;
import marker.sandbox.Budget;
import marker.sandbox.Sandbox;
import org.jspecify.annotations.Nullable;

/** Runs a course's own tests against the reference. */
final class ReferenceSuite {
    static final Duration LEAST_LIMIT = Duration.ofSeconds(60);

    /** {@code notRun} names the tests that were skipped or not found, each with the reason. */
    record Run(
            List<SourceFile> parsed,
            Compilation compilation,
            List<FoundTest> tests,
            List<String> notRun,
            Set<String> filesRead) {}

    private final Assignment assignment;
    private final Part.OfTests part;
    private final TestSuite suite;
    private final Reference reference;
    private final SuiteErrors errors;
    private final Sandbox sandbox;
    private final Toolchain toolchain;
    private final Compiler compiler;
    private final Set<String> filesRead = new HashSet<>();
    private boolean missedAnOwnLimit;

    ReferenceSuite(
            Assignment assignment,
            Part.OfTests part,
            Reference reference,
            SuiteErrors errors,
            Sandbox sandbox,
            Toolchain toolchain,
            Compiler compiler) {
        this.assignment = assignment;
        this.part = part;
        this.suite = part.suite();
        this.reference = reference;
        this.errors = errors;
        this.sandbox = sandbox;
        this.toolchain = toolchain;
        this.compiler = compiler;
    }

    Run run(List<Source> sources, List<BinaryFile> resources, BiConsumer<Compilation, List<Source>> check) {
        List<SourceText> texts = textsOf(part, sources);
        List<SourceFile> parsed = IntStream.range(0, sources.size())
                .mapToObj(i -> Reference.readSound(texts.get(i), i, false, suite.folder(), "this test file", compiler))
                .toList();
        Compilation compilation = compiler.compile(Stream.concat(
                        reference.rendering().sources().stream(),
                        IntStream.range(0, sources.size())
                                .mapToObj(i -> new Source(
                                        part.suites().nameForCompiler(texts, i),
                                        sources.get(i).text())))
                .toList());
        check.accept(compilation, sources);
        filesRead.clear();
        List<ClassRun> runs = testsIn(compilation.files(), parsed, resources);
        return new Run(
                parsed,
                compilation,
                ClassRun.testsOf(runs).stream()
                        .sorted(Comparator.<FoundTest>comparingInt(
                                        test -> test.site().source())
                                .thenComparingInt(test -> test.site().offset()))
                        .toList(),
                ClassRun.notRun(runs, part.suites().testsWrittenIn(parsed)),
                Set.copyOf(filesRead));
    }

    static List<SourceText> textsOf(Part.OfTests part, List<Source> sources) {
        return sources.stream()
                .map(source -> part.language()
                        .source(source.name(), source.text())
                        .withPlace(part.suite().pathOf(source.name())))
                .toList();
    }

    /** Whether those tests still pass with other files in their folder. */
    boolean passesAgain(List<FoundTest> tests, List<Source> sources, List<BinaryFile> resources) {
        try {
            Set<String> passed = run(sources, resources, (compilation, files) -> {}).tests().stream()
                    .filter(test -> test.ending() instanceof TestEvent.Passed)
                    .map(test -> test.test().id())
                    .collect(toSet());
            return tests.stream().allMatch(test -> passed.contains(test.test().id()));
        } catch (BadInputException missesAFile) {
            return false;
        }
    }

    /** A busy host can make the reference miss a test's own time limit. Marking it task by task then settles that. */
    private List<ClassRun> testsIn(List<BinaryFile> files, List<SourceFile> parsed, List<BinaryFile> resources) {
        missedAnOwnLimit = false;
        List<ClassRun> tests = List.of();
        try {
            tests = testsIn(files, parsed, resources, true);
        } catch (BadInputException e) {
            if (!missedAnOwnLimit) {
                throw e;
            }
        }
        return missedAnOwnLimit
                ? testsIn(part.suites().timing().unknownLimit().metered(files), parsed, resources, false)
                : tests;
    }

    private List<ClassRun> testsIn(
            List<BinaryFile> files, List<SourceFile> parsed, List<BinaryFile> resources, boolean ownLimits) {
        ProbeContents program = ProbeContents.of(
                        toolchain, part.language().execution().unitsAmong(files), assignment)
                .forPart(assignment, part, List.of(), resources);
        List<ClassRun> runs = new ArrayList<>();
        Iterator<Definition> types = part.suites().runnableIn(parsed).iterator();
        while (types.hasNext()) {
            try (ProbeSession session = new ProbeSession(sandbox, program)) {
                do {
                    Definition type = types.next();
                    if (runs.stream()
                            .noneMatch(run -> run.hasRun(type, part.suites().nameToRun(type)))) {
                        ClassRun run = testsOf(type, parsed, session, program, ownLimits);
                        runs.add(run.errors().isEmpty() || mayBeSelected(run) ? run : run.setAside());
                    }
                } while (types.hasNext() && !session.hasEnded());
            }
        }
        return runs;
    }

    /** Listing the tasks is how staff leave out a class that cannot run here. */
    private boolean mayBeSelected(ClassRun run) {
        Definition type = run.type();
        return suite.givesTheTasks()
                || part.tasks().stream()
                        .flatMap(task -> task.tests().stream())
                        .anyMatch(selector -> run.tests().stream().anyMatch(test -> test.isSelectedBy(selector))
                                || type.all()
                                        .anyMatch(inner -> selector.maySelectIn(
                                                type.source().path(), inner.fullName()))
                                || selector.maySelectIn(type.source().path(), run.name()));
    }

    private ClassRun testsOf(
            Definition type, List<SourceFile> parsed, ProbeSession session, ProbeContents program, boolean ownLimits) {
        Duration limit = Stream.concat(part.tasks().stream().map(Task::timeLimit), Stream.of(LEAST_LIMIT))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Map<String, TestEvent.Started> started = new LinkedHashMap<>();
        ClassRun run = new ClassRun(
                type,
                part.suites().nameToRun(type),
                new ArrayList<>(),
                new ArrayList<>(),
                new HashSet<>(),
                new ArrayList<>());
        session.beginTask(new Printout());
        Optional<Fault> fault = session.runTests(
                new Request.RunTests(List.of(run.name()), Map.of(), program.largestStackBytes(), ownLimits),
                new TestListener() {
                    private Budget budget = new Budget(limit);

                    @Override
                    public Budget budget() {
                        return budget;
                    }

                    @Override
                    public void read(String path) {
                        filesRead.add(path);
                    }

                    @Override
                    public boolean heard(TestEvent event) {
                        missedAnOwnLimit |=
                                part.suites().timing().ownLimitMissedIn(event).isPresent();
                        if (event instanceof TestEvent.Started start) {
                            started.put(start.id(), start);
                            run.seen().add(start.method().replaceFirst("(?s)\\[.*", ""));
                        } else {
                            TestEvent.Started test = started.remove(event.id());
                            record(test, event, run, parsed, limit);
                            budget = test != null && test.isTest() ? new Budget(limit) : budget;
                        }
                        return true;
                    }
                });
        if (fault.isPresent()) {
            BadInputException error = errors.in(
                    type,
                    started.values().stream().reduce((outer, inner) -> inner).orElse(null),
                    fault.get(),
                    limit);
            if (mayBeSelected(run)) {
                throw error;
            }
            run.errors().add(error);
        }
        return run;
    }

    private void record(
            TestEvent.@Nullable Started test, TestEvent ending, ClassRun run, List<SourceFile> parsed, Duration limit) {
        Definition type = run.type();
        if (ending instanceof TestEvent.Skipped skipped) {
            boolean isWholeClass = test == null || test.className().isEmpty();
            String reason = skipped.reason().isBlank() || skipped.reason().equals("null")
                    ? ""
                    : ": " + skipped.reason().strip().lines().findFirst().orElse("");
            run.skipped()
                    .add((test == null || isWholeClass
                                    ? type.name()
                                    : part.suites().describe(test, type, parsed).name())
                            + " (it was skipped with the reference" + reason + ")");
            if (isWholeClass) {
                type.all().forEach(member -> run.seen().add(member.name()));
            }
        } else if (ending instanceof TestEvent.Failed failed && part.suites().saysThereAreNoTests(failed.fault())) {
            return;
        } else if (test != null && test.isTest()) {
            Suites.Description description = part.suites().describe(test, type, parsed);
            run.tests().add(new FoundTest(test, ending, type, description, marksOf(test, type, description.name())));
        } else if (ending instanceof TestEvent.Failed failed) {
            run.errors().add(errors.in(type, test, failed.fault(), limit));
        }
    }

    private StatedMarks marksOf(TestEvent.Started test, Definition type, String name) {
        try {
            return part.suites().marksStatedBy(test);
        } catch (IllegalArgumentException e) {
            throw errors.at(
                    type.source(), type.span().start(), name + " " + e.getMessage() + "; give it a number, 0 or more");
        }
    }
}
