package marker.engine.result;

/** How marking ended for one student. */
public enum Status {
    MARKED,
    /** There was nothing to mark; the mark is zero. */
    NO_SUBMISSION,
    /** The marker could not do its job; there is no mark. */
    ERROR
}
