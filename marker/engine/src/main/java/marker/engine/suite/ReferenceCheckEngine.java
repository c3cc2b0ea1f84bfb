package marker.engine.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import marker.common.MarkingException;
import marker.engine.result.CheckResult;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.objectweb.asm.Type;

/** A JUnit engine whose tests fetch a value from the sandbox and judge it here. One instance runs one suite. */
final class ReferenceCheckEngine implements TestEngine {
    private final List<TaskNode> tasks = new ArrayList<>();
    private @Nullable RuntimeException failure;

    @Override
    public String getId() {
        return "marker-reference-checks";
    }

    @Override
    public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
        EngineDescriptor root = new EngineDescriptor(id, "Reference checks");
        for (Suite suite : request.getSelectorsByType(Suite.class)) {
            for (Suite.Group group : suite.groups()) {
                TaskNode task = new TaskNode(id.append("task", String.valueOf(tasks.size())), group);
                task.checks.forEach(task::addChild);
                root.addChild(task);
                tasks.add(task);
            }
        }
        return root;
    }

    @Override
    public void execute(ExecutionRequest request) {
        EngineExecutionListener listener = request.getEngineExecutionListener();
        listener.executionStarted(request.getRootTestDescriptor());
        try {
            tasks.stream().filter(task -> !task.checks.isEmpty()).forEach(task -> task.execute(listener));
            listener.executionFinished(request.getRootTestDescriptor(), TestExecutionResult.successful());
        } catch (RuntimeException e) {
            failure = e;
            listener.executionFinished(request.getRootTestDescriptor(), TestExecutionResult.failed(e));
        }
    }

    /** The Launcher only logs what goes wrong in an engine or listener, so its report is held against the plan. */
    List<List<CheckResult>> results(Set<String> succeeded) {
        if (failure != null) {
            throw failure;
        }
        return tasks.stream()
                .map(task -> task.checks.stream()
                        .map(check -> {
                            CheckResult result = check.result;
                            if (result == null
                                    || result.passed()
                                            != succeeded.contains(
                                                    check.getUniqueId().toString())) {
                                throw new MarkingException("The JUnit Launcher gave no verdict for a check.");
                            }
                            return result;
                        })
                        .toList())
                .toList();
    }

    private static final class TaskNode extends AbstractTestDescriptor {
        private final Runnable before;
        private final List<CheckNode> checks = new ArrayList<>();

        TaskNode(UniqueId id, Suite.Group group) {
            super(id, "Task");
            before = group.before();
            group.checks()
                    .forEach(check ->
                            checks.add(new CheckNode(id.append("check", String.valueOf(checks.size())), check)));
        }

        @Override
        public Type getType() {
            return Type.CONTAINER;
        }

        void execute(EngineExecutionListener listener) {
            listener.executionStarted(this);
            before.run();
            checks.forEach(check -> check.execute(listener));
            listener.executionFinished(this, TestExecutionResult.successful());
        }
    }

    private static final class CheckNode extends AbstractTestDescriptor {
        private final Supplier<CheckResult> check;
        private @Nullable CheckResult result;

        CheckNode(UniqueId id, Supplier<CheckResult> check) {
            super(id, "Check");
            this.check = check;
        }

        @Override
        public Type getType() {
            return Type.TEST;
        }

        void execute(EngineExecutionListener listener) {
            listener.executionStarted(this);
            CheckResult verdict = check.get();
            result = verdict;
            listener.executionFinished(
                    this,
                    verdict.passed()
                            ? TestExecutionResult.successful()
                            : TestExecutionResult.failed(new AssertionError(verdict.outcome())));
        }
    }
}
