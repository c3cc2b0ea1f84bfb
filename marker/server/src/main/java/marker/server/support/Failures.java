package marker.server.support;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What is wrong just now, for staff. A start tries everything again, so none of it needs to be stored. */
public final class Failures {
    private final Clock clock;
    private final Log log;
    private final Map<String, Failure> bySubject = new HashMap<>();
    private final Map<String, String> repositoryOf = new HashMap<>();

    /** The repository is empty for a failure that is not one repository's. */
    public record Failure(String subject, String reason, Instant since, String repository) {}

    public Failures(Log log, Clock clock) {
        this.clock = clock;
        this.log = log;
    }

    /** The subject of a failure to fetch. */
    public static String fetching(String repository) {
        return "Fetching " + repository;
    }

    /** The subject is what was being done, such as "Fetching x". A failure that goes on is logged once. */
    public synchronized void report(String subject, String reason) {
        Failure earlier = bySubject.get(subject);
        Failure failure = new Failure(
                subject,
                log.withoutSecrets(reason),
                earlier == null ? clock.instant() : earlier.since(),
                repositoryOf.getOrDefault(subject, ""));
        bySubject.put(subject, failure);
        if (!failure.equals(earlier)) {
            log.warn(subject + " failed: " + reason);
        }
    }

    /** For a failure that is of no interest once the repository has left the roster. */
    public synchronized void reportOn(String repository, String subject, String reason) {
        repositoryOf.put(subject, repository);
        report(subject, reason);
    }

    /** Nothing tries a repository that has left the roster, so nothing else would clear its failures. */
    public synchronized void keepOnlyThoseOn(Set<String> repositories) {
        bySubject
                .keySet()
                .removeIf(subject ->
                        repositoryOf.containsKey(subject) && !repositories.contains(repositoryOf.get(subject)));
    }

    public synchronized void clear(String subject) {
        if (bySubject.remove(subject) != null) {
            log.info(subject + " works again.");
        }
    }

    public synchronized Optional<Failure> of(String subject) {
        return Optional.ofNullable(bySubject.get(subject));
    }

    /** Newest first. */
    public synchronized List<Failure> all() {
        return bySubject.values().stream()
                .sorted(Comparator.comparing(Failure::since).reversed())
                .toList();
    }
}
