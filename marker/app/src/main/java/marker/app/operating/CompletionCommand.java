package marker.app.operating;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a script that makes Tab complete commands and options in bash and zsh.",
        footer = "%nTo use it, add to ~/.bashrc or ~/.zshrc:  eval \"$(marker completion)\"")
public final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Override
    public void run() {
        command.commandLine()
                .getOut()
                .println(AutoComplete.bash("marker", command.root().commandLine()));
    }
}
