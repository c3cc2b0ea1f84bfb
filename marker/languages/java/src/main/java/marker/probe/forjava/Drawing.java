package marker.probe.forjava;

import java.util.concurrent.Callable;
import marker.probe.Draws;

/** What the code that the marker writes round a check calls. */
public final class Drawing {
    private Drawing() {}

    public static <A> A draw(Draws draws, Gen<A> generator) {
        A input = generator.make(draws.random(), draws.size());
        draws.drew(input);
        return input;
    }

    public static <A> Gen<A> lift(Gen<A> generator) {
        return generator;
    }

    public static <A> Gen<A> lift(A constant) {
        return new Gen<>((random, size) -> constant);
    }

    /** Gives a value the type of an expression, which is never run. */
    @SuppressWarnings("unchecked")
    public static <A> A typedAs(Callable<A> expression, Object value) {
        return (A) value;
    }

    /** A drawn number is a primitive, as its literal would be, so {@code ==} and overloads mean what they seem to. */
    public static int unboxed(Integer value) {
        return value;
    }

    public static long unboxed(Long value) {
        return value;
    }

    public static double unboxed(Double value) {
        return value;
    }

    public static boolean unboxed(Boolean value) {
        return value;
    }

    public static char unboxed(Character value) {
        return value;
    }

    public static <A> A unboxed(A value) {
        return value;
    }
}
