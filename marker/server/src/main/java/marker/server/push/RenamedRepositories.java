package marker.server.push;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import marker.common.Reasons;
import marker.course.git.RemoteAddress;
import marker.course.hosting.HostException;
import marker.course.ledger.Push;
import marker.server.hook.PushEvent;
import marker.server.records.Records;
import marker.server.support.Log;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;

/**
 * Finds the roster's repository behind a name that the roster lacks. Commits only suggest which to ask about, since
 * anybody can push a copy of them. The host decides, for each push, since a name can pass to another repository.
 */
final class RenamedRepositories {
    /** A tenth of the calls that GitHub allows, so that pushes to other repositories cannot use them up. */
    private static final int GUESSES_AN_HOUR = 500;
    /** Half of what a host waits for a webhook's answer. The next push goes on from where this one stopped. */
    private static final Duration LONGEST_SEARCH = Duration.ofSeconds(5);

    private final Clock clock;
    private final Records records;
    private final Log log;
    private final Map<String, String> byNewName = new ConcurrentHashMap<>();
    /** A host that does not answer must not hold all the web server's threads. */
    private final Semaphore searches = new Semaphore(8);

    private final Set<Guess> ruledOut = new HashSet<>();
    private Instant hourBegan = Instant.MIN;

    private record Guess(String name, String repository) {}

    RenamedRepositories(Records records, Log log, Clock clock) {
        this.clock = clock;
        this.records = records;
        this.log = log;
    }

    Optional<String> repositoryOf(PushEvent push, CourseInForce course) {
        if (!searches.tryAcquire()) {
            return Optional.empty();
        }
        try {
            return search(push.repository().toLowerCase(Locale.ROOT), push, course);
        } catch (HostException e) {
            log.warn("Could not ask whether " + push.repository() + " is a renamed repository: " + Reasons.of(e));
            return Optional.empty();
        } finally {
            searches.release();
        }
    }

    private Optional<String> search(String name, PushEvent push, CourseInForce course) throws HostException {
        String known = byNewName.get(name);
        if (known != null && isCalled(name, known, course)) {
            return Optional.of(known);
        }
        byNewName.remove(name);
        Instant end = clock.instant().plus(LONGEST_SEARCH);
        for (String repository : likelyOnes(name, push, course)) {
            Guess guess = new Guess(name, repository);
            if (clock.instant().isAfter(end) || !mayTry(guess)) {
                continue;
            }
            if (isCalled(name, repository, course)) {
                byNewName.put(name, repository);
                log.warn(repository + " is now called " + push.repository()
                        + ". Its pushes still count, as long as the git host redirects the old name.");
                return Optional.of(repository);
            }
            ruleOut(guess);
        }
        return Optional.empty();
    }

    /** Those whose branch was last seen where this push found it or left it; those with most of the name first. */
    private List<String> likelyOnes(String name, PushEvent push, CourseInForce course) {
        boolean startsTheWork = push.before().equals(PushEvent.NO_COMMIT)
                && (push.defaultBranch() == null || push.ref().equals(PushEvent.BRANCHES + push.defaultBranch()));
        String[] words = (name + " " + push.actor()).toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1);
        return course.repositories().stream()
                .filter(repository -> records.ledger()
                        .pushes()
                        .latest(repository, push.ref())
                        .map(Push::commit)
                        .map(commit -> commit.equals(push.before()) || commit.equals(push.after()))
                        .orElse(startsTheWork))
                .sorted(Comparator.comparingLong(repository ->
                        -Arrays.stream(words).filter(repository::contains).count()))
                .toList();
    }

    private static boolean isCalled(String name, String repository, CourseInForce course) throws HostException {
        Optional<RemoteAddress> address = course.assignedAt(repository).stream()
                .filter(course::postsOn)
                .map(AssignedRepository::address)
                .findFirst();
        try {
            return address.isPresent()
                    && course.host().client().nameNow(address.get()).equalsIgnoreCase(name);
        } catch (HostException e) {
            if (e.status() == 404) {
                return false;
            }
            throw e;
        }
    }

    private synchronized boolean mayTry(Guess guess) {
        Instant now = clock.instant();
        if (hourBegan.isBefore(now.minus(Duration.ofHours(1)))) {
            hourBegan = now;
            ruledOut.clear();
        }
        return ruledOut.size() < GUESSES_AN_HOUR && !ruledOut.contains(guess);
    }

    private synchronized void ruleOut(Guess guess) {
        ruledOut.add(guess);
    }
}
