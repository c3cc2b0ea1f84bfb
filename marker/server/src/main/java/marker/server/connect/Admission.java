package marker.server.connect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.course.action.Author;
import marker.course.deadline.Member;
import marker.course.distribute.Accounts;
import marker.course.distribute.Destination;
import marker.course.distribute.Distribution;
import marker.course.distribute.Grants;
import marker.course.distribute.HostConnection;
import marker.course.distribute.Pace;
import marker.course.distribute.Refused;
import marker.course.handout.Access;
import marker.course.handout.Account;
import marker.course.handout.HandedOut;
import marker.course.handout.MadeRepository;
import marker.course.hosting.HostException;
import marker.course.hosting.RepositoryHost.Repository;
import marker.course.hosting.RepositoryHost.User;
import marker.course.roster.Detail;
import marker.course.student.StudentId;
import marker.server.support.Log;
import marker.server.watch.CourseInForce;
import marker.server.watch.ServedAssignment;

/** What follows a sign-in: the account is recorded, and given the student's repositories. The token is not kept. */
record Admission(CourseInForce course, HostConnection connection, HandedOut records, Log log) {

    /** Returns what the student must be told, if they did not get everything. */
    Optional<String> admit(StudentId student, String token) throws HostException {
        // An account is stored under an id, so it would get the other person's repositories too.
        if (course.students().isShared(student)) {
            return Optional.of(
                    "Your account was not connected, because the course has your id with two addresses. Tell staff.");
        }
        Map<String, Destination> destinations = new LinkedHashMap<>();
        String listedAs = "";
        for (ServedAssignment assignment : course.assignments()) {
            Optional<Member> member = assignment.members().all().stream()
                    .filter(each -> each.id().equals(student))
                    .findFirst();
            Optional<Destination> destination = Destination.of(assignment.setting());
            if (member.isPresent() && destination.isPresent()) {
                destinations.put(assignment.id(), destination.get());
                listedAs = listedAs.isEmpty() ? member.get().entry().detail(Detail.USERNAME) : listedAs;
            }
        }
        if (destinations.isEmpty()) {
            return Optional.of("The course has no repositories to hand out to you.");
        }
        User user = connection.at(destinations.values().iterator().next()).owner(token);
        if (!isSafe(student, user, destinations.values())) {
            return Optional.of("The account " + user.login()
                    + " was not connected, because of how the course's organisation is set up. Tell staff.");
        }
        Accounts accounts = new Accounts(records, connection.site());
        try {
            accounts.connect(
                    student,
                    listedAs,
                    user,
                    other -> course.students().withId(other).isPresent());
        } catch (Refused e) {
            return Optional.of(e.reason());
        }
        log.info(student + " connected the account " + user.login() + ".");
        List<String> failed = new ArrayList<>();
        destinations.forEach((assignment, destination) -> {
            try {
                give(
                        new Grants(
                                assignment,
                                connection.at(destination),
                                records,
                                Pace.none(),
                                new Author(student.text(), "")),
                        student,
                        accounts.of(student).orElseThrow(),
                        token);
            } catch (HostException | Refused e) {
                log.warn(student + " was not given their repository for " + assignment + ". " + e.getMessage());
                failed.add(assignment);
            }
        });
        return failed.isEmpty()
                ? Optional.empty()
                : Optional.of("Your account is connected, but it could not be given your repository for "
                        + String.join(" and ", failed)
                        + ". Try again in a few minutes, and tell staff if it still fails.");
    }

    private boolean isSafe(StudentId student, User user, Collection<Destination> destinations) throws HostException {
        for (String organisation :
                destinations.stream().map(Destination::organisation).distinct().toList()) {
            Optional<String> exposure = Distribution.exposure(
                    connection.organisations().apply(organisation).readers(), Map.of(user.id(), user.login()));
            if (exposure.isPresent()) {
                log.warn(student + " was not connected, because students could read each other's work in "
                        + organisation + ". " + exposure.get());
                return false;
            }
        }
        return true;
    }

    /** An assignment that staff have yet to hand out has no repository. */
    private void give(Grants grants, StudentId student, Account account, String token) throws HostException, Refused {
        Optional<MadeRepository> made = records.repositoryOf(grants.assignment(), student)
                .filter(each -> each.site().equals(connection.site()));
        if (made.isPresent()) {
            Repository repository = grants.find(made.get());
            if (grants.give(student, account, repository) == Access.State.INVITED) {
                grants.host().accept(repository, token);
                grants.give(student, account, repository);
            }
        }
    }
}
