package marker.engine.marking;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.compiler.Span;
import marker.compiler.Statement;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.compare.Output;
import marker.engine.prepare.Build;
import marker.engine.prepare.Draft;
import marker.engine.prepare.Place;
import marker.engine.result.Note;
import marker.engine.run.Printout;
import marker.engine.run.ProbeSession;
import marker.engine.run.Program;
import marker.engine.run.Programs;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.toolchain.SandboxedTools;
import marker.engine.toolchain.Toolchain;
import marker.probe.wire.Fault;
import marker.sandbox.Budget;
import org.jspecify.annotations.Nullable;

/** Initialises a submission's objects in a fresh JVM, withholding the statements that stop them from loading. */
final class Loader {
    /** After this many, each of which may have cost a whole time limit, the rest are dealt with at once. */
    private static final int FAULTS_ONE_BY_ONE = 8;

    private static final int TIME_OUTS_ONE_BY_ONE = 2;

    /** A JVM, and why the code did not load in it, if it did not. */
    record Loaded(
            ProbeSession session,
            Printout printout,
            @Nullable Fault fault) {}

    private final Assignment assignment;
    private final Part part;
    private final SandboxedTools tools;
    private final Toolchain toolchain;
    private final Duration limit;
    private int faults;
    private int timeOuts;

    Loader(Assignment assignment, Part part, SandboxedTools tools) {
        this.assignment = assignment;
        this.part = part;
        this.tools = tools;
        this.toolchain = tools.compilers(part.language()).toolchain();
        this.limit = part.tasks().stream()
                .map(Task::timeLimit)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    Loaded load(Build.Compiled build) {
        Loaded loaded = loadOnce(build);
        for (int tries = 1; tries < ProbeSession.TRIES && deservesAnotherTry(loaded.fault(), tries); tries++) {
            loaded = loadOnce(build);
        }
        if (ProbeSession.wasKilled(loaded.fault())) {
            build.draft().note(Doubts.killedWhileLoading());
        }
        return loaded;
    }

    /** A compiler whose own child was killed reports an ordinary failure. */
    private static boolean deservesAnotherTry(@Nullable Fault fault, int tries) {
        return ProbeSession.wasKilled(fault)
                || (Programs.isFailedBuild(fault)
                        && (tries == 1
                                || Output.tellsOfAKill(requireNonNull(fault).message())));
    }

    private Loaded loadOnce(Build.Compiled build) {
        Program program = Program.of(toolchain, build.compilation().classes(), assignment)
                .forPart(
                        assignment,
                        part,
                        build.draft().files().stream().map(SourceFile::source).toList(),
                        build.draft().key().suite().resources());
        ProbeSession session = new ProbeSession(tools.sandbox(), program);
        Printout printout = new Printout();
        session.beginTask(printout);
        Budget budget = new Budget(limit);
        try {
            Optional<Fault> fault = Programs.build(session, part);
            // A program starts in a process of its own, and a Java test may first set up what an initialiser reads.
            boolean loads =
                    part.isCalled() || (part.suite() != null && part.language().isScala());
            for (Definition object : loads ? build.objectsInUse() : List.<Definition>of()) {
                fault = fault.or(() -> session.load(object.className(), program.largestStackBytes(), budget));
            }
            if (fault.isPresent()) {
                session.close();
                return new Loaded(session, printout, fault.get());
            }
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
        return new Loaded(session, printout, null);
    }

    /** Changes the draft so that this fault cannot happen again while it loads. False if nothing is left to try. */
    boolean avoid(Fault fault, Build.Compiled build) {
        Draft draft = build.draft();
        faults++;
        timeOuts += fault.kind() == Fault.Kind.TIMED_OUT ? 1 : 0;
        String what = FaultWords.whatHappened(fault, draft, limit)
                + (fault.kind() == Fault.Kind.WITHHELD
                        ? ""
                        : " while the " + (part.language().isJava() ? "class" : "object") + " was loading");
        List<Definition> running = build.objectsInUse().stream()
                .flatMap(object -> object.members().stream())
                .filter(member ->
                        member.runsOnLoading() && draft.withholdingOf(member).isEmpty())
                .toList();
        Optional<Definition> culprit = fault.trace().stream()
                .filter(call -> call.method().endsWith("init>"))
                .flatMap(call -> build.rendering().place(call).stream())
                .flatMap(place -> onLineOf(place, running))
                .findFirst();
        if (culprit.isPresent()) {
            withhold(culprit.get(), what, build);
        }
        boolean oneByOne = culprit.isPresent() && faults < FAULTS_ONE_BY_ONE && timeOuts < TIME_OUTS_ONE_BY_ONE;
        return oneByOne || avoidAll(running, what, build) || culprit.isPresent();
    }

    /** Statements go first. If that is not enough, values are computed only when they are used. */
    private static boolean avoidAll(List<Definition> running, String what, Build.Compiled build) {
        Draft draft = build.draft();
        List<Definition> left = running.stream()
                .filter(member -> draft.withholdingOf(member).isEmpty())
                .toList();
        List<Definition> statements = left.stream()
                .filter(member -> member.is(Statement.Kind.EXPRESSION))
                .toList();
        statements.forEach(
                statement -> withhold(statement, "stands outside any function, and some such code " + what, build));
        boolean changed = !statements.isEmpty();
        for (Definition value : changed ? List.<Definition>of() : left) {
            changed |= !value.source().isJava()
                    && value.header()
                            .madeLazy()
                            .filter(edit -> draft.adjust(value, edit))
                            .isPresent();
        }
        if (changed && statements.isEmpty()) {
            draft.note(Note.of(
                            Note.Kind.FORGIVEN,
                            "The object did not load, so each of its values was computed only when a check needed it.")
                    .in(left.get(0).source().path()));
        }
        return changed;
    }

    private static void withhold(Definition definition, String reason, Build.Compiled build) {
        build.draft()
                .leaveOut(
                        definition,
                        reason,
                        build.compilation().members(),
                        message -> definition
                                .source()
                                .note(
                                        Note.Kind.WITHHELD,
                                        message,
                                        definition.span().start()));
    }

    /** Statements come first, since leaving one out costs nothing. */
    private static Stream<Definition> onLineOf(Place place, List<Definition> candidates) {
        Span line = place.file().source().lines().span(place.line());
        return candidates.stream()
                .filter(candidate -> candidate.source().equals(place.file().source())
                        && candidate.span().start() <= line.end()
                        && line.start() < candidate.span().end())
                .sorted(Comparator.comparing(candidate -> candidate.is(Statement.Kind.VAL)));
    }
}
