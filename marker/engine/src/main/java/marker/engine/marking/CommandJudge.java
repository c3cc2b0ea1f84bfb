package marker.engine.marking;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import marker.common.MarkingException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Command;
import marker.engine.assignment.Part;
import marker.engine.compare.Output;
import marker.engine.key.PartKey;
import marker.engine.language.ChecksWriter;
import marker.engine.run.FaultPhrases;
import marker.engine.run.Printout;
import marker.engine.run.ProbeContents;
import marker.engine.run.ProbeSession;
import marker.engine.run.ProgramCommands;
import marker.engine.toolchain.SandboxedTools;
import marker.protocol.value.Value;
import marker.protocol.wire.Fault;
import marker.protocol.wire.ShellWords;
import marker.sandbox.Budget;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Runs judges that are shell commands, for a language in which a scheme has no code. No student's file is beside them. */
final class CommandJudge implements AutoCloseable {
    private static final int MAX_SAID_CHARS = 300;

    private final Assignment assignment;
    private final Part part;
    private final PartKey key;
    private final SandboxedTools tools;
    private @Nullable ProbeSession session;

    CommandJudge(Assignment assignment, Part part, PartKey key, SandboxedTools tools) {
        this.assignment = assignment;
        this.part = part;
        this.key = key;
        this.tools = tools;
    }

    /** {@code command} is what gave the two outputs. */
    Optional<AnswerChecker.Objection> ask(int number, Command command, String expected, String actual, Duration limit) {
        Map<String, byte[]> files = new TreeMap<>();
        assignment.fixtures().forEach(fixture -> files.put(fixture.name(), fixture.content()));
        key.judges().forEach(file -> files.put(file.path(), file.bytes()));
        String script = "cat >actual; exec <actual; printf %s " + ShellWords.quoted(expected) + " >expected; printf %s "
                + ShellWords.quoted(command.stdin()) + " >stdin; set --"
                + command.quotedArguments() + "\n. ./" + ChecksWriter.judgeMethod(number);
        for (int tries = 0; tries < ProbeSession.TRIES; tries++) {
            ProbeSession probe = open(files);
            Printout errors = new Printout();
            AtomicReference<@Nullable Output> outcome = new AtomicReference<>();
            probe.beginTask(errors);
            Optional<Fault> fault = ProgramCommands.run(
                    probe,
                    script,
                    actual,
                    new Budget(limit),
                    value -> outcome.set(Output.of(value == null ? Value.UNIT : value)));
            Output output = outcome.get();
            if (output != null && !output.wasKilled()) {
                return verdict(output.exitCode(), errors.text().strip());
            } else if (fault.isPresent() && !ProbeSession.wasKilled(fault.get())) {
                return rejected(FaultPhrases.whatHappened(fault.get(), limit, part.language()));
            }
        }
        throw new MarkingException("A judge of " + part.fileName() + " was killed each time that it was tried.");
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
        }
    }

    /** An interpreter that crashes ends with 1 too, but says why. */
    private static Optional<AnswerChecker.Objection> verdict(int exitCode, String errors) {
        if (exitCode == 0) {
            return Optional.empty();
        }
        String lastLine = StringUtils.abbreviate(errors.substring(errors.lastIndexOf('\n') + 1), MAX_SAID_CHARS);
        return rejected(
                exitCode == 1 && errors.isEmpty()
                        ? null
                        : "ended with exit code " + exitCode + (errors.isEmpty() ? "" : " (" + lastLine + ")"));
    }

    private static Optional<AnswerChecker.Objection> rejected(@Nullable String failure) {
        return Optional.of(new AnswerChecker.Objection(null, failure));
    }

    private ProbeSession open(Map<String, byte[]> files) {
        if (session == null || session.needsReplacing()) {
            close();
            ProbeContents contents =
                    ProbeContents.of(tools.compilers(part.language()).toolchain(), Map.of(), assignment);
            session = new ProbeSession(tools.sandbox(), contents.forCommands(files));
            ProgramCommands.buildNothing(session);
        }
        return session;
    }
}
