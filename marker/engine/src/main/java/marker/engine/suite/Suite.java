package marker.engine.suite;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import marker.engine.result.CheckResult;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Tasks and their checks, in the order in which they run. It is its own selector for {@link ReferenceCheckEngine}. */
public record Suite(List<Group> groups) implements DiscoverySelector {

    /** One task: what to do before its checks, and the checks. */
    public record Group(Runnable before, List<Supplier<CheckResult>> checks) {}

    /** Runs it. A check has passed only if the Launcher reports a success for it. */
    public List<List<CheckResult>> run() {
        ReferenceCheckEngine engine = new ReferenceCheckEngine();
        Set<String> succeeded = new HashSet<>();
        LauncherConfig config = LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .addTestEngines(engine)
                .build();
        LauncherFactory.create(config)
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(this)
                                .enableImplicitConfigurationParameters(false)
                                .build(),
                        new TestExecutionListener() {
                            @Override
                            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                                if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
                                    succeeded.add(test.getUniqueId());
                                }
                            }
                        });
        return engine.results(succeeded);
    }
}
