package marker.server.access;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.course.deadline.Member;
import marker.course.ledger.Ledger;
import marker.course.ledger.Results;
import marker.course.student.StudentId;
import marker.engine.result.Mode;
import marker.server.store.Job;
import marker.server.store.Links;
import marker.server.store.Store;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;

/**
 * Which link goes where, and which may open a final report. Whoever can read a repository can read the links on all its
 * commits, so those are personal only while no other student is known ever to have had the repository.
 */
public record LinkRules(Ledger ledger, Store store) {
    /** To be called before a course comes into force. */
    public void noteReaders(CourseInForce course) {
        // The ledger knows of rosters that this server never saw.
        List<Results.Source> marked = ledger.results().sources();
        store.atomically(() -> {
            settleOldLinks(course);
            marked.forEach(each -> store.readers().add(each.repository(), each.student()));
            marked.forEach(each -> followRenaming(course, each));
            for (String repository : course.repositories()) {
                Set<String> students = course.assignedAt(repository).stream()
                        .flatMap(assigned -> assigned.students().stream())
                        .map(StudentId::text)
                        .collect(Collectors.toSet());
                store.readers()
                        .replace(repository, students)
                        .forEach(left -> store.links().endAfterLeaving(repository, left));
            }
            return true;
        });
    }

    /** The link to post on the repository's commits. */
    public Links.Link forCommits(CourseInForce course, AssignedRepository assigned) {
        String student = commitsArePersonal(course, assigned)
                ? assigned.students().get(0).text()
                : "";
        return store.links().findOrMake(ownerOf(assigned, student), true);
    }

    /** The link that opens the student's final report. It is the one on their commits, where that will do. */
    public Links.Link own(CourseInForce course, AssignedRepository assigned, StudentId student) {
        Links.Owner owner = ownerOf(assigned, student.text());
        boolean posted = course.postsOn(assigned) && commitsArePersonal(course, assigned);
        return store.links()
                .find(owner, false)
                .or(() -> store.links().find(owner, true).filter(link -> isPersonal(course, assigned, link)))
                .orElseGet(() -> store.links().findOrMake(owner, posted));
    }

    public boolean isPersonal(CourseInForce course, AssignedRepository assigned, Links.Link link) {
        return !link.owner().student().isEmpty()
                && link.lastJob() == null
                && (!link.onCommits() || commitsArePersonal(course, assigned));
    }

    /** Whether the link that is posted on commits may show a final report. */
    public boolean commitsArePersonal(CourseInForce course, AssignedRepository assigned) {
        return assigned.students().size() == 1 && commitsArePrivate(course, assigned);
    }

    /** Whether no student but those who have the repository now is known to have the link that is posted on commits. */
    public boolean commitsArePrivate(CourseInForce course, AssignedRepository assigned) {
        if (!course.settings().finalOnCommits()) {
            return false;
        }
        List<String> students =
                assigned.students().stream().map(StudentId::collisionKey).toList();
        // Staff and bots push too, so only an account that a roster gives to a student counts.
        Stream<StudentId> pushers = ledger.pushes().actors(assigned.repository()).stream()
                .flatMap(account -> course.studentsKnownAs(account).stream());
        return Stream.concat(
                        store.readers().ever(assigned.repository()).stream().map(StudentId::new), pushers)
                .allMatch(reader -> students.contains(reader.collisionKey()));
    }

    /** A repository that has left the roster may be the student's present one under its old name. */
    private void followRenaming(CourseInForce course, Results.Source old) {
        if (!course.repositories().contains(old.repository())) {
            course.assignment(old.assignment())
                    .flatMap(assignment -> assignment.members().find(old.student()))
                    .flatMap(Member::repository)
                    .ifPresent(now -> store.readers()
                            .ever(old.repository())
                            .forEach(reader -> store.readers().add(now, reader)));
        }
    }

    /** A member's own link was never posted if every job of the repository was made for the group as it is now. */
    private void settleOldLinks(CourseInForce course) {
        Map<String, List<String>> schemes = new HashMap<>();
        for (Links.Link link : store.links().unsettled()) {
            Links.Owner owner = link.owner();
            List<String> fingerprints = schemes.computeIfAbsent(
                    owner.assignment(), id -> ledger.results().schemes(id, Mode.FEEDBACK));
            Set<String> forTheGroup = course.assigned(owner.repository(), owner.assignment()).stream()
                    .filter(assigned -> assigned.students().size() > 1)
                    .flatMap(assigned -> fingerprints.stream().map(assigned::schemeDigest))
                    .collect(Collectors.toSet());
            List<Job> jobs = store.jobs().history(owner.repository(), owner.assignment());
            store.links()
                    .settle(
                            link,
                            forTheGroup.isEmpty()
                                    || !jobs.stream().map(Job::scheme).allMatch(forTheGroup::contains));
        }
    }

    private static Links.Owner ownerOf(AssignedRepository assigned, String student) {
        return new Links.Owner(assigned.assignment().id(), assigned.isMissing() ? "" : assigned.repository(), student);
    }
}
