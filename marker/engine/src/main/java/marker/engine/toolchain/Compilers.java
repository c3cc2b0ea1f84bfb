package marker.engine.toolchain;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import marker.common.Threads;
import marker.sandbox.Sandbox;

/** The resident compilers of one toolchain: as many as are in use at once. They end with their sandbox. */
public final class Compilers {
    /** A macro cannot be written without one of these, and in old compilers an escape could spell them. */
    private static final List<String> SIGNS_OF_A_MACRO = List.of("inline", "macro", "quoted", "\\u");

    /** With a compiler busy on every processor, a new one would take longer than this to warm up, and slow them all. */
    private static final Duration WAIT_FOR_A_WARM_ONE = Duration.ofSeconds(4);

    private final Toolchain toolchain;
    private final Sandbox sandbox;
    private final Duration timeLimit;
    private final BlockingDeque<Compiler> idle = new LinkedBlockingDeque<>();
    private final AtomicInteger shared = new AtomicInteger();
    private volatile boolean damaged;

    public Compilers(Toolchain toolchain, Sandbox sandbox, Duration timeLimit) {
        this.toolchain = toolchain;
        this.sandbox = sandbox;
        this.timeLimit = timeLimit;
    }

    /** Whether compiling these texts might run code of theirs. It errs towards yes, which costs only time. */
    public boolean mayRunCode(List<String> texts) {
        return toolchain.language().isScala()
                && texts.stream().anyMatch(text -> SIGNS_OF_A_MACRO.stream().anyMatch(text::contains));
    }

    /** Whether the toolchain's files are as they were when they were checked. Once they are not, its compilers end. */
    boolean areSound() {
        if (damaged || !toolchain.files().areUnchanged()) {
            damaged = true;
            for (Compiler compiler = idle.poll(); compiler != null; compiler = idle.poll()) {
                compiler.stop();
            }
        }
        return !damaged;
    }

    public Toolchain toolchain() {
        return toolchain;
    }

    /** A compiler for these texts: a shared one, or one of their own if they might run code in it. */
    public Compiler borrowFor(List<String> texts) {
        if (mayRunCode(texts)) {
            return new Compiler(toolchain, sandbox, timeLimit, Compiler::stop);
        }
        try {
            boolean enough = shared.get() >= Runtime.getRuntime().availableProcessors();
            Compiler warm = idle.pollFirst(enough ? WAIT_FOR_A_WARM_ONE.toMillis() : 0, TimeUnit.MILLISECONDS);
            if (warm != null) {
                return warm;
            }
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
        shared.incrementAndGet();
        return new Compiler(toolchain, sandbox, timeLimit, this::takeBack);
    }

    private void takeBack(Compiler compiler) {
        if (damaged) {
            compiler.stop();
        } else {
            idle.addFirst(compiler);
        }
    }
}
