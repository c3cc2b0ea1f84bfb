package marker.server.access;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.course.action.Standing;
import marker.course.action.StoredAction;
import marker.course.deadline.Due;
import marker.course.hand.Hold;
import marker.course.ledger.Decisions;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.ledger.Results;
import marker.course.ledger.StaffDecision;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportTask;
import marker.course.student.StudentId;
import marker.engine.result.Mode;
import marker.engine.result.Status;
import marker.server.watch.ServedAssignment;
import org.jspecify.annotations.Nullable;

/** How one student's final mark has changed since they could first see it. A mark that was never shown stays hidden. */
public final class ChangedMarks {
    private final Ledger ledger;
    private final ServedAssignment assignment;
    private final StudentId student;
    private final List<Results.Outline> results;
    private final List<StaffDecision> rulings;
    private final List<Decisions.Release> releases;

    /**
     * One change, in words for the student.
     *
     * @param from null if the earlier mark was for another repository, and so may be another student's
     */
    public record Change(Instant at, @Nullable String from, String to, String why) {}

    /** The final report from some moment on, with the result and the rulings that made it. */
    private record State(
            Instant since, Results.Entry result, List<StaffDecision> rulings, Standing standing, Report report) {}

    public ChangedMarks(Ledger ledger, ServedAssignment assignment, StudentId student) {
        this.ledger = ledger;
        this.assignment = assignment;
        this.student = student;
        this.results = ledger.results().outlines(assignment.id(), student.text(), Mode.FINAL);
        this.rulings = ledger.decisions().rulings(assignment.id(), student.text());
        this.releases = ledger.decisions().releases(assignment.id());
    }

    /** Differs whenever the final report may. The ledger only grows, so no report need be read. */
    public String version() {
        return results.size() + " " + rulings.size() + " " + releases.size() + " "
                + ledger.actions().lastIdFor(assignment.id(), student.text());
    }

    /** Newest first. */
    public List<Change> all() {
        List<Change> changes = new ArrayList<>();
        State seen = null;
        for (State state : whileReleased()) {
            if (seen != null && isTheirs(state) && !isTheirs(seen)) {
                changes.clear();
                changes.add(new Change(
                        state.since(),
                        null,
                        markOf(state),
                        "The earlier mark was not for the repository that you have now."));
            } else if (seen != null && isHeldBack(state) && !isHeldBack(seen)) {
                continue;
            } else if (seen != null && !markOf(seen).equals(markOf(state)) && !isFirstShown(seen, state)) {
                changes.add(0, new Change(state.since(), markOf(seen), markOf(state), why(seen, state)));
            }
            seen = state;
        }
        return changes;
    }

    /** When the student will have been able to see a mark for that long. Time in which it was hidden from them does not count. */
    public Optional<Instant> whenShownFor(Duration length) {
        Set<Instant> shown = whileReleased().stream()
                .filter(state -> isTheirs(state) && state.report().mark() != null)
                .map(State::since)
                .collect(toSet());
        Instant earliest = endOfExtensions().orElse(Instant.MIN);
        List<Instant> moments = moments(ledger.actions().history(assignment.id(), student.text()));
        Duration left = length;
        for (int i = 0; i < moments.size(); i++) {
            Instant from = Collections.max(List.of(moments.get(i), earliest));
            Instant to = i + 1 < moments.size() ? moments.get(i + 1) : Instant.MAX;
            if (shown.contains(moments.get(i)) && from.isBefore(to)) {
                if (!from.plus(left).isAfter(to)) {
                    return Optional.of(from.plus(left));
                }
                left = left.minus(Duration.between(from, to));
            }
        }
        return Optional.empty();
    }

    private List<State> whileReleased() {
        Map<Long, Results.Entry> read = new HashMap<>();
        List<State> states = new ArrayList<>();
        List<StoredAction> actions = ledger.actions().history(assignment.id(), student.text());
        for (Instant moment :
                moments(actions).stream().filter(this::wasReleasedAt).toList()) {
            Standing standing = Standing.after(actions.stream()
                    .filter(action -> !action.at().isAfter(moment))
                    .toList());
            List<StaffDecision> made =
                    rulings.stream().filter(each -> !each.at().isAfter(moment)).toList();
            results.stream()
                    .filter(outline -> !outline.at().isAfter(moment))
                    .findFirst()
                    .map(outline -> read.computeIfAbsent(
                            outline.id(), id -> ledger.results().entry(outline)))
                    .map(result -> new State(
                            moment,
                            result,
                            made,
                            standing,
                            ledger.decisions().applyTo(result.report(), made, standing)))
                    // The student saw no mark then.
                    .filter(state -> state.report().status() != Status.AWAITING_MARKING
                            && !Hold.isOn(standing, assignment.id(), student.text()))
                    .ifPresent(states::add);
        }
        return states;
    }

    private List<Instant> moments(List<StoredAction> actions) {
        return Stream.of(
                        actions.stream().map(StoredAction::at),
                        results.stream().map(Results.Outline::at),
                        rulings.stream().map(StaffDecision::at),
                        releases.stream().map(Decisions.Release::at))
                .flatMap(times -> times)
                .distinct()
                .sorted()
                .toList();
    }

    private boolean wasReleasedAt(Instant moment) {
        return releases.stream()
                .filter(release -> !release.at().isAfter(moment))
                .reduce((earlier, later) -> later)
                .filter(Decisions.Release::released)
                .isPresent();
    }

    private boolean isTheirs(State state) {
        return assignment.members().isTheirs(student, state.result().basis().repository());
    }

    /** A release does not reach a student while their extension runs. */
    private boolean isHeldBack(State state) {
        return state.report().deadlines().stream().anyMatch(ReportDeadline::extended)
                && endOfExtensions().filter(end -> !state.since().isAfter(end)).isPresent();
    }

    private Optional<Instant> endOfExtensions() {
        return assignment.timetable().of(assignment.members().get(student)).stream()
                .filter(Due::extended)
                .map(Due::closes)
                .max(Comparator.naturalOrder());
    }

    /** The work of an extension is marked when it ends. That is the student's first mark, and no change. */
    private boolean isFirstShown(State before, State after) {
        return isHeldBack(before)
                && (isHeldBack(after)
                        || !before.result()
                                .basis()
                                .work()
                                .equals(after.result().basis().work()));
    }

    private String why(State before, State after) {
        List<String> causes = new ArrayList<>();
        if (after.rulings().size() > before.rulings().size()) {
            causes.add(describe(after.rulings()));
        }
        if (causes.isEmpty() || after.report().override() == null) {
            MarkChange.between(asItWouldStand(before.result(), after), asItWouldStand(after.result(), after))
                    .ifPresent(change -> causes.add(
                            "Your work was marked again: " + change.why().replace(" -> ", " → ") + "."));
        }
        if (after.report().override() == null) {
            tasksChangedByStaff(before, after).ifPresent(causes::add);
        }
        return String.join(" ", causes);
    }

    /** The same result under what stood before, so that only staff's part in the change is left. */
    private Optional<String> tasksChangedByStaff(State before, State after) {
        Report without = ledger.decisions().applyTo(after.result().report(), List.of(), before.standing());
        List<String> tasks = after.report().tasks().stream()
                .filter(task -> !without.task(task.id()).map(ReportTask::mark).equals(Optional.ofNullable(task.mark())))
                .map(ReportTask::id)
                .toList();
        return tasks.isEmpty()
                ? Optional.empty()
                : Optional.of("Staff changed the mark of " + (tasks.size() == 1 ? "task " : "tasks ")
                        + String.join(", ", tasks) + ".");
    }

    /**
     * The report itself gives the reason for a mark that staff set. A reason that no longer stands is left out, because
     * it may have been entered for the wrong student.
     */
    private String describe(List<StaffDecision> made) {
        StaffDecision last = made.get(made.size() - 1);
        if (last.mark() != null) {
            return "Staff set the mark.";
        }
        String what =
                last.commit() == null ? "Staff withdrew their earlier decision" : "Staff chose the commit to mark";
        return made.size() == rulings.size() ? what + ": " + last.reason() : what + ".";
    }

    private Results.Entry asItWouldStand(Results.Entry result, State state) {
        return result.with(ledger.decisions().applyTo(result.report(), List.of(), state.standing()));
    }

    private static String markOf(State state) {
        return Optional.ofNullable(state.report().mark())
                .map(mark ->
                        Marks.text(mark) + " / " + Marks.text(state.report().outOf()))
                .orElse("no mark");
    }
}
