package marker.course.handout;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.course.action.Action;
import marker.course.action.Actions;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.git.RemoteAddress;
import marker.course.student.StudentId;

/** Reads and writes the ledger's record of accounts, kits and repositories. */
public record HandedOut(Actions actions) {

    public Optional<Account> account(StudentId student) {
        return lastAccount(student).filter(account -> account.id() != 0);
    }

    /** Also one that was forgotten. */
    public Optional<Account> lastAccount(StudentId student) {
        return actions.standing().content(Account.KIND, Scope.of("", student.text()));
    }

    public List<StudentId> holdersOf(String site, long account) {
        return actions.standing().all(Account.KIND, "").stream()
                .filter(action -> action.content().id() == account
                        && action.content().site().equals(site))
                .map(action -> new StudentId(action.scope().student()))
                .toList();
    }

    public Optional<Handouts> handouts(String assignment) {
        return actions.standing().content(Handouts.KIND, scope(assignment, ""));
    }

    /** The commits of all assignments' kits, which are nobody's work. */
    public Set<String> handoutCommits() {
        return actions.standing().of(Handouts.KIND, "", "").stream()
                .flatMap(action -> action.content().commits().stream())
                .collect(toSet());
    }

    /** By the repositories' {@link RemoteAddress#key keys}. */
    public Map<String, Provision> provisions() {
        Standing standing = actions.standing();
        Map<String, Provision> provisions = new HashMap<>();
        for (Action<Handouts> kit : standing.of(Handouts.KIND, "", "")) {
            String assignment = kit.scope().subject().replaceFirst("/$", "");
            Set<Long> reachable = standing.all(Access.KIND, assignment).stream()
                    .map(Action::content)
                    .filter(access -> access.state() == Access.State.ACTIVE || access.state() == Access.State.INVITED)
                    .map(Access::repository)
                    .collect(toSet());
            for (MadeRepository made : repositories(assignment)) {
                provisions.put(made.key(), new Provision(kit.content().commits(), !reachable.contains(made.id())));
            }
        }
        return provisions;
    }

    public Optional<MadeRepository> repository(String assignment, String owner) {
        return actions.standing()
                .content(MadeRepository.KIND, scope(assignment, owner))
                .filter(made -> !made.forgotten());
    }

    /** The {@link RemoteAddress#key} of the repository that has this id on the host, whatever it is called now. */
    public Optional<String> keyOf(String site, long id) {
        return actions.standing().of(MadeRepository.KIND, "", "").stream()
                .map(Action::content)
                .filter(made -> made.id() == id && made.site().equals(site))
                .findFirst()
                .map(MadeRepository::key);
    }

    public List<MadeRepository> repositories(String assignment) {
        return actions.standing().of(MadeRepository.KIND, "", "").stream()
                .filter(action ->
                        action.scope().equals(scope(assignment, action.content().owner())))
                .map(Action::content)
                .filter(made -> !made.forgotten())
                .toList();
    }

    public Optional<MadeRepository> repositoryOf(String assignment, StudentId student) {
        return actions.standing()
                .content(Place.KIND, Scope.of(assignment, student.text()))
                .flatMap(place -> repository(assignment, place.owner()));
    }

    /** What a roster's `repository` cell would say. Its {@link RemoteAddress#key} stays the same through a rename. */
    public Optional<String> addressOf(String assignment, StudentId student) {
        return repositoryOf(assignment, student)
                .map(made -> RemoteAddress.renamed(made.firstAddress(), made.address()));
    }

    public Optional<Access> access(String assignment, StudentId student) {
        return actions.standing()
                .content(Access.KIND, Scope.of(assignment, student.text()))
                .filter(access -> access.state() != Access.State.WITHDRAWN);
    }

    /** Changes whenever an {@link #addressOf address} may have. */
    public long version(String assignment) {
        Standing standing = actions.standing();
        return standing.all(Place.KIND, assignment).stream()
                        .mapToLong(Action::id)
                        .max()
                        .orElse(0)
                + repositories(assignment).stream()
                        .mapToLong(made -> made.address().hashCode())
                        .sum();
    }

    public void record(StudentId student, Account account, Author author) {
        actions.recordIfChanged(Account.KIND, Scope.of("", student.text()), account, author);
    }

    public void record(String assignment, Handouts handouts, Author author) {
        actions.recordIfChanged(Handouts.KIND, scope(assignment, ""), handouts, author);
    }

    public void record(String assignment, MadeRepository made, Author author) {
        actions.recordIfChanged(MadeRepository.KIND, scope(assignment, made.owner()), made, author);
    }

    public void record(String assignment, StudentId student, Place place, Author author) {
        actions.recordIfChanged(Place.KIND, Scope.of(assignment, student.text()), place, author);
    }

    public void record(String assignment, StudentId student, Access access, Author author) {
        actions.recordIfChanged(Access.KIND, Scope.of(assignment, student.text()), access, author);
    }

    /** Under the whole course, since what is about an assignment's whole class is in every student's history. */
    private static Scope scope(String assignment, String owner) {
        return new Scope("", "", assignment + "/" + owner);
    }
}
