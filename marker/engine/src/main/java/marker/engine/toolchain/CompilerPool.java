package marker.engine.toolchain;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import marker.common.Threads;
import marker.engine.language.Language;
import marker.engine.language.Toolchain;
import marker.sandbox.Sandbox;

/** The resident compilers of one toolchain: as many as are in use at once. They end with their sandbox. */
public final class CompilerPool {
    /** With a compiler busy on every processor, a new one would take longer than this to warm up, and slow them all. */
    private static final Duration WAIT_FOR_A_WARM_ONE = Duration.ofSeconds(4);

    private final Language language;
    private final Toolchain toolchain;
    private final Sandbox sandbox;
    private final Duration timeLimit;
    private final BlockingDeque<ResidentCompiler> idle = new LinkedBlockingDeque<>();
    private final AtomicInteger shared = new AtomicInteger();
    private volatile boolean damaged;

    public CompilerPool(Language language, Toolchain toolchain, Sandbox sandbox, Duration timeLimit) {
        this.language = language;
        this.toolchain = toolchain;
        this.sandbox = sandbox;
        this.timeLimit = timeLimit;
    }

    /** Whether the toolchain's files are as they were when they were checked. Once they are not, its compilers end. */
    boolean areSound() {
        if (damaged || !toolchain.isSound()) {
            damaged = true;
            for (ResidentCompiler compiler = idle.poll(); compiler != null; compiler = idle.poll()) {
                compiler.stop();
            }
        }
        return !damaged;
    }

    public Toolchain toolchain() {
        return toolchain;
    }

    /** A compiler for these texts: a shared one, or one of their own if they might run code in it. */
    public ResidentCompiler borrowFor(List<String> texts) {
        if (toolchain.mayRunCode(texts)) {
            return new ResidentCompiler(language, toolchain, sandbox, timeLimit, ResidentCompiler::stop);
        }
        try {
            boolean enough = shared.get() >= Runtime.getRuntime().availableProcessors();
            ResidentCompiler warm = idle.pollFirst(enough ? WAIT_FOR_A_WARM_ONE.toMillis() : 0, TimeUnit.MILLISECONDS);
            if (warm != null) {
                return warm;
            }
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
        shared.incrementAndGet();
        return new ResidentCompiler(language, toolchain, sandbox, timeLimit, this::takeBack);
    }

    private void takeBack(ResidentCompiler compiler) {
        if (damaged) {
            compiler.stop();
        } else {
            idle.addFirst(compiler);
        }
    }
}
