package marker.app.scheme;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import marker.app.options.RunOptions;
import marker.app.options.SandboxOptions;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.engine.assignment.Assignment;
import marker.engine.result.Mode;
import marker.engine.verify.Verification;
import marker.engine.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Test a scheme on its reference solution, its template and mutants (copies of the reference"
                + " with one mistake).",
        sortOptions = false)
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(
            paramLabel = "<assignment folder>",
            description = "The folder with assignment.yaml and the reference solution.")
    private Path folder = Path.of("");

    @Mixin
    private RunOptions run = new RunOptions();

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        int jobs = run.jobs();
        Assignment assignment = Assignment.read(folder, run.overrides(Mode.FINAL));
        Assignment feedback = Assignment.read(folder, run.overrides(Mode.FEEDBACK));
        Verification verification = sandbox.withTools(
                terminal,
                tools -> new Verifier(assignment, tools, jobs)
                        .verify(feedback, (done, total) -> terminal.progress("Mutants", done, total)));
        terminal.print(VerificationText.of(verification));
        return verification.faults().isEmpty() ? ExitCode.OK : ExitCode.FAULTS;
    }
}
