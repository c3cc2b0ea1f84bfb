package marker.server.web;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.course.coursefile.LatePolicy;
import marker.course.deadline.Due;
import marker.course.ledger.Decisions;
import marker.course.ledger.StaffDecision;
import marker.course.text.Wording;
import marker.server.watch.ServedAssignment;
import marker.server.web.StudentView.Fact;
import marker.server.web.StudentView.Tag;

/** The deadlines that a link shows, and how a push stands against them. Only final marking decides what counts. */
public final class ReaderDeadlines {
    private final Reader reader;
    private final List<Due> dues;
    private final Map<Due, String> chosenByStaff = new HashMap<>();

    /** An extension is private, so a link that others may have shows the course's deadline, and says so. */
    private final boolean mayHideAnExtension;

    /** What a push means for one deadline. */
    private record Standing(Kind kind, int daysLate) {}

    private enum Kind {
        ON_TIME,
        CHOSEN,
        LATE,
        TOO_LATE,
        SEEN_LATE,
        LATE_UNLESS_EXTENDED
    }

    public ReaderDeadlines(Reader reader, Decisions decisions) {
        ServedAssignment assignment = reader.assigned().assignment();
        this.reader = reader;
        this.dues = switch (reader.audience()) {
            case ONE_STUDENT, THE_GROUP ->
                assignment
                        .timetable()
                        .of(assignment.members().get(reader.students().get(0)));
            case OTHERS_TOO -> assignment.timetable().withoutExtensions();
            case A_LEAVER -> List.of();
        };
        this.mayHideAnExtension = reader.audience() == Reader.Audience.OTHERS_TOO
                && (assignment.setting().extensions() != null
                        || assignment.setting().lateDays().most() > 0
                        || assignment.timetable().lastChange() > 0);
        if (reader.audience() == Reader.Audience.ONE_STUDENT) {
            dues.forEach(due -> decisions
                    .chosenCommit(assignment.id(), reader.students().get(0).text(), due.tasks())
                    .map(StaffDecision::commit)
                    .ifPresent(commit -> chosenByStaff.put(due, commit)));
        }
    }

    public List<Fact> facts(Instant now) {
        List<Fact> facts = new ArrayList<>();
        for (Due due : dues) {
            List<Tag> tags = new ArrayList<>();
            if (due.extended()) {
                tags.add(new Tag(
                        due.lateDays() == 0 ? "Extended" : "With " + Wording.count(due.lateDays(), "late day"),
                        "full"));
            }
            if (due.daysLate(now) > 0) {
                tags.add(new Tag("Passed", "unmarked"));
            }
            facts.add(new Fact(
                    (mayHideAnExtension ? "Course deadline" : "Your deadline") + forTasks(List.of(due)),
                    show(due.time().toInstant())
                            + (due.grace().isZero() ? "" : ", with a grace period of " + due.graceInWords()),
                    tags));
        }
        if (!dues.isEmpty() && !reader.seesFinal()) {
            facts.add(new Fact("Late work", lateTerms(dues.get(0), now), List.of()));
        }
        if (!dues.isEmpty() && mayHideAnExtension) {
            facts.add(new Fact("Extensions", "If you have one, only your own link shows it.", List.of()));
        }
        return facts;
    }

    /** How work stands that is known to have come in at that time. */
    public List<Tag> tags(String commit, Instant at) {
        return tags(commit, new PushTimes.Time(at, true));
    }

    /** For a row of the progress table. */
    List<Tag> tags(String commit, PushTimes.Time time) {
        List<Tag> tags = new ArrayList<>();
        standings(commit, time).forEach((standing, some) -> {
            String tasks = forTasks(some);
            tags.add(
                    switch (standing.kind()) {
                        case ON_TIME -> new Tag("On time" + tasks, "unmarked");
                        case CHOSEN -> new Tag("Accepted by staff" + tasks, "full");
                        case LATE -> new Tag(Wording.count(standing.daysLate(), "day") + " late" + tasks, "warning");
                        case TOO_LATE -> new Tag("Does not count" + tasks, "danger");
                        case SEEN_LATE, LATE_UNLESS_EXTENDED -> new Tag("May be late" + tasks, "warning");
                    });
        });
        return tags;
    }

    /** Empty if the push is in time for every deadline. */
    Optional<StudentView.Notice> warning(String commit, PushTimes.Time time) {
        List<String> leads = new ArrayList<>();
        List<String> sentences = new ArrayList<>();
        standings(commit, time).forEach((standing, some) -> {
            String tasks = forTasks(some);
            switch (standing.kind()) {
                case ON_TIME, CHOSEN -> {}
                case LATE -> {
                    leads.add("is " + Wording.count(standing.daysLate(), "day") + " late" + tasks);
                    sentences.add("If it counts, it is marked as late work.");
                }
                case TOO_LATE -> {
                    leads.add("is late, and does not count" + tasks);
                    sentences.add("It gets feedback, but feedback is not a mark.");
                }
                case SEEN_LATE -> {
                    leads.add("may be late" + tasks);
                    sentences.add("The time of the push is not known yet. Your final report will say what counted.");
                }
                case LATE_UNLESS_EXTENDED -> leads.add("is late" + tasks + ", unless you have an extension");
            }
        });
        if (leads.isEmpty()) {
            return Optional.empty();
        }
        sentences.add(
                0,
                (time.exact() ? "It was " + reader.handingIn().past() + " at " : "It was first seen at ")
                        + show(time.at()) + ".");
        return Optional.of(new StudentView.Notice(
                "late",
                reader.handingIn().name(commit) + " " + String.join(". It ", leads) + ".",
                String.join(" ", sentences)));
    }

    boolean areNone() {
        return dues.isEmpty();
    }

    private Map<Standing, List<Due>> standings(String commit, PushTimes.Time time) {
        return dues.stream().collect(groupingBy(due -> standing(due, commit, time), LinkedHashMap::new, toList()));
    }

    private Standing standing(Due due, String commit, PushTimes.Time time) {
        String chosen = chosenByStaff.get(due);
        int days = due.daysLate(time.at());
        if (commit.equals(chosen)) {
            return new Standing(Kind.CHOSEN, 0);
        }
        if (days == 0) {
            return new Standing(Kind.ON_TIME, 0);
        }
        if (!time.exact() || mayHideAnExtension) {
            return new Standing(time.exact() ? Kind.LATE_UNLESS_EXTENDED : Kind.SEEN_LATE, 0);
        }
        return chosen == null && due.takesWorkAt(time.at())
                ? new Standing(Kind.LATE, days)
                : new Standing(Kind.TOO_LATE, 0);
    }

    private String lateTerms(Due due, Instant now) {
        LatePolicy policy = due.late();
        if (policy == null) {
            return "It does not count.";
        }
        String until = "";
        if (policy.days() != null) {
            until = dues.size() == 1
                    ? " until " + show(due.closes())
                    : " for " + Wording.count(policy.days(), "day") + " after each deadline";
        }
        boolean open = dues.stream().anyMatch(each -> each.takesWorkAt(now));
        return (open ? "It is accepted" : "It was accepted") + until + ". Penalty: "
                + policy.describe().replace("no penalty", "none") + ". "
                + (policy.latestCounts()
                        ? "Your last work counts, even if it earns less."
                        : "Your best mark after the penalty counts.");
    }

    /** Such as " for tasks 1, 2". Empty if these are all the deadlines. */
    private String forTasks(List<Due> some) {
        List<String> tasks = some.stream().flatMap(due -> due.tasks().stream()).toList();
        return some.size() == dues.size()
                ? ""
                : (tasks.size() == 1 ? " for task " : " for tasks ") + String.join(", ", tasks);
    }

    private String show(Instant time) {
        return reader.course().show(time);
    }
}
