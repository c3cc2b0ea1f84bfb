package marker.probe.junit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** ScalaTest's suites as JUnit sees them. ScalaTest's own engine cannot run one test alone, which a restart needs. */
final class ScalaTestEngine implements TestEngine {
    private static final class SuiteNode extends AbstractTestDescriptor {
        private final ScalaTestSuite suite;

        SuiteNode(UniqueId id, Class<?> type) {
            super(id, type.getSimpleName(), ClassSource.from(type));
            this.suite = new ScalaTestSuite(type);
        }

        @Override
        public Type getType() {
            return Type.CONTAINER;
        }

        /** Keeps a suite whose constructor threw in the plan, so that the failure is reported. */
        @Override
        public boolean mayRegisterTests() {
            return true;
        }
    }

    private static final class TestNode extends AbstractTestDescriptor {
        private final String name;
        private final Set<TestTag> tags;

        TestNode(UniqueId suite, String name, Set<String> tags) {
            super(suite.append("test", name), name);
            this.name = name;
            this.tags =
                    tags.stream().filter(TestTag::isValid).map(TestTag::create).collect(toSet());
        }

        @Override
        public Type getType() {
            return Type.TEST;
        }

        @Override
        public Set<TestTag> getTags() {
            return tags;
        }
    }

    /** Each suite is made once, though a run discovers twice. */
    private final Map<String, SuiteNode> suites = new HashMap<>();

    @Override
    public String getId() {
        return "scalatest";
    }

    @Override
    public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
        EngineDescriptor root = new EngineDescriptor(id, "ScalaTest");
        for (ClassSelector selector : request.getSelectorsByType(ClassSelector.class)) {
            if (ScalaTestSuite.isSuite(selector.getJavaClass())) {
                SuiteNode node = new SuiteNode(id.append("suite", selector.getClassName()), selector.getJavaClass());
                suites.put(selector.getClassName(), node);
                node.suite.tests().forEach((name, tags) -> node.addChild(new TestNode(node.getUniqueId(), name, tags)));
                root.addChild(node);
            }
        }
        for (UniqueIdSelector selector : request.getSelectorsByType(UniqueIdSelector.class)) {
            List<UniqueId.Segment> path = selector.getUniqueId().getSegments();
            if (selector.getUniqueId().hasPrefix(id)) {
                SuiteNode node = requireNonNull(suites.get(path.get(1).getValue()));
                if (!root.getChildren().contains(node)) {
                    List.copyOf(node.getChildren()).forEach(node::removeChild);
                    root.addChild(node);
                }
                node.addChild(new TestNode(node.getUniqueId(), path.get(2).getValue(), Set.of()));
            }
        }
        return root;
    }

    @Override
    public void execute(ExecutionRequest request) {
        EngineExecutionListener listener = request.getEngineExecutionListener();
        listener.executionStarted(request.getRootTestDescriptor());
        for (TestDescriptor child : request.getRootTestDescriptor().getChildren()) {
            ScalaTestSuite suite = ((SuiteNode) child).suite;
            listener.executionStarted(child);
            if (suite.failure().isEmpty()) {
                suite.setUpFor(() -> {
                    for (TestDescriptor test : child.getChildren()) {
                        listener.executionStarted(test);
                        listener.executionFinished(test, suite.run(((TestNode) test).name));
                    }
                });
            }
            listener.executionFinished(
                    child, suite.failure().map(TestExecutionResult::failed).orElse(TestExecutionResult.successful()));
        }
        listener.executionFinished(request.getRootTestDescriptor(), TestExecutionResult.successful());
    }
}
