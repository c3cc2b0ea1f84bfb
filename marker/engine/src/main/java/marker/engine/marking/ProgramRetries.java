package marker.engine.marking;

import java.time.Duration;
import marker.engine.assignment.Check;
import marker.engine.assignment.Task;
import marker.engine.result.Notes;
import marker.engine.run.Feed;
import marker.sandbox.Budget;

/** Runs a program again before its failure counts. Only the try that counts spends the task's time. */
record ProgramRetries(Task task, Check check, Budget budget, Notes notes, Attempts attempts) {
    @FunctionalInterface
    interface Attempts {
        CheckAttempt run(Feed feed, boolean waitsForChildren, Budget budget);
    }

    CheckAttempt attemptThatCounts() {
        Duration before = budget.spent();
        Feed usual = Feed.usual(check);
        CheckAttempt attempt = confirmed(usual);
        Duration after = budget.spent();
        if (attempt.passed() && attempt.wasKeptWaiting() && !check.comparison().ignoresPrompts()) {
            // With a file, a program that polls does not have to wait, so that run shows what time it needs.
            budget.rewindTo(before);
            if (!attempts.run(Feed.FILE, false, budget).passed()) {
                budget.rewindTo(after);
            }
        }
        if (usual == Feed.FILE || attempt.passed() || attempt.wasKilled()) {
            return attempt;
        }
        if (attempt.wasFedEarly()) {
            budget.rewindTo(before);
            CheckAttempt onRequest = attempts.run(
                    Feed.ON_REQUEST, attempt.leftAChild(), budget.inner(Feed.limitAfter(after.minus(before))));
            if (onRequest.passed()) {
                return onRequest;
            }
        }
        // A program may be right only with a file: it may rewind its input, or ask how much of it there is.
        budget.rewindTo(before);
        CheckAttempt fromAFile = attempts.run(Feed.FILE, attempt.leftAChild(), budget);
        if (fromAFile.passed()) {
            return fromAFile;
        }
        budget.rewindTo(after);
        return attempt;
    }

    /** A wrong output counts only if it happens again: a process inside may have been killed, or not waited for. */
    private CheckAttempt confirmed(Feed feed) {
        Duration spentBefore = budget.spent();
        CheckAttempt first = attempts.run(feed, false, budget);
        if (!first.isWrongOutput() || first.mayHaveBeenKilled()) {
            return first;
        }
        Duration spentByFirst = budget.spent();
        budget.rewindTo(spentBefore);
        CheckAttempt second = attempts.run(feed, true, budget);
        if (!second.passed() && first.leftAChild()) {
            // Waiting for a child that never ends costs the student nothing more.
            budget.rewindTo(spentByFirst);
            return first;
        } else if (second.passed() && !first.leftAChild() && !first.wasFedEarly()) {
            notes.add(StaffWarnings.differentTheSecondTime(task));
        }
        return second;
    }
}
