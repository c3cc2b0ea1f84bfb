package marker.course.distribute;

import java.util.Optional;
import marker.course.action.Author;
import marker.course.handout.Access;
import marker.course.handout.Account;
import marker.course.handout.HandedOut;
import marker.course.handout.MadeRepository;
import marker.course.hosting.HostException;
import marker.course.hosting.RepositoryHost;
import marker.course.hosting.RepositoryHost.Reach;
import marker.course.hosting.RepositoryHost.Repository;
import marker.course.hosting.RepositoryHost.User;
import marker.course.student.StudentId;

/** Gives and takes access to one assignment's repositories. It goes by ids alone, so a name that has changed hands misleads nothing. */
public record Grants(String assignment, RepositoryHost host, HandedOut records, Pace pace, Author author) {

    /** The repository as it is now, if it is still fit to be given to anybody. */
    public Repository find(MadeRepository made) throws HostException, Refused {
        Repository repository = host.repository(made.id())
                .orElseThrow(
                        () -> new Refused(
                                made.address()
                                        + " has been deleted, or the token cannot see it. Restore it, or make another with `--forget-repository`."));
        if (!repository.isPrivate()) {
            throw new Refused(repository.path() + " is not private, so others can read it. Make it private.");
        }
        return repository;
    }

    /** Asks the host what the account has, and gives it access or a new invitation if it has neither. */
    public Access.State give(StudentId student, Account account, Repository repository) throws HostException, Refused {
        User user = host.user(account.id())
                .orElseThrow(() -> new Refused("The account " + account.login() + " of " + student
                        + " no longer exists. Run this with `--forget-account " + student + "`."));
        boolean known = records.access(assignment, student)
                .filter(old -> isFor(old, repository.id(), user.id()))
                .isPresent();
        if (!known) {
            take(student);
        }
        Access access = new Access(repository.id(), user.id(), user.login(), Access.State.ASKED);
        Reach reach = known ? host.reach(repository, user) : Reach.NONE;
        if (reach == Reach.NONE) {
            pace.await();
            records.record(assignment, student, access, author);
            reach = host.grant(repository, user);
        }
        Access.State state = reach == Reach.ACTIVE ? Access.State.ACTIVE : Access.State.INVITED;
        records.record(assignment, student, access.in(state), author);
        return state;
    }

    /** Takes back whatever access is on record for the student. */
    void take(StudentId student) throws HostException {
        Optional<Access> access = records.access(assignment, student);
        if (access.isEmpty()) {
            return;
        }
        Optional<Repository> repository = host.repository(access.get().repository());
        Optional<User> user = host.user(access.get().account());
        if (repository.isPresent() && user.isPresent() && !isAnothers(student, access.get())) {
            host.revoke(repository.get(), user.get());
        }
        records.record(assignment, student, access.get().in(Access.State.WITHDRAWN), author);
    }

    static boolean isFor(Access access, long repository, long account) {
        return access.repository() == repository && access.account() == account;
    }

    /** As when two members of a group had each other's usernames. */
    private boolean isAnothers(StudentId student, Access access) {
        return records.actions().standing().all(Access.KIND, assignment).stream()
                .anyMatch(other -> !other.scope().student().equals(student.text())
                        && other.content().state() != Access.State.WITHDRAWN
                        && isFor(other.content(), access.repository(), access.account()));
    }
}
