package marker.engine.marking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marker.engine.prepare.Build;
import marker.engine.run.Printout;
import marker.engine.run.ProbeSession;
import marker.protocol.code.BinaryFile;

/** The process in which a build's tasks run. It is replaced whenever it is no longer sound. */
final class RestartingProbe implements AutoCloseable {
    private final ProbeStarter starter;
    private final Build.Compiled build;
    private final Map<Integer, Printout> printouts = new HashMap<>();
    private ProbeStarter.Loaded loaded;
    private boolean killsItself;

    RestartingProbe(ProbeStarter starter, Build.Compiled build, ProbeStarter.Loaded first) {
        this.starter = starter;
        this.build = build;
        this.loaded = first;
    }

    void begin(int task) {
        // The threads and files that one task leaves behind must not count against the next.
        if (loaded.fault() == null
                && !printouts.isEmpty()
                && (loaded.session().needsReplacing() || loaded.session().hasTooManyFiles())) {
            close();
        }
        Printout printout = printoutOf(task);
        if (!loaded.session().hasEnded()) {
            loaded.session().beginTask(printout);
        }
    }

    /** One that is running, unless the code does not load. */
    ProbeStarter.Loaded current(int task) {
        if (loaded.fault() == null && loaded.session().hasEnded()) {
            loaded = starter.load(build);
            if (loaded.fault() == null) {
                loaded.session().beginTask(printoutOf(task));
            }
        }
        return loaded;
    }

    /** Whether what was killed in so many tries gets another. Code that has shown that it kills itself gets fewer. */
    boolean mayTryAgain(int tries) {
        boolean again = tries < (killsItself ? 2 : ProbeSession.TRIES);
        killsItself |= !again;
        return again;
    }

    /** Another process, with other class files, for the caller to close. */
    ProbeStarter.Loaded apart(List<BinaryFile> files) {
        return starter.load(build.with(files));
    }

    Printout printoutOf(int task) {
        return printouts.computeIfAbsent(task, silent -> new Printout());
    }

    /** Ends the one that is running; {@link #current} starts another. */
    @Override
    public void close() {
        loaded.session().close();
    }
}
