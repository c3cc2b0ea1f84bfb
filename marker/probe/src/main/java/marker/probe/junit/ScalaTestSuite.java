package marker.probe.junit;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;

/** One instance of a ScalaTest suite, whose tests run one at a time. */
final class ScalaTestSuite {
    private final Map<String, Set<String>> tests = new LinkedHashMap<>();
    private @Nullable Object suite;
    private @Nullable Throwable failure;

    ScalaTestSuite(Class<?> type) {
        try {
            suite = type.getConstructor().newInstance();
            for (Object name : Reflection.items(Reflection.call(suite, "testNames"))) {
                Set<String> tags = new TreeSet<>();
                for (Object found : Reflection.items(Reflection.call(Reflection.call(suite, "tags"), "get", name))) {
                    Reflection.items(found).forEach(tag -> tags.add((String) tag));
                }
                tests.put((String) name, tags);
            }
        } catch (ReflectiveOperationException | LinkageError e) {
            failure = e;
        }
    }

    static boolean isSuite(Class<?> type) {
        Class<?> suite = Reflection.type("org.scalatest.Suite");
        return suite != null
                && suite.isAssignableFrom(type)
                && !Modifier.isAbstract(type.getModifiers())
                && Stream.of(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    /** Each test's name, with its tags. */
    Map<String, Set<String>> tests() {
        return tests;
    }

    /** What its constructor, {@code beforeAll} or {@code afterAll} threw. */
    Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /**
     * Runs {@code tests} between one {@code beforeAll} and one {@code afterAll}. Those surround a run of the whole
     * suite, in which a fault of {@code afterEach} would belong to no test. So the tests run when that run first asks
     * whether to stop, and it is then told to.
     */
    void setUpFor(Runnable tests) {
        if (!hasSharedSetUp()) {
            tests.run();
            return;
        }
        AtomicBoolean begun = new AtomicBoolean();
        try {
            Object stopper = proxyOf("Stopper", (proxy, method, given) -> {
                if (!begun.getAndSet(true)) {
                    tests.run();
                }
                return true;
            });
            Object all = Class.forName("scala.None$").getField("MODULE$").get(null);
            finish(Reflection.call(requireNonNull(suite), "run", all, argumentsFor(result -> {}, stopper, false)));
        } catch (ReflectiveOperationException e) {
            failure = e instanceof InvocationTargetException ? e.getCause() : e;
        }
    }

    private boolean hasSharedSetUp() {
        return is("BeforeAndAfterAll") || is("BeforeAndAfterAllConfigMap");
    }

    private boolean is(String trait) {
        Class<?> type = Reflection.type("org.scalatest." + trait);
        return type != null && type.isInstance(suite);
    }

    /** Only ScalaTest's own word that the test succeeded is a success. */
    TestExecutionResult run(String name) {
        AtomicReference<TestExecutionResult> result = new AtomicReference<>(
                TestExecutionResult.aborted(new IllegalStateException("it is ignored, pending or cancelled")));
        if (tests.getOrDefault(name, Set.of()).contains("org.scalatest.Ignore")) {
            return requireNonNull(result.get());
        }
        try {
            Object wanted =
                    Class.forName("scala.Some").getConstructor(Object.class).newInstance(name);
            boolean inNewInstance = hasSharedSetUp() && is("OneInstancePerTest");
            finish(Reflection.call(
                    inNewInstance ? Reflection.call(requireNonNull(suite), "newInstance") : requireNonNull(suite),
                    hasSharedSetUp() && !inNewInstance ? "runTests" : "run",
                    wanted,
                    argumentsFor(result::set, null, inNewInstance)));
            return requireNonNull(result.get());
        } catch (ReflectiveOperationException e) {
            return TestExecutionResult.failed(e instanceof InvocationTargetException ? e.getCause() : e);
        }
    }

    private static Optional<TestExecutionResult> outcomeOf(Object event) throws ReflectiveOperationException {
        return switch (event.getClass().getSimpleName()) {
            case "TestSucceeded" -> Optional.of(TestExecutionResult.successful());
            case "TestFailed" ->
                Optional.of(TestExecutionResult.failed(Reflection.items(Reflection.call(event, "throwable")).stream()
                        .map(Throwable.class::cast)
                        .findFirst()
                        .orElse(new AssertionError(Reflection.call(event, "message")))));
            default -> Optional.empty();
        };
    }

    /** Throws what {@code afterEach} or {@code afterAll} threw, which is in no event. */
    private static void finish(Object status) throws ReflectiveOperationException {
        Reflection.call(status, "waitUntilCompleted");
        List<Object> thrown = Reflection.items(Reflection.call(status, "unreportedException"));
        if (!thrown.isEmpty()) {
            throw new InvocationTargetException((Throwable) thrown.get(0));
        }
    }

    private static Object proxyOf(String trait, InvocationHandler handler) throws ClassNotFoundException {
        Class<?> type = Class.forName("org.scalatest." + trait);
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }

    /** {@code inNewInstance} is the only flag among them. */
    private static Object argumentsFor(
            Consumer<TestExecutionResult> results, @Nullable Object stopper, boolean inNewInstance)
            throws ReflectiveOperationException {
        Class<?> type = Class.forName("org.scalatest.Args");
        Object companion =
                Class.forName("org.scalatest.Args$").getField("MODULE$").get(null);
        Constructor<?> constructor = type.getConstructors()[0];
        Object[] arguments = new Object[constructor.getParameterCount()];
        arguments[0] = proxyOf("Reporter", (proxy, method, given) -> {
            if (method.getName().equals("apply")) {
                outcomeOf(given[0]).ifPresent(results);
            }
            return null;
        });
        for (int i = 1; i < arguments.length; i++) {
            arguments[i] = constructor.getParameterTypes()[i] == boolean.class
                    ? inNewInstance
                    : Reflection.call(companion, "$lessinit$greater$default$" + (i + 1));
        }
        arguments[1] = stopper == null ? arguments[1] : stopper;
        return constructor.newInstance(arguments);
    }
}
