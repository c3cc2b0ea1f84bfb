package marker.engine.marking;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import marker.common.Graphs;
import marker.engine.assignment.Part;
import marker.engine.key.SuiteKey;
import marker.engine.prepare.Build;
import marker.engine.result.Note;
import marker.engine.result.Notes;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Source;
import marker.protocol.wire.Fault;
import marker.protocol.wire.TestEvent;
import org.jspecify.annotations.Nullable;

/**
 * Forgives code that keeps a standard stream from one test to the next, as a program may that runs only once. A test
 * that fails after another gets a second try, alone. Counts decide how far that goes, and the clock does not.
 */
final class TestsAlone {
    /** So many second tries may fail in one task. */
    static final int MAX_VAIN_TRIES = 25;

    private final Part.OfTests part;
    private final Build.Compiled build;
    private final Notes notes;
    private final SuiteKey suite;
    private final Map<Integer, TestRound.Ending> waiting = new HashMap<>();
    private final Map<Integer, Boolean> replacesStreams = new HashMap<>();
    private final Map<Integer, Integer> vainTries = new HashMap<>();
    private final Set<ClassInTask> timedOut = new HashSet<>();
    private final Set<String> forgivenClasses = new HashSet<>();

    /** Null until a test has failed, and empty if there is none. */
    private @Nullable String holder;

    private record ClassInTask(String className, int task) {}

    TestsAlone(Part.OfTests part, Build.Compiled build, Notes notes) {
        this.part = part;
        this.build = build;
        this.notes = notes;
        this.suite = build.key().suite();
    }

    /** Whether a test that ran after others is to be tried alone. If so, it waits for that. */
    boolean postpones(int test, TestRound.Ending ending) {
        SuiteKey.TestKey key = suite.tests().get(test);
        boolean postponed = ending.event() instanceof TestEvent.Failed failed
                && failed.id().equals(key.id())
                && failed.fault().kind() != Fault.Kind.WITHHELD
                && !holder().isEmpty()
                && replacesStreams.computeIfAbsent(key.source(), this::mayReplaceStreams)
                && (failed.fault().kind() != Fault.Kind.TIMED_OUT
                        || timedOut.add(new ClassInTask(key.className(), key.task())));
        if (postponed) {
            waiting.put(test, ending);
        }
        return postponed;
    }

    /** The one of these that is to run next, and alone. Once that has helped, the rest of its class run so at once. */
    Optional<Integer> nextOf(List<Integer> left) {
        return left.stream()
                .filter(waiting::containsKey)
                .findFirst()
                .or(() -> Optional.of(left.get(0))
                        .filter(test ->
                                forgivenClasses.contains(suite.tests().get(test).className()) && !isOrdered(test)));
    }

    /** How a waiting test ended at first, if it gets no second try after all. */
    Optional<TestRound.Ending> abandoned(int test, boolean taskHasStopped) {
        SuiteKey.TestKey key = suite.tests().get(test);
        boolean usedUp = vainTries.getOrDefault(key.task(), 0) >= MAX_VAIN_TRIES;
        if (usedUp && waiting.containsKey(test)) {
            notes.add(Note.of(
                            Note.Kind.INFO,
                            "`" + holder() + "` keeps a stream from one test to the next. In task "
                                    + part.tasks().get(key.task()).id() + ", " + MAX_VAIN_TRIES
                                    + " tests also failed alone, so the other failed tests were not tried alone.")
                    .forStaff());
        }
        return Optional.ofNullable(usedUp || taskHasStopped ? waiting.remove(test) : null);
    }

    /** The ending that counts. A failure alone says more than one that the stream caused, unless it needed other tests. */
    TestRound.Ending decided(int test, TestRound.Ending latest) {
        TestRound.Ending first = waiting.remove(test);
        if (first == null) {
            return latest;
        } else if (!(latest.event() instanceof TestEvent.Passed)) {
            vainTries.merge(suite.tests().get(test).task(), 1, Integer::sum);
            return isOrdered(test) || latest.wasKilled() ? first : latest;
        }
        forgivenClasses.add(suite.tests().get(test).className());
        notes.add(
                Note.of(
                        Note.Kind.FORGIVEN,
                        "`" + holder()
                                + "` keeps the first test's input or output, so the tests were run one by one. That cost"
                                + " no marks. To let them run together, set it up each time that your code starts to read or print."));
        return latest;
    }

    private boolean isOrdered(int test) {
        return part.suites()
                .timing()
                .areOrdered(
                        suite.sources().get(suite.tests().get(test).source()).text());
    }

    private String holder() {
        if (holder == null) {
            Set<String> own =
                    build.rendering().sources().stream().map(Source::name).collect(Collectors.toSet());
            holder = part.suites()
                    .timing()
                    .streamHolders()
                    .flatMap(holders -> holders.holderIn(build.compilation().files(), own))
                    .orElse("");
        }
        return holder;
    }

    /** By itself, or through the files that it names. Other tests fail for reasons of their own, such as a shared counter. */
    private boolean mayReplaceStreams(int number) {
        List<SourceText> all = suite.sources().stream()
                .map(source -> part.language().source(source.name(), source.text()))
                .toList();
        return Graphs.reachable(
                        List.of(all.get(number)),
                        file -> all.stream()
                                .filter(other ->
                                        file.text().contains(other.fileName().replaceFirst("\\.\\w+$", "")))
                                .toList())
                .stream()
                .anyMatch(file -> part.suites()
                        .timing()
                        .streamHolders()
                        .filter(holders -> holders.areReplacedBy(file))
                        .isPresent());
    }
}
