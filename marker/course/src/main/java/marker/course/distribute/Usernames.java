package marker.course.distribute;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import marker.common.BadInputException;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.gradebook.SharedIds;
import marker.course.hosting.HostAddress;
import marker.course.roster.Detail;
import marker.course.roster.Roster;
import marker.course.student.StudentId;
import marker.course.text.VisibleText;

/** The accounts that a course's rosters name. An account is an id's for the whole course, so the rosters must agree. */
final class Usernames {
    private Usernames() {}

    /** A student with none has an empty one. */
    static Map<StudentId, String> of(Course course, HostAddress host) {
        Map<StudentId, String> usernames = new LinkedHashMap<>();
        SharedIds shared = new SharedIds();
        for (CourseAssignment assignment : course.assignments()) {
            if (assignment.distribute() != null) {
                List<Roster.Entry> entries = rosterOf(assignment).entries();
                requireAccountsOfTheHost(entries, assignment, host);
                for (Roster.Entry entry : entries) {
                    shared.add(assignment, entry);
                    usernames.merge(
                            entry.student(),
                            entry.detail(Detail.USERNAME),
                            (first, later) -> agreed(entry.student(), first, later));
                }
            }
        }
        shared.inWords().ifPresent(reason -> {
            throw new BadInputException(reason + " Nothing was handed out.");
        });
        return usernames;
    }

    static Roster rosterOf(CourseAssignment assignment) {
        return Roster.readAnyRepositories(requireNonNull(assignment.enrolment().roster()));
    }

    private static String agreed(StudentId student, String first, String later) {
        if (!first.isEmpty()
                && !later.isEmpty()
                && !Accounts.loginIn(first).equalsIgnoreCase(Accounts.loginIn(later))) {
            throw new BadInputException("The rosters give " + student + " two accounts, `" + VisibleText.oneLine(first)
                    + "` and `" + VisibleText.oneLine(later)
                    + "`. Give one student one account, and two students two ids. Nothing was handed out.");
        }
        return first.isEmpty() ? later : first;
    }

    /** A column headed `username` may hold university logins, which on a public host are strangers' accounts. */
    private static void requireAccountsOfTheHost(
            List<Roster.Entry> entries, CourseAssignment assignment, HostAddress host) {
        if (host.isPublic()
                && entries.stream()
                        .anyMatch(entry -> !entry.detail(Detail.USERNAME).isEmpty())
                && entries.stream()
                        .allMatch(entry -> entry.detail(Detail.USERNAME).equals(entry.detail(Detail.LOGIN)))) {
            throw new BadInputException(
                    assignment.enrolment().roster() + " does not say whether its usernames are accounts on "
                            + host.site().getHost()
                            + ", where the same names may be strangers'. If they are, head the column `"
                            + host.service().name().toLowerCase(Locale.ROOT)
                            + " username`. If they are the university's, head it `login`.");
        }
    }
}
