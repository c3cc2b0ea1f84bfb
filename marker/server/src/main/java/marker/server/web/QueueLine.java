package marker.server.web;

import marker.course.text.Wording;
import marker.server.queue.FairQueue;
import marker.server.store.Job;
import marker.server.watch.CourseInForce;

/**
 * Tells a student where their waiting push is.
 *
 * @param busy whether its result is near
 */
record QueueLine(String text, boolean busy) {
    /** A page further back in the queue asks less often, so that a rush's open pages do not slow it down. */
    private static final int NEAR_THE_FRONT = 5;

    static QueueLine of(Job waiting, FairQueue queue, CourseInForce course) {
        String commit = "Commit " + Wording.shortCommit(waiting.commit());
        int ahead = 0;
        for (FairQueue.Entry entry : queue.entries()) {
            if (entry.job().id() == waiting.id()) {
                return new QueueLine(
                        commit + describe(entry, ahead, course),
                        entry.stage() != FairQueue.Stage.RATIONED && ahead < NEAR_THE_FRONT);
            }
            ahead += entry.stage() == FairQueue.Stage.WAITING ? 1 : 0;
        }
        return new QueueLine(commit + " is waiting to be marked.", true);
    }

    private static String describe(FairQueue.Entry entry, int ahead, CourseInForce course) {
        return switch (entry.stage()) {
            case RUNNING -> " is being marked.";
            case RUNNING_SLOWLY, WAITING_FOR_THE_SLOW_LANE ->
                " is taking longer than usual. If your code has an endless loop, push a fix."
                        + " The new push will be marked instead.";
            case WAITING ->
                ahead == 0 ? " is next to be marked." : " is waiting, behind " + Wording.count(ahead, "other") + ".";
            case RATIONED ->
                " will get feedback after " + course.show(entry.notBefore())
                        + ", because this course limits how often you get feedback.";
        };
    }
}
