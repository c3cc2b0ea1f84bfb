package marker.server.watch;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.server.host.Host;
import marker.server.support.Backoff;
import marker.server.support.Loop;
import marker.server.support.Monitor;

/** Keeps a course in force. An edit takes its place only once all of it has been read and its references have run. */
public final class LiveCourse implements Supplier<CourseInForce>, AutoCloseable {
    private static final String SUBJECT = "Loading the edited course";
    private static final String FOLLOWING = "Reading the students again";
    private static final Duration POLL = Duration.ofMillis(700);
    /** An organisation gains repositories with no file to show for it. */
    private static final Duration RELISTING = Duration.ofMinutes(5);

    /** `marker distribute` adds a repository every few seconds, and all are fetched after a change. So that waits for a lull. */
    private static final Duration LULL = Duration.ofSeconds(15);

    private final Clock clock;
    private final CourseLoader loader;
    private final Monitor monitor;
    private final Loop watcher;
    private final List<Host> hosts = new ArrayList<>();
    private final Object replacing = new Object();

    private volatile CourseInForce inForce;
    private volatile boolean stale;
    private volatile Instant repositoriesSettle = Instant.MAX;
    private volatile Consumer<CourseInForce> beforeChange = next -> {};
    private volatile Runnable onChange = () -> {};
    private String loaded;
    private String seen;
    private int failures;
    private Instant nextUnaskedLoad;

    /** Reads the files, but runs nothing yet. */
    public LiveCourse(CourseLoader loader, Monitor monitor, Clock clock) {
        this.clock = clock;
        this.nextUnaskedLoad = clock.instant().plus(RELISTING);
        this.loader = loader;
        this.monitor = monitor;
        this.inForce = loader.read(Optional.empty());
        this.loaded = loader.stampWhenRead();
        this.seen = loaded;
        this.watcher = new Loop("course watcher", monitor.log(), clock, this::poll);
        hosts.add(inForce.host());
    }

    /** Opens the markers, which may take a while. */
    public void open() {
        inForce.warnings().forEach(monitor.log()::warn);
        loader.open(inForce);
    }

    public void watch(Consumer<CourseInForce> beforeEachChange, Runnable afterEachChange) {
        beforeChange = beforeEachChange;
        onChange = afterEachChange;
        watcher.start();
    }

    @Override
    public CourseInForce get() {
        return inForce;
    }

    /** Takes up the students and repositories that the ledger has gained. Deadlines need no call: timetables read the ledger. */
    public void followLedger() {
        CourseInForce before;
        synchronized (replacing) {
            before = inForce;
            if (!loader.isBehindTheLedger(before)) {
                return;
            }
            try {
                CourseInForce next = loader.refresh(before);
                beforeChange.accept(next);
                inForce = next;
                monitor.failures().clear(FOLLOWING);
            } catch (BadInputException e) {
                monitor.failures().report(FOLLOWING, Reasons.of(e));
            }
        }
        if (!before.repositories().equals(inForce.repositories())) {
            repositoriesSettle = clock.instant().plus(LULL);
        }
    }

    /** Whether the files hold an edit that could not be loaded. */
    public boolean isStale() {
        return stale;
    }

    @Override
    public void close() {
        watcher.close();
        hosts.forEach(host -> host.mirrors().close());
    }

    private Duration poll() {
        String stamp = loader.stamp();
        // An editor or a checkout may be half way through.
        boolean edited = stamp.equals(seen) && !stamp.equals(loaded);
        seen = stamp;
        if (edited || ((stale || listsAnOrganisation()) && clock.instant().isAfter(nextUnaskedLoad))) {
            load(edited);
            loaded = loader.stampWhenRead();
        }
        followLedger();
        if (clock.instant().isAfter(repositoriesSettle)) {
            repositoriesSettle = Instant.MAX;
            onChange.run();
        }
        return POLL;
    }

    private void load(boolean edited) {
        CourseInForce before = inForce;
        try {
            CourseInForce next = loader.read(Optional.of(before));
            if (!hosts.contains(next.host())) {
                hosts.add(next.host());
            }
            loader.open(next);
            synchronized (replacing) {
                beforeChange.accept(next);
                inForce = next;
            }
        } catch (RuntimeException e) {
            stale = true;
            // The mend may be a file that is not watched yet, such as a roster that the edit names.
            failures = edited ? 1 : failures + 1;
            nextUnaskedLoad = clock.instant().plus(Backoff.after(failures + 2, RELISTING));
            monitor.failures().report(SUBJECT, Reasons.of(e) + "\nThe server keeps using the earlier version.");
            return;
        }
        nextUnaskedLoad = clock.instant().plus(RELISTING);
        if (edited || stale || !before.repositories().equals(inForce.repositories())) {
            stale = false;
            monitor.failures().clear(SUBJECT);
            monitor.log().info("The server now uses the edited course.");
            inForce.warnings().forEach(monitor.log()::warn);
            onChange.run();
        }
    }

    private boolean listsAnOrganisation() {
        return inForce.course().assignments().stream()
                .anyMatch(each -> each.enrolment().organisation() != null);
    }
}
