package marker.app.scheme;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import marker.app.options.RunOptions;
import marker.app.options.SandboxOptions;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.engine.assignment.Assignment;
import marker.engine.init.Drafter;
import marker.engine.init.Original;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.verify.MutationScore;
import marker.engine.verify.Verification;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        description = "Draft an assignment from a solution, with a template and generated checks.",
        sortOptions = false)
public final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(
            paramLabel = "<solution>",
            description =
                    "A source file, or the folder of a project. Its tests, or else its public functions, become the tasks.")
    private Path solution = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The new assignment folder. By default it is named after the solution.")
    private @Nullable Path out;

    @Option(
            names = "--language",
            paramLabel = "NAME",
            description =
                    "The language and its version. By default, the solution's files and its build file choose it.")
    private @Nullable String language;

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        Original original = Original.at(solution);
        Path folder = out == null ? original.usualDraft() : out;
        Drafter drafter = new Drafter(original, Optional.ofNullable(language).map(InitCommand::languageNamed), folder);
        Verification verification = sandbox.withTools(terminal, tools -> {
            show(drafter.draft(tools), folder, terminal);
            tools.say("Verifying the draft");
            return drafter.verify(
                    tools, RunOptions.defaultJobs(), (done, total) -> terminal.progress("Mutants", done, total));
        });
        List<Verification.Finding> faults = verification.faults().stream()
                .filter(fault -> fault.level() != Verification.Level.TOO_FEW_CAUGHT)
                .toList();
        faults.forEach(fault -> terminal.print(VerificationText.line(fault).stripTrailing()));
        if (!verification.scores().isEmpty()) {
            terminal.print("Its checks catch " + MutationScore.percentCaught(verification.scores())
                    + "% of the solution's mutants.");
        }
        terminal.print("Next: write the brief in " + folder.resolve("handout/README.md")
                + ", read the template beside it, and run `marker verify " + folder + "`.");
        return faults.isEmpty() ? ExitCode.OK : ExitCode.FAULTS;
    }

    private static void show(Drafter.Drafted drafted, Path folder, Terminal terminal) {
        terminal.print("Drafted " + folder.resolve(Assignment.FILE_NAME)
                + (drafted.tasks().isEmpty() ? "" : ", with a task for each of: " + String.join(", ", drafted.tasks()))
                + ".");
        if (!drafted.skipped().isEmpty()) {
            terminal.print("The marker found no check for: " + String.join(", ", drafted.skipped())
                    + ". Add their tasks by hand.");
        }
        drafted.remarks().forEach(terminal::print);
    }

    private static Language languageNamed(String language) {
        try {
            return Languages.parse(language);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--language: " + e.getMessage(), e);
        }
    }
}
