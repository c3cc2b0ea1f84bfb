package marker.engine.reference;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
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
import marker.engine.language.Rendering;
import marker.engine.language.Toolchain;
import marker.engine.run.FaultPhrases;
import marker.engine.run.Printout;
import marker.engine.run.ProbeContents;
import marker.engine.run.ProbeSession;
import marker.engine.run.TestListener;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Compilation;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Request;
import marker.protocol.wire.TestEvent;
import marker.sandbox.Budget;
import marker.sandbox.Sandbox;
import org.jspecify.annotations.Nullable;

/** Runs a course's own tests against the reference, and says where a test or the reference is at fault. */
final class ReferenceSuite {
    private static final Duration LEAST_LIMIT = Duration.ofSeconds(60);

    record Run(List<SourceFile> parsed, Compilation compilation, List<FoundTest> tests, Set<String> filesRead) {}

    private final Assignment assignment;
    private final Part.OfTests part;
    private final TestSuite suite;
    private final Reference reference;
    private final Sandbox sandbox;
    private final Toolchain toolchain;
    private final Compiler compiler;
    private final Set<String> filesRead = new HashSet<>();
    private boolean missedAnOwnLimit;

    ReferenceSuite(
            Assignment assignment,
            Part.OfTests part,
            Reference reference,
            Sandbox sandbox,
            Toolchain toolchain,
            Compiler compiler) {
        this.assignment = assignment;
        this.part = part;
        this.suite = part.suite();
        this.reference = reference;
        this.sandbox = sandbox;
        this.toolchain = toolchain;
        this.compiler = compiler;
    }

    Run run(List<Source> sources, List<BinaryFile> resources, BiConsumer<Compilation, List<Source>> check) {
        List<SourceFile> parsed = IntStream.range(0, sources.size())
                .mapToObj(i -> Reference.readSound(
                        part.language()
                                .source(sources.get(i).name(), sources.get(i).text()),
                        i,
                        false,
                        suite.folder(),
                        "this test file",
                        compiler))
                .toList();
        Compilation compilation = compiler.compile(Stream.concat(
                        reference.rendering().sources().stream(),
                        IntStream.range(0, sources.size())
                                .mapToObj(i -> new Source(
                                        Rendering.nameOfTest(sources, i),
                                        sources.get(i).text())))
                .toList());
        check.accept(compilation, sources);
        filesRead.clear();
        List<FoundTest> tests = testsIn(compilation.files(), parsed, resources);
        // A class that only gathers others would bring their tests twice.
        Set<String> direct = tests.stream()
                .filter(test -> !test.isGathered())
                .map(FoundTest::name)
                .collect(toSet());
        return new Run(
                parsed,
                compilation,
                tests.stream()
                        .filter(test -> !test.isGathered() || !direct.contains(test.name()))
                        .sorted(Comparator.<FoundTest>comparingInt(
                                        test -> test.site().source())
                                .thenComparingInt(test -> test.site().offset()))
                        .toList(),
                Set.copyOf(filesRead));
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
    private List<FoundTest> testsIn(List<BinaryFile> files, List<SourceFile> parsed, List<BinaryFile> resources) {
        missedAnOwnLimit = false;
        List<FoundTest> tests = List.of();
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

    private List<FoundTest> testsIn(
            List<BinaryFile> files, List<SourceFile> parsed, List<BinaryFile> resources, boolean ownLimits) {
        ProbeContents program = ProbeContents.of(
                        toolchain, part.language().execution().unitsAmong(files), assignment)
                .forPart(assignment, part, List.of(), resources);
        try (ProbeSession session = new ProbeSession(sandbox, program)) {
            return part.suites().runnableIn(parsed).stream()
                    .flatMap(type -> testsOf(type, parsed, session, program, ownLimits).stream())
                    .toList();
        }
    }

    private List<FoundTest> testsOf(
            Definition type, List<SourceFile> parsed, ProbeSession session, ProbeContents program, boolean ownLimits) {
        Duration limit = Stream.concat(part.tasks().stream().map(Task::timeLimit), Stream.of(LEAST_LIMIT))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Map<String, TestEvent.Started> started = new LinkedHashMap<>();
        List<FoundTest> found = new ArrayList<>();
        session.beginTask(new Printout());
        Optional<Fault> fault = session.runTests(
                new Request.RunTests(List.of(type.fullName()), Map.of(), program.largestStackBytes(), ownLimits),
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
                        TestEvent.Started test = event instanceof TestEvent.Started start
                                ? started.put(start.id(), start)
                                : started.remove(event.id());
                        if (test != null && test.isTest() && !(event instanceof TestEvent.Skipped)) {
                            found.add(new FoundTest(
                                    test, event, type, part.suites().describe(test, type, parsed)));
                            budget = new Budget(limit);
                        } else if (event instanceof TestEvent.Failed failed) {
                            throw errorIn(type, test, failed.fault(), limit);
                        }
                        return true;
                    }
                });
        if (fault.isPresent()) {
            throw errorIn(
                    type,
                    started.values().stream().reduce((outer, inner) -> inner).orElse(null),
                    fault.get(),
                    limit);
        }
        return found;
    }

    private BadInputException errorIn(Definition type, TestEvent.@Nullable Started where, Fault fault, Duration limit) {
        return errorAt(
                type.source(),
                type.span().start(),
                "with the reference, " + (where == null || where.className().isEmpty() ? type.subject() : where.name())
                        + " " + FaultPhrases.whatHappened(fault, limit, part.language())
                        + "; fix the reference or the test");
    }

    void requireToCompile(Compilation compilation, List<Source> sources) {
        reference.requireToCompile(compilation, assignment.folder());
        for (Problem problem : compilation.problems()) {
            Source source = IntStream.range(0, sources.size())
                    .filter(i -> Rendering.nameOfTest(sources, i).equals(problem.file()))
                    .mapToObj(sources::get)
                    .findFirst()
                    .orElse(sources.get(0));
            throw errorAt(
                    part.language().source(source.name(), source.text()),
                    problem.offset(),
                    "this does not compile against the reference: "
                            + reference.rendering().inAuthorsTerms(problem.message())
                            + "\nIf it needs a library, add that to `libraries` in " + Assignment.FILE_NAME + ".");
        }
    }

    void requireToPass(FoundTest test) {
        if (test.ending() instanceof TestEvent.Failed failed) {
            throw errorAt(
                    test,
                    "with the reference, " + test.name() + " "
                            + FaultPhrases.whatHappened(failed.fault(), LEAST_LIMIT, part.language())
                            + "; fix the reference or the test");
        }
    }

    BadInputException errorAt(FoundTest test, String message) {
        return errorAt(
                test.topLevel().source(),
                test.topLevel().span().contains(test.site().offset())
                        ? test.site().offset()
                        : test.topLevel().span().start(),
                message);
    }

    private BadInputException errorAt(SourceText source, int offset, String message) {
        return BadInputException.at(
                suite.folder().resolve(source.path()), source.lines().lineOf(offset), message);
    }
}
