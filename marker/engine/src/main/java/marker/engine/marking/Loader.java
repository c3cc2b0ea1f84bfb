package marker.engine.marking;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.compare.Output;
import marker.engine.prepare.Build;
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

/** Initialises a submission's objects in a fresh JVM. */
final class Loader {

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
                        build.code().files().stream().map(SourceFile::source).toList(),
                        build.key().suite().resources());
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

    Duration limit() {
        return limit;
    }
}
