package marker.course.distribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.github.RepositoryName;
import marker.course.handout.Access;
import marker.course.handout.Account;
import marker.course.handout.HandedOut;
import marker.course.handout.MadeRepository;
import marker.course.handout.Place;
import marker.course.hosting.HostException;
import marker.course.hosting.RepositoryHost.Repository;
import marker.course.student.StudentId;
import marker.course.text.Wording;
import org.jspecify.annotations.Nullable;

/** Hands out one assignment, a repository at a time. */
final class AssignmentHandout {

    /** So many failures of the host in a row are not the fault of single repositories. */
    private static final int MOST_FAILURES = 5;

    private static final int UNAUTHORISED = 401;

    private final String id;
    private final RepositoryMaker maker;
    private final Grants grants;
    private final HandedOut records;
    private final Accounts accounts;
    private final Distribution.Options options;
    private final Distribution.Listener listener;
    private final List<StudentId> withoutAccount = new ArrayList<>();
    private final List<StudentId> invited = new ArrayList<>();
    private int failuresInARow;

    AssignmentHandout(
            RepositoryMaker maker, Accounts accounts, Distribution.Options options, Distribution.Listener listener) {
        this.id = maker.assignment().id();
        this.maker = maker;
        this.grants = maker.grants();
        this.records = grants.records();
        this.accounts = accounts;
        this.options = options;
        this.listener = listener;
    }

    Distribution.Outcome run(List<Recipient> recipients, Set<StudentId> enrolled) {
        int changed = 0;
        int reached = 0;
        String stop = null;
        for (; reached < recipients.size() && stop == null; reached++) {
            Recipient recipient = recipients.get(reached);
            Steps steps = new Steps(options.dryRun());
            stop = attempt(recipient.owner(), () -> handOut(recipient, steps));
            if (!steps.taken().isEmpty()) {
                changed++;
                listener.changed(nameOf(recipient), steps.taken());
            }
        }
        if (stop == null) {
            stop = attempt(id, () -> dealWithLeavers(enrolled));
        }
        int ready = (int) recipients.stream()
                .flatMap(recipient -> records.repository(id, recipient.owner()).stream())
                .filter(made -> made.version() > 0)
                .count();
        return new Distribution.Outcome(id, recipients.size(), ready, changed, withoutAccount, invited, stop);
    }

    /** Returns why the whole run must stop, if it must. */
    private @Nullable String attempt(String subject, Steps.Step work) {
        try {
            work.take();
            failuresInARow = 0;
        } catch (Refused e) {
            listener.problem(subject + ": " + e.reason());
        } catch (IOException | MarkingException e) {
            if (e instanceof HostException refusal
                    && (refusal.retryAfter().isPresent() || refusal.status() == UNAUTHORISED)) {
                return Reasons.of(e);
            }
            listener.problem(subject + ": " + Reasons.of(e));
            failuresInARow++;
        }
        return failuresInARow >= MOST_FAILURES || Thread.currentThread().isInterrupted()
                ? Wording.count(failuresInARow, "failure") + " in a row."
                : null;
    }

    private void handOut(Recipient recipient, Steps steps) throws IOException, Refused {
        List<StudentId> students = new ArrayList<>();
        for (StudentId student : recipient.students()) {
            Optional<MadeRepository> other = records.repositoryOf(id, student)
                    .filter(made -> !made.owner().equals(recipient.owner()));
            if (other.isPresent() && !options.move()) {
                listener.problem(student + " has " + other.get().address()
                        + ", but the roster now gives them the repository of " + recipient.owner()
                        + ". If that is right, run this with `--move`. Their work stays where it is.");
            } else {
                students.add(student);
            }
        }
        if (students.isEmpty()) {
            return;
        }
        // Access is taken first, so that a fault in the new repository cannot leave it standing.
        long own = records.repository(id, recipient.owner())
                .map(MadeRepository::id)
                .orElse(0L);
        for (StudentId student : students) {
            long account = accounts.of(student).map(Account::id).orElse(0L);
            Optional<Access> stale = records.access(id, student).filter(access -> !Grants.isFor(access, own, account));
            if (stale.isPresent()) {
                steps.take("take back the earlier access of " + stale.get().login(), () -> grants.take(student));
            }
        }
        Optional<Repository> repository = maker.update(recipient, steps);
        for (StudentId student : students) {
            steps.quietly(() -> records.record(id, student, new Place(recipient.owner()), grants.author()));
        }
        for (StudentId student : students) {
            try {
                admit(student, repository, steps);
            } catch (Refused e) {
                listener.problem(e.reason());
            }
        }
    }

    private void admit(StudentId student, Optional<Repository> repository, Steps steps) throws IOException, Refused {
        Optional<Account> account = accounts.of(student);
        if (account.isEmpty()) {
            withoutAccount.add(student);
            return;
        }
        Access.State state = records.access(id, student)
                .filter(access -> repository.isPresent()
                        && Grants.isFor(
                                access, repository.get().id(), account.get().id()))
                .map(Access::state)
                .orElse(Access.State.ASKED);
        Steps.Step give = () -> grants.give(student, account.get(), repository.orElseThrow());
        if (state == Access.State.INVITED) {
            steps.quietly(give);
        } else if (state != Access.State.ACTIVE) {
            steps.take("give access to " + account.get().login(), give);
        }
        records.access(id, student)
                .filter(access -> access.state() == Access.State.INVITED)
                .ifPresent(access -> invited.add(student));
    }

    /** A row may have been lost by accident, so its student is shut out only when staff say so. */
    private void dealWithLeavers(Set<StudentId> enrolled) throws IOException, Refused {
        List<StudentId> leavers = records.actions().standing().all(Access.KIND, id).stream()
                .map(action -> new StudentId(action.scope().student()))
                .filter(student -> !enrolled.contains(student)
                        && records.access(id, student).isPresent())
                .toList();
        if (!options.move() && !leavers.isEmpty()) {
            listener.note("These have left the roster, and still have access: "
                    + Reasons.some(leavers.stream().map(StudentId::text).toList()) + ". `--move` takes it back.");
            return;
        }
        for (StudentId student : leavers) {
            Steps steps = new Steps(options.dryRun());
            steps.take("take back their access", () -> grants.take(student));
            listener.changed(student.text(), steps.taken());
        }
    }

    private String nameOf(Recipient recipient) {
        return records.repository(id, recipient.owner())
                .flatMap(made -> RepositoryName.of(made.address()))
                .map(RepositoryName::name)
                .orElse(recipient.name());
    }
}
