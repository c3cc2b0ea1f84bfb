package marker.engine.marking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marker.compiler.ClassFile;
import marker.engine.prepare.Build;
import marker.engine.run.Printout;
import marker.engine.run.ProbeSession;

/** The JVM in which a build's tasks run. It is replaced whenever it is no longer sound. */
final class Jvms implements AutoCloseable {
    private final Loader loader;
    private final Build.Compiled build;
    private final Map<Integer, Printout> printouts = new HashMap<>();
    private Loader.Loaded jvm;
    private boolean killsItself;

    Jvms(Loader loader, Build.Compiled build, Loader.Loaded first) {
        this.loader = loader;
        this.build = build;
        this.jvm = first;
    }

    void begin(int task) {
        // Threads that one task leaves behind must not spend the next one's time.
        if (jvm.fault() == null && jvm.session().isSpoilt() && !printouts.isEmpty()) {
            close();
        }
        Printout printout = printoutOf(task);
        if (!jvm.session().hasEnded()) {
            jvm.session().beginTask(printout);
        }
    }

    /** One that is running, unless the code does not load. */
    Loader.Loaded current(int task) {
        if (jvm.fault() == null && jvm.session().hasEnded()) {
            jvm = loader.load(build);
            if (jvm.fault() == null) {
                jvm.session().beginTask(printoutOf(task));
            }
        }
        return jvm;
    }

    /** Whether what was killed in so many tries gets another. Code that has shown that it kills itself gets fewer. */
    boolean mayTryAgain(int tries) {
        boolean again = tries < (killsItself ? 2 : ProbeSession.TRIES);
        killsItself |= !again;
        return again;
    }

    /** Another JVM, with other class files, for the caller to close. */
    Loader.Loaded apart(List<ClassFile> files) {
        return loader.load(build.with(files));
    }

    Printout printoutOf(int task) {
        return printouts.computeIfAbsent(task, silent -> new Printout());
    }

    /** Ends the one that is running; {@link #current} starts another. */
    @Override
    public void close() {
        jvm.session().close();
    }
}
