package marker.course.review;

/** Somebody else has saved what was about to be replaced. Nothing was recorded. */
public final class ChangedMeanwhile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ChangedMeanwhile(String message) {
        super(message, null, false, false);
    }
}
