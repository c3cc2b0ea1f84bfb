package marker.probe.junit;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Finds why a runner ran none of a class's tests. It lists none if the class or its parameters cannot be made. */
final class Unreached implements TestExecutionListener {
    private final Set<String> ids;
    private boolean accountedFor;
    private Optional<Throwable> failure = Optional.empty();

    Unreached(Set<String> ids) {
        this.ids = ids;
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        accountedFor |= concernsATest(test);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        accountedFor |=
                concernsATest(test) && (test.isTest() || result.getThrowable().isPresent());
        failure = failure.or(result::getThrowable);
    }

    /** {@code whole} is the plan of all the classes' tests, which has not been run. */
    void explain(List<Class<?>> classes, Launcher launcher, TestPlan whole, Consumer<Throwable> cause) {
        if (accountedFor) {
            return;
        }
        // JUnit 4 puts a failing test of this name in the place of those that it could not make.
        if (whole.countTestIdentifiers(TestIdentifier::isTest) == 1
                && whole.countTestIdentifiers(test -> test.getUniqueId().contains("[test:initializationError(")) == 1) {
            launcher.execute(whole, this);
        }
        failure.or(() -> classes.stream()
                        .flatMap(type -> whyNotMade(type).stream())
                        .findFirst())
                .ifPresent(cause);
    }

    private boolean concernsATest(TestIdentifier test) {
        return ids.stream().anyMatch(id -> (id + "/").startsWith(test.getUniqueId() + "/"));
    }

    private static Optional<Throwable> whyNotMade(Class<?> type) {
        try {
            type.getConstructor().newInstance();
            return Optional.empty();
        } catch (InvocationTargetException | LinkageError thrown) {
            return Optional.of(thrown);
        } catch (ReflectiveOperationException isMadeInAnotherWay) {
            return Optional.empty();
        }
    }
}
