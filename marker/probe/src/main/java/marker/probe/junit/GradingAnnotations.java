package marker.probe.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import marker.protocol.wire.TestEvent;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** Reads the annotations that give a test its marks. Courses copy them into packages of their own, so only their names count. */
final class GradingAnnotations {
    private static final List<String> NAMES = List.of("GradedTest", "Points");

    private GradingAnnotations() {}

    /** Each value as a fact, such as `method.GradedTest.points=2.0`. */
    static List<String> factsOf(MethodSource source) {
        List<String> facts = new ArrayList<>();
        methodOf(source).ifPresent(method -> {
            add("method", method, facts);
            add("class", method.getDeclaringClass(), facts);
            add("class", source.getJavaClass(), facts);
            List<String> ofTheClass = new ArrayList<>(facts);
            Stream.of(source.getJavaClass().getDeclaredMethods()).forEach(other -> add("method", other, ofTheClass));
            if (ofTheClass.stream().anyMatch(fact -> fact.contains(".Points.value="))) {
                facts.add(TestEvent.Started.FACT + "class.namesPoints");
            }
        });
        return facts;
    }

    /** Empty if a runner has made the name up. JUnit 4 puts a test's parameters in square brackets after it. */
    static Optional<Method> methodOf(MethodSource source) {
        try {
            String name = source.getMethodName().replaceFirst("(?s)\\[.*", "");
            List<Method> named = Stream.<Class<?>>iterate(source.getJavaClass(), Objects::nonNull, Class::getSuperclass)
                    .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                    .filter(method -> method.getName().equals(name))
                    .toList();
            return named.size() == 1 || (!named.isEmpty() && !name.equals(source.getMethodName()))
                    ? Optional.of(named.get(0))
                    : Optional.of(source.getJavaMethod());
        } catch (JUnitException | LinkageError none) {
            return Optional.empty();
        }
    }

    private static void add(String place, AnnotatedElement element, List<String> facts) {
        for (Annotation annotation : element.getAnnotations()) {
            String name = annotation.annotationType().getSimpleName();
            for (Method member :
                    NAMES.contains(name) ? annotation.annotationType().getDeclaredMethods() : new Method[0]) {
                try {
                    member.setAccessible(true);
                    Object value = member.invoke(annotation);
                    String text = value instanceof String[] words ? String.join(" ", words) : String.valueOf(value);
                    // `@Points(2)` gives marks, and `@Points("2")` names a point.
                    String key =
                            value instanceof Number && member.getName().equals("value") ? "number" : member.getName();
                    facts.add(TestEvent.Started.FACT + place + "." + name + "." + key + "=" + text);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("Cannot read @" + name + " on " + element, e);
                }
            }
        }
    }
}
