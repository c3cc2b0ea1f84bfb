package marker.course.review;

import marker.course.action.Kind;

/** A lecturer had the cohort marked again. The results say what changed, and this says who asked, and why. */
public record Remark(boolean inTheBrowser) {
    public static final Kind<Remark> KIND = new Kind<>("re-mark", Remark.class);

    @Override
    public String toString() {
        return "marked again";
    }
}
