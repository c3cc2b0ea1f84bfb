package marker.probe.junit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import marker.probe.Tests;
import marker.protocol.wire.TestEvent;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Passes the launcher's events on. Only the reference's run needs each test described. */
final class Reporter implements TestExecutionListener {
    private final Tests reports;
    private final boolean describing;
    private @Nullable TestPlan plan;

    Reporter(Tests reports, boolean describing) {
        this.reports = reports;
        this.describing = describing;
    }

    @Override
    public void testPlanExecutionStarted(TestPlan started) {
        plan = started;
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        reports.started(
                describing
                        ? described(test)
                        : new TestEvent.Started(test.getUniqueId(), test.isTest(), "", "", "", List.of()));
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        if (describing) {
            reports.started(described(test));
        }
        reports.skipped(test.getUniqueId(), String.valueOf(reason));
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Throwable thrown = result.getThrowable().orElseGet(() -> new IllegalStateException("no reason was given"));
        switch (result.getStatus()) {
            case SUCCESSFUL -> reports.passed(test.getUniqueId(), test.isTest());
            case ABORTED -> reports.skipped(test.getUniqueId(), String.valueOf(thrown.getMessage()));
            default ->
                reports.failed(test.getUniqueId(), thrown, Assertions.isFailure(thrown), Assertions.comparedBy(thrown));
        }
    }

    private TestEvent.Started described(TestIdentifier test) {
        List<String> names = new ArrayList<>();
        Set<String> tags = new TreeSet<>();
        String className = "";
        MethodSource written = null;
        for (TestIdentifier at = test;
                at != null;
                at = requireNonNull(plan).getParent(at).orElse(null)) {
            TestSource source = at.getSource().orElse(null);
            at.getTags().stream().map(TestTag::getName).forEach(tags::add);
            if (source instanceof ClassSource type && !at.equals(test)) {
                className = className.isEmpty() ? type.getClassName() : className;
            } else if (className.isEmpty()) {
                names.add(0, at.getDisplayName());
                written = source instanceof MethodSource own ? own : written;
            }
        }
        String method = written == null ? test.getDisplayName() : written.getMethodName();
        if (written != null && GradingAnnotations.methodOf(written).isPresent()) {
            tags.addAll(GradingAnnotations.factsOf(written));
            // A suite of JUnit 3 may hold single tests of other classes.
            className = test.getUniqueId().startsWith("[engine:junit-vintage]") ? written.getClassName() : className;
        }
        if (test.isTest()) {
            tags.addAll(MunitTags.of(className, test.getDisplayName()));
        }
        return new TestEvent.Started(
                test.getUniqueId(), test.isTest(), className, method, String.join(" ", names), List.copyOf(tags));
    }
}
