package marker.app.scheme;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import marker.app.options.RunOptions;
import marker.app.options.SandboxOptions;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.engine.assignment.Assignment;
import marker.engine.init.Drafter;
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

    @Parameters(paramLabel = "<solution file>", description = "A Scala file. Each public function becomes a task.")
    private Path solution = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The new assignment folder. By default it has the solution's name.")
    private @Nullable Path out;

    @Option(
            names = "--language",
            paramLabel = "NAME",
            description = "The language and its version. By default, 'scala 3.7.4'.")
    private String language = "scala 3.7.4";

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        Path folder =
                out == null ? Path.of(String.valueOf(solution.getFileName()).replaceFirst("\\.[^.]*$", "")) : out;
        Drafter.requireUsable(solution, folder);
        Language chosen = chosenLanguage();
        Drafter.Drafted drafted = sandbox.withTools(
                terminal,
                tools -> new Drafter(solution, chosen, tools)
                        .draft(
                                folder,
                                RunOptions.defaultJobs(),
                                (done, total) -> terminal.progress("Mutants", done, total)));
        terminal.print("Drafted " + folder.resolve(Assignment.FILE_NAME) + ", with a task for each of: "
                + String.join(", ", drafted.tasks()) + ".");
        if (!drafted.skipped().isEmpty()) {
            terminal.print("The marker could not generate inputs for: " + String.join(", ", drafted.skipped())
                    + ". Add their tasks by hand.");
        }
        List<Verification.Finding> faults = drafted.verification().faults().stream()
                .filter(fault -> fault.level() != Verification.Level.TOO_FEW_CAUGHT)
                .toList();
        faults.forEach(fault -> terminal.print(VerificationText.line(fault).stripTrailing()));
        if (!drafted.verification().scores().isEmpty()) {
            terminal.print("Its checks catch "
                    + MutationScore.percentCaught(drafted.verification().scores()) + "% of the solution's mutants.");
        }
        terminal.print("Next: write the brief in " + folder.resolve("handout/README.md")
                + ", read the template beside it, and run `marker verify " + folder + "`.");
        return faults.isEmpty() ? ExitCode.OK : ExitCode.FAULTS;
    }

    private Language chosenLanguage() {
        try {
            return Languages.parse(language);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--language: " + e.getMessage(), e);
        }
    }
}
