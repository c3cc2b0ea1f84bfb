package marker.course.deadline;

import java.time.Instant;
import marker.course.ledger.Push;
import marker.course.report.ReportDeadline;
import org.jspecify.annotations.Nullable;

/**
 * The commit that stood at some moment, and how that is known.
 *
 * @param commit null if there was none. Work from a download has its place among the student's versions instead
 * @param at the time that the source gives
 * @param doubt why staff should check it; null if it is certain
 */
record ChosenCommit(
        @Nullable String commit,
        @Nullable Instant at,
        ReportDeadline.@Nullable Source source,
        @Nullable String doubt) {
    static final ChosenCommit NOTHING = untimed(null);

    /** Where no deadline makes the time matter. */
    static ChosenCommit untimed(@Nullable String commit) {
        return new ChosenCommit(commit, null, null, null);
    }

    static ChosenCommit byStaff(@Nullable String commit) {
        return new ChosenCommit(commit, null, ReportDeadline.Source.STAFF, null);
    }

    static ChosenCommit of(Push push) {
        ReportDeadline.Source source = switch (push.source()) {
            case ACTIVITY -> ReportDeadline.Source.ACTIVITY;
            case WEBHOOK -> ReportDeadline.Source.WEBHOOK;
            case UPLOAD -> ReportDeadline.Source.UPLOAD;
            case SNAPSHOT -> ReportDeadline.Source.SNAPSHOT;
            case FETCH -> ReportDeadline.Source.FETCH;
        };
        return new ChosenCommit(push.commit(), push.at(), source, null);
    }

    ChosenCommit doubting(String reason) {
        return new ChosenCommit(commit, at, source, doubt == null ? reason : doubt + " " + reason);
    }
}
