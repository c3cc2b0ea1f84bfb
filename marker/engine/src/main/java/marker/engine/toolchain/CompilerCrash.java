package marker.engine.toolchain;

import marker.common.MarkingException;

/** A new compiler process failed by itself on some code, so it would do so again. */
public final class CompilerCrash extends MarkingException {
    private final boolean outOfTime;

    CompilerCrash(String message, boolean outOfTime) {
        super(message);
        this.outOfTime = outOfTime;
    }

    public boolean isOutOfTime() {
        return outOfTime;
    }
}
