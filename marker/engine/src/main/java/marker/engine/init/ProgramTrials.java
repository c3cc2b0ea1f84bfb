package marker.engine.init;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Command;
import marker.engine.assignment.Part;
import marker.engine.assignment.ProgramBuild;
import marker.engine.compare.Output;
import marker.engine.reference.Reference;
import marker.engine.run.Feed;
import marker.engine.run.Printout;
import marker.engine.run.ProbeContents;
import marker.engine.run.ProbeSession;
import marker.engine.run.ProgramCommands;
import marker.engine.syntax.SourceFile;
import marker.engine.toolchain.SandboxedTools;
import marker.protocol.code.Compilation;
import marker.protocol.value.Value;
import marker.protocol.wire.Fault;
import marker.sandbox.Budget;
import org.jspecify.annotations.Nullable;

/** Runs a solution as a program, as marking will. */
final class ProgramTrials implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofSeconds(5);

    private final Part part;
    private final SandboxedTools tools;
    private final ProbeContents contents;
    private @Nullable ProbeSession session;

    /** {@code outline} has the solution's part, with no real task yet. */
    ProgramTrials(Assignment outline, Reference solution, Compilation compilation, SandboxedTools tools) {
        Part calls = outline.parts().get(0);
        this.part = new Part.OfPrograms(calls.common(), calls.code(), new ProgramBuild("", ""));
        this.tools = tools;
        this.contents = ProbeContents.of(
                        tools.compilers(part.language()).toolchain(),
                        part.language().execution().unitsAmong(compilation.files()),
                        outline)
                .forPart(
                        outline,
                        part,
                        solution.files().stream().map(SourceFile::source).toList(),
                        List.of());
    }

    /** Nothing if it does not end. */
    Optional<Output> run(Command command) {
        if (session == null || session.needsReplacing()) {
            close();
            session = new ProbeSession(tools.sandbox(), contents);
            ProgramCommands.build(session, part);
        }
        List<Value> outcome = new ArrayList<>();
        session.beginTask(new Printout());
        ProgramCommands.setNextCommand(session, part, part.checks().get(0), command, Feed.ON_REQUEST, true);
        Optional<Fault> fault = session.run(
                ProgramCommands.COMMAND_ALONE,
                new Budget(LIMIT),
                value -> outcome.add(Objects.requireNonNullElse(value, Value.UNIT)));
        return outcome.stream().filter(any -> fault.isEmpty()).map(Output::of).findFirst();
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
        }
    }
}
