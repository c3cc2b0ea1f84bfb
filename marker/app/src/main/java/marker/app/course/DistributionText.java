package marker.app.course;

import java.util.List;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.common.Reasons;
import marker.course.distribute.Distribution;
import marker.course.student.StudentId;
import marker.course.text.VisibleText;

/** Prints what {@code marker distribute} does, as it does it. */
final class DistributionText implements Distribution.Listener {

    private final Terminal terminal;
    private final boolean dryRun;
    private int problems;

    DistributionText(Terminal terminal, boolean dryRun) {
        this.terminal = terminal;
        this.dryRun = dryRun;
    }

    @Override
    public void changed(String repository, List<String> steps) {
        terminal.print(
                VisibleText.oneLine((dryRun ? "to do  " : "done   ") + repository + ": " + String.join("; ", steps)));
    }

    @Override
    public void note(String text) {
        terminal.print("note   " + VisibleText.oneLine(text));
    }

    @Override
    public void problem(String text) {
        problems++;
        terminal.print("FIX    " + VisibleText.oneLine(text));
    }

    @Override
    public void finished(Distribution.Outcome outcome) {
        terminal.print(outcome.assignment() + ": " + outcome.ready() + " of " + outcome.wanted()
                + (outcome.wanted() == 1 ? " repository" : " repositories") + " made; " + outcome.changed()
                + (dryRun ? " would change." : " changed in this run."));
        list(
                outcome.withoutAccount(),
                "No account yet",
                "They can connect one on their home page, or you can add their usernames to the roster.");
        list(
                outcome.invited(),
                "Invited, and yet to accept",
                "Run this again after a week, to renew invitations that have expired.");
        if (outcome.stop() != null) {
            problem("Stopped early. " + outcome.stop() + " Run the same command again to go on.");
        }
    }

    /** Returns the exit code. */
    int end() {
        if (problems > 0) {
            terminal.print(problems + " to fix.");
        }
        if (dryRun) {
            terminal.print("This was a dry run, and nothing was changed.");
        }
        return problems == 0 ? ExitCode.OK : ExitCode.FAULTS;
    }

    private void list(List<StudentId> students, String heading, String advice) {
        if (!students.isEmpty()) {
            terminal.print("  " + heading + ": "
                    + Reasons.some(students.stream().map(StudentId::toString).toList()) + ". " + advice);
        }
    }
}
