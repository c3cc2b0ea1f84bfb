package marker.engine.result;

/** How marking ended for one student. */
public enum Status {
    MARKED,
    /** There was nothing to mark; the mark is zero. */
    NO_SUBMISSION,
    /** The marker could not do its job; there is no mark. */
    ERROR,
    /** The checks have run, and a person has yet to mark some task; there is no mark. The engine never gives it. */
    AWAITING_MARKING;

    /** Whether there was work, and its checks were run. */
    public boolean wasChecked() {
        return this == MARKED || this == AWAITING_MARKING;
    }
}
