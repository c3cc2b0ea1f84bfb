package marker.jvm.toolchain;

/** Lombok is an annotation processor. Its annotations would compile, and the methods that they stand for would be missing. */
public final class Lombok {
    static final String ADVICE = "Lombok writes code while javac runs, and the marker runs no annotation processor."
            + " Write out the methods that it makes, for example with `delombok`, and tell students not to use it.";

    private Lombok() {}

    /** Throws {@link IllegalArgumentException} with words for the user. */
    public static void refuseIn(Libraries libraries) {
        if (libraries.coordinates().stream().anyMatch(library -> library.startsWith("org.projectlombok:lombok:"))
                || libraries.jars().stream().anyMatch(jar -> jar.name().matches("(?i)lombok([-_]?\\d.*)?\\.jar"))) {
            throw new IllegalArgumentException("Lombok cannot be one of the libraries; remove it. " + ADVICE);
        }
    }
}
