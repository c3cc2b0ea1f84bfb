package marker.course.distribute;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import marker.common.Reasons;
import marker.course.action.Author;
import marker.course.handout.Account;
import marker.course.handout.HandedOut;
import marker.course.hosting.HostException;
import marker.course.hosting.RepositoryHost;
import marker.course.hosting.RepositoryHost.User;
import marker.course.student.StudentId;

/** Which account on the host is whose. No account is ever two students'. */
public final class Accounts {

    private final HandedOut records;
    private final String site;
    /** What the roster asks for, and the ledger does not have yet. */
    private final Map<StudentId, Account> proposed = new LinkedHashMap<>();

    public Accounts(HandedOut records, String site) {
        this.records = records;
        this.site = site;
    }

    public Optional<Account> of(StudentId student) {
        return Optional.ofNullable(proposed.get(student))
                .or(() -> recorded(student))
                .filter(account -> account.id() != 0);
    }

    /** As people write one: alone, after an at sign, or as the address of its page. */
    public static String loginIn(String cell) {
        return cell.strip().replaceFirst("^(@|https?://.*/(?=[^/]))", "").replaceFirst("/$", "");
    }

    /** Records the account that a student has signed in with. The refusal is for the student to read. */
    public void connect(StudentId student, String listedAs, User user, Predicate<StudentId> isEnrolled) throws Refused {
        Optional<String> refusal = records.actions().atomically(() -> {
            Optional<Account> own = of(student);
            if (own.isPresent() && own.get().id() != user.id()) {
                return Optional.of("You signed in as " + user.login() + ", but the course has "
                        + own.get().login() + " as your account. Sign in as "
                        + own.get().login() + ", or ask staff to change it.");
            }
            if (records.holdersOf(site, user.id()).stream()
                    .anyMatch(other -> !other.equals(student) && isEnrolled.test(other))) {
                return Optional.of("The account " + user.login()
                        + " is already another student's on this course. Sign out of it, and"
                        + " connect your own. If it is yours, tell staff.");
            }
            record(
                    student,
                    new Account(site, user.id(), user.login(), loginIn(listedAs), true),
                    new Author(student.text(), ""));
            return Optional.<String>empty();
        });
        if (refusal.isPresent()) {
            throw new Refused(refusal.get());
        }
    }

    /** The student can then connect another, and the roster's username is passed over until it changes. */
    void forget(StudentId student) {
        of(student).ifPresent(account -> proposed.put(student, account.forgotten()));
    }

    /** Looks up each username that is new in the roster. Returns what is wrong, and records nothing. */
    List<String> lookUp(Map<StudentId, String> usernames, RepositoryHost host) throws HostException {
        List<String> problems = new ArrayList<>();
        for (Map.Entry<StudentId, String> row : usernames.entrySet()) {
            try {
                lookUp(row.getKey(), loginIn(row.getValue()), host);
            } catch (Refused e) {
                problems.add(row.getKey() + ": " + e.reason());
            }
        }
        // Dropping one student's new account may leave them with the old one, which another was about to get.
        for (List<StudentId> sharing = sharing(usernames.keySet());
                !sharing.isEmpty();
                sharing = sharing(usernames.keySet())) {
            problems.add(Reasons.some(sharing.stream().map(StudentId::text).toList()) + " would have the same account, "
                    + of(sharing.get(0)).orElseThrow().login() + ". Correct the roster.");
            sharing.forEach(proposed::remove);
        }
        return problems;
    }

    /** A student may have connected since the look-up, and that stands. */
    void recordProposed(Predicate<StudentId> isEnrolled, Author author) {
        records.actions().atomically(() -> {
            proposed.forEach((student, account) -> {
                boolean taken = account.id() != 0
                        && records.holdersOf(site, account.id()).stream()
                                .anyMatch(other -> isEnrolled.test(other) && !proposed.containsKey(other));
                if (!taken) {
                    record(student, account, author);
                }
            });
            return true;
        });
        proposed.clear();
    }

    private void lookUp(StudentId student, String login, RepositoryHost host) throws HostException, Refused {
        // The name may have passed to somebody else since it was looked up.
        if (login.isEmpty()
                || recorded(student)
                        .filter(last -> last.listedAs().equalsIgnoreCase(login))
                        .isPresent()) {
            return;
        }
        Optional<User> user = login.matches("\\w[\\w.-]{0,254}") ? host.user(login) : Optional.empty();
        if (user.isEmpty()) {
            throw new Refused(site + " has no account `" + login
                    + "`. Correct the roster, or empty that cell and let the student connect.");
        }
        Optional<Account> proved = of(student).filter(Account::signedIn);
        if (proved.isPresent() && proved.get().id() != user.get().id()) {
            throw new Refused("The roster says " + login + ", but the student connected "
                    + proved.get().login() + ". Correct the roster, or run this with `--forget-account " + student
                    + "`.");
        }
        proposed.put(student, new Account(site, user.get().id(), user.get().login(), login, proved.isPresent()));
    }

    /** Students who would have one account, if the roster is the cause. */
    private List<StudentId> sharing(Set<StudentId> students) {
        Map<Long, List<StudentId>> holders = new TreeMap<>();
        students.forEach(student -> of(student)
                .ifPresent(account -> holders.computeIfAbsent(account.id(), id -> new ArrayList<>())
                        .add(student)));
        return holders.values().stream()
                .filter(all -> all.size() > 1 && all.stream().anyMatch(proposed::containsKey))
                .findFirst()
                .orElse(List.of());
    }

    /** Whoever had the account has left the course, or has a new id in the roster. */
    private void record(StudentId student, Account account, Author author) {
        for (StudentId other : account.id() == 0 ? List.<StudentId>of() : records.holdersOf(site, account.id())) {
            if (!other.equals(student)) {
                records.record(other, new Account(site, 0, account.login(), "", false), author);
            }
        }
        records.record(student, account, author);
    }

    private Optional<Account> recorded(StudentId student) {
        return records.lastAccount(student).filter(account -> account.site().equals(site));
    }
}
