package marker.server.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import marker.course.student.StudentId;
import marker.engine.result.Mode;
import marker.server.access.FinalReports;
import marker.server.page.DeadLink;
import marker.server.records.Records;
import marker.server.store.Job;
import marker.server.store.Links;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;

/**
 * Whoever holds a link: one student, or a whole group.
 *
 * @param history newest first
 * @param seesFinal whether the link opens the one student's final report now
 * @param notice why it does not show all that the reader may expect; empty if it does
 */
public record Reader(
        CourseInForce course,
        AssignedRepository assigned,
        List<StudentId> students,
        Audience audience,
        List<Job> history,
        boolean seesFinal,
        String notice) {
    private static final String SHARED =
            "Final reports are released, but this link does not show yours, because other students may"
                    + " have it. Your final report is at your own link, which staff can give you.";
    private static final String ENDED =
            "This link has been replaced. It shows no new feedback and no final report, because a student has left the"
                    + " repository. New commits get a new link. You can also ask staff for your own link.";

    /** Who may have the link, and so what it may say about its students. */
    public enum Audience {
        ONE_STUDENT,
        /** The members of one group, who share their extensions. */
        THE_GROUP,
        OTHERS_TOO,
        /** Somebody who has left the repository, and may learn nothing new. */
        A_LEAVER
    }

    /** A link stops working when the roster no longer gives its student that repository. */
    public static Reader of(String token, Backend backend) {
        Records records = backend.records();
        Links.Link link = records.store().links().find(token).orElseThrow(() -> new DeadLink(false));
        Links.Owner owner = link.owner();
        CourseInForce course = backend.course().get();
        AssignedRepository assigned = assignedOf(owner, course).orElseThrow(() -> new DeadLink(true));
        List<StudentId> students = assigned.students().stream()
                .filter(student -> owner.student().isEmpty() || student.text().equals(owner.student()))
                .toList();
        if (students.isEmpty()) {
            throw new DeadLink(true);
        }
        Audience audience = audienceOf(link, course, assigned, records);
        List<Job> history = historyOf(link, assigned, students, records);
        FinalReports finals = new FinalReports(
                records.ledger(),
                course,
                assigned.assignment(),
                backend.monitor().failures());
        if (audience == Audience.A_LEAVER) {
            return new Reader(course, assigned, students, audience, history, false, ENDED);
        }
        if (!finals.areReleased()) {
            return new Reader(course, assigned, students, audience, history, false, "");
        }
        Optional<String> hidden =
                audience == Audience.ONE_STUDENT ? finals.whyHidden(students.get(0)) : Optional.of(SHARED);
        return new Reader(course, assigned, students, audience, history, hidden.isEmpty(), hidden.orElse(""));
    }

    public HandingIn handingIn() {
        return HandingIn.of(assigned.assignment().setting().enrolment());
    }

    String names() {
        return students.stream().map(StudentId::text).collect(joining(", "));
    }

    /** All whom the page may name as working together. Empty for a student who works alone. */
    List<StudentId> group() {
        if (audience == Audience.A_LEAVER) {
            return List.of();
        }
        return students.size() > 1
                ? students
                : assigned.assignment().members().get(students.get(0)).group();
    }

    private static Optional<AssignedRepository> assignedOf(Links.Owner owner, CourseInForce course) {
        return owner.repository().isEmpty()
                ? course.assignment(owner.assignment())
                        .flatMap(assignment -> assignment
                                .members()
                                .find(owner.student())
                                .map(member -> course.assignedTo(assignment, member)))
                : course.assigned(owner.repository(), owner.assignment());
    }

    private static Audience audienceOf(
            Links.Link link, CourseInForce course, AssignedRepository assigned, Records records) {
        if (link.lastJob() != null) {
            return Audience.A_LEAVER;
        }
        if (records.linkRules().isPersonal(course, assigned, link)) {
            return Audience.ONE_STUDENT;
        }
        boolean oneGroup = assigned.assignment()
                .members()
                .get(assigned.students().get(0))
                .group()
                .containsAll(assigned.students());
        return oneGroup && records.linkRules().commitsArePrivate(course, assigned)
                ? Audience.THE_GROUP
                : Audience.OTHERS_TOO;
    }

    /** It leaves out the marks that the repository got while it was only somebody else's. */
    private static List<Job> historyOf(
            Links.Link link, AssignedRepository assigned, List<StudentId> students, Records records) {
        Links.Owner owner = link.owner();
        Set<String> theirs = students.stream()
                .flatMap(student ->
                        records.ledger().results().commits(owner.assignment(), student.text(), Mode.FEEDBACK).stream())
                .collect(Collectors.toSet());
        long last = requireNonNullElse(link.lastJob(), Long.MAX_VALUE);
        return records.store().jobs().history(assigned.repository(), owner.assignment()).stream()
                .filter(job -> job.id() <= last && (job.state() != Job.State.MARKED || theirs.contains(job.commit())))
                .toList();
    }
}
