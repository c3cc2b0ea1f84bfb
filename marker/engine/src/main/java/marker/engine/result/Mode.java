package marker.engine.result;

/** Which checks take part. */
public enum Mode {
    /** Every check. */
    FINAL,
    /** Visible checks only: nothing of a hidden check is compiled, run or reported. */
    FEEDBACK
}
