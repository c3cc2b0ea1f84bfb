package marker.engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Check;
import marker.engine.assignment.Command;
import marker.engine.assignment.Part;
import marker.engine.assignment.ProgramBuild;
import marker.engine.compare.Output;
import marker.engine.syntax.SourceText;
import marker.engine.toolchain.ResidentCompiler;
import marker.protocol.value.Value;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Request;
import marker.sandbox.Budget;
import org.jspecify.annotations.Nullable;

/** The steps of a part whose checks run programs. */
public final class ProgramCommands {
    /** Runs the next command once, with no call before it. */
    public static final Request.Run COMMAND_ALONE = new Request.Run("", "", 0, 0, 1, List.of(0), false);

    private static final int NOT_FOUND = 127;
    private static final String WAS_NOT_FOUND = " was not found.";
    private static final Pattern TOOL = Pattern.compile("\\s*([\\w.+-]+)(\\s.*)?", Pattern.DOTALL);

    private ProgramCommands() {}

    /** What the commands find in their folder: the work under the names that the scheme expects, and the fixtures. */
    public static Map<String, byte[]> files(Assignment assignment, Part part, List<SourceText> sources) {
        Map<String, byte[]> files = new TreeMap<>();
        String given = part.isProject() ? "" : folderOf(sources.get(0).path());
        for (SourceText source : sources) {
            String path = source.path().startsWith(given)
                    ? folderOf(part.file()) + source.path().substring(given.length())
                    : source.path();
            files.put(
                    part.isProject() ? source.place() : source.equals(sources.get(0)) ? part.file() : path,
                    source.text().getBytes(UTF_8));
        }
        part.given().forEach(file -> files.put(file.path(), file.content()));
        assignment.fixtures().forEach(fixture -> files.put(fixture.name(), fixture.content()));
        return files;
    }

    /** Builds the placed files. A tool that this host lacks is no fault of theirs, and is a {@link MarkingException}. */
    public static Optional<Fault> build(ProbeSession session, Part part) {
        if (!(part instanceof Part.OfPrograms programs)) {
            return Optional.empty();
        }
        ProgramBuild build = programs.build();
        Stream<String> runs = part.checks().stream()
                .map(Check::command)
                .filter(Objects::nonNull)
                .map(Command::run);
        List<String> tools = Stream.concat(Stream.of(build.command()), runs)
                .map(TOOL::matcher)
                .filter(Matcher::matches)
                .map(tool -> tool.group(1))
                .distinct()
                .toList();
        String lookUp = tools.stream()
                .map(tool -> "command -v " + tool + " >/dev/null || { echo " + tool + WAS_NOT_FOUND + "; exit "
                        + NOT_FOUND + "; }\n")
                .collect(joining());
        List<Value> outcome = new ArrayList<>();
        Optional<Fault> fault = session.build(
                lookUp + (build.saveAs().isEmpty() ? Sanitizers.withLineNumbers(build.command()) : ""),
                new Budget(ResidentCompiler.TIME_LIMIT),
                value -> outcome.add(requireNonNullElse(value, Value.UNIT)));
        if (fault.filter(ProbeSession::wasKilled).isPresent()) {
            return fault;
        } else if (fault.isPresent()) {
            throw new MarkingException("The build of " + part.fileName() + " "
                    + FaultPhrases.whatHappened(fault.get(), ResidentCompiler.TIME_LIMIT, part.language()) + ".");
        } else if (outcome.get(0).equals(Value.UNIT)) {
            return Optional.empty();
        }
        Output output = Output.of(outcome.get(0));
        if (output.wasKilled()) {
            return Optional.of(ProbeSession.killed("its build was killed"));
        }
        // A student's own build script may end with the same code.
        if (output.exitCode() == NOT_FOUND
                && tools.stream().anyMatch(tool -> output.text().strip().equals(tool + WAS_NOT_FOUND))) {
            throw new MarkingException("A command for " + part.fileName() + " cannot run in the sandbox: "
                    + output.text().strip() + " Install it under /usr, or in the image if the sandbox is a container.");
        }
        return Optional.of(Fault.of(Fault.Kind.CRASHED, output.text().strip()).dueTo(Fault.Cause.BUILD));
    }

    /** If so, the fault's message is what the build printed. */
    public static boolean isFailedBuild(@Nullable Fault fault) {
        return fault != null && fault.cause() == Fault.Cause.BUILD;
    }

    /** Makes the next run's values the outcomes of a command of the check. See {@link Request.Command}. */
    public static void setNextCommand(
            ProbeSession session, Part part, Check check, Command command, Feed feed, boolean waitsForChildren) {
        ProgramBuild build = ((Part.OfPrograms) part).build();
        boolean everyPrompt = check.comparison().ignoresPrompts();
        session.setNextCommand(
                new Request.Command(
                        build.saveAs(),
                        command.afterCall() ? build.command() : "",
                        feed.preamble(command.stdin(), everyPrompt)
                                + (session.isSanitized() ? Sanitizers.around(command.run()) : command.run()),
                        command.arguments(),
                        feed == Feed.FILE ? command.stdin() : "",
                        waitsForChildren),
                new Request.Console(feed.pieces(command.stdin(), everyPrompt), feed == Feed.TYPED, command.writes()));
    }

    /** Makes a session ready for {@link #run}. */
    public static void buildNothing(ProbeSession session) {
        session.build("", new Budget(ResidentCompiler.TIME_LIMIT), value -> {});
    }

    /** Runs a script of the marker's own. */
    public static Optional<Fault> run(
            ProbeSession session, String script, String stdin, Budget budget, CaseListener listener) {
        session.setNextCommand(new Request.Command("", "", script, List.of(), stdin, false), Request.Console.NONE);
        return session.run(COMMAND_ALONE, budget, listener);
    }

    private static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
