package marker.engine.launcher;

import java.util.List;
import java.util.function.Supplier;
import marker.engine.result.CheckResult;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** A JUnit engine whose tests fetch a value from the sandbox and judge it here. All that it finds leaves it as events. */
final class CheckEngine implements TestEngine {
    private static final String ID = "marker-reference-checks";

    static UniqueId idOf(int task, int check) {
        return idOf(task).append("check", String.valueOf(check));
    }

    private static UniqueId idOf(int task) {
        return UniqueId.forEngine(ID).append("task", String.valueOf(task));
    }

    @Override
    public String getId() {
        return ID;
    }

    @Override
    public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
        EngineDescriptor root = new EngineDescriptor(id, "Reference checks");
        List<CheckPlan.Group> groups =
                request.getSelectorsByType(CheckPlan.class).get(0).groups();
        for (int task = 0; task < groups.size(); task++) {
            TaskNode node = new TaskNode(idOf(task), groups.get(task).before());
            List<Supplier<CheckResult>> checks = groups.get(task).checks();
            for (int check = 0; check < checks.size(); check++) {
                node.addChild(new CheckNode(idOf(task, check), checks.get(check)));
            }
            root.addChild(node);
        }
        return root;
    }

    /** A failure of the marker's own ends the run, as the failure of the whole engine. */
    @Override
    public void execute(ExecutionRequest request) {
        EngineExecutionListener listener = request.getEngineExecutionListener();
        TestDescriptor root = request.getRootTestDescriptor();
        listener.executionStarted(root);
        try {
            root.getChildren().forEach(task -> ((TaskNode) task).execute(listener));
            listener.executionFinished(root, TestExecutionResult.successful());
        } catch (RuntimeException e) {
            listener.executionFinished(root, TestExecutionResult.failed(e));
        }
    }

    private static final class TaskNode extends AbstractTestDescriptor {
        private final Runnable before;

        TaskNode(UniqueId id, Runnable before) {
            super(id, "Task");
            this.before = before;
        }

        @Override
        public Type getType() {
            return Type.CONTAINER;
        }

        void execute(EngineExecutionListener listener) {
            listener.executionStarted(this);
            before.run();
            getChildren().forEach(check -> ((CheckNode) check).execute(listener));
            listener.executionFinished(this, TestExecutionResult.successful());
        }
    }

    private static final class CheckNode extends AbstractTestDescriptor {
        private final Supplier<CheckResult> check;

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
            CheckResult result = check.get();
            listener.reportingEntryPublished(this, CheckEvents.of(result));
            listener.executionFinished(
                    this,
                    result.passed()
                            ? TestExecutionResult.successful()
                            : TestExecutionResult.failed(new CheckEvents.Failure(result.outcome())));
        }
    }
}
