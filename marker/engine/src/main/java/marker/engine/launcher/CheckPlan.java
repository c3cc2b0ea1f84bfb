package marker.engine.launcher;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import marker.engine.result.CheckResult;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Tasks and their checks, in the order in which they run. It is its own selector for {@link CheckEngine}. */
public record CheckPlan(List<Group> groups) implements DiscoverySelector {

    /** One task: what to do before its checks, and the checks. */
    public record Group(Runnable before, List<Supplier<CheckResult>> checks) {}

    /** Runs it, and gives what the Launcher reported of each check, task by task. */
    public List<List<CheckResult>> run() {
        ResultListener results = new ResultListener();
        LauncherConfig config = LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .addTestEngines(new CheckEngine())
                .build();
        LauncherFactory.create(config)
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(this)
                                .enableImplicitConfigurationParameters(false)
                                .build(),
                        results);
        return IntStream.range(0, groups.size())
                .mapToObj(task -> IntStream.range(0, groups.get(task).checks().size())
                        .mapToObj(check -> results.of(CheckEngine.idOf(task, check)))
                        .toList())
                .toList();
    }
}
