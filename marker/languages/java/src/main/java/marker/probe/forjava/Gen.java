package marker.probe.forjava;

import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import marker.probe.Draws;

/** Makes values from random numbers. The size runs from just above 0 to 1. */
public final class Gen<A> {
    private static final int ATTEMPTS = 200;

    interface Maker<A> {
        A make(Random random, double size);
    }

    private final Maker<A> maker;

    Gen(Maker<A> maker) {
        this.maker = maker;
    }

    public <B> Gen<B> map(Function<? super A, ? extends B> function) {
        return new Gen<>((random, size) -> function.apply(make(random, size)));
    }

    public <B> Gen<B> flatMap(Function<? super A, Gen<B>> function) {
        return new Gen<>((random, size) -> function.apply(make(random, size)).make(random, size));
    }

    /** Later attempts are larger, since what is wanted may not come in small sizes. */
    public Gen<A> filter(Predicate<? super A> wanted) {
        return new Gen<>((random, size) -> {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                A candidate = make(random, Math.min(1.0, size + 2.0 * attempt / ATTEMPTS));
                if (wanted.test(candidate)) {
                    return candidate;
                }
            }
            throw new Draws.NothingToDraw();
        });
    }

    A make(Random random, double size) {
        return maker.make(random, size);
    }
}
