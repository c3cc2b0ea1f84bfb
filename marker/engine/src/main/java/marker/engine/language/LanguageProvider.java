package marker.engine.language;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Makes the versions of one language. {@link Languages} finds it with the {@link ServiceLoader}. */
public interface LanguageProvider {
    /** The version for examples, and for work that needs no particular one. */
    Language usual();

    /** The language that a scheme's {@code language} line names, if it is this one. */
    Optional<Language> parse(String stated);

    /** Completes "write it like ...". Empty if the language is never stated. */
    String howToState();

    /** A class from each module that it needs and the engine does not. A change in any of them voids cached results. */
    List<Class<?>> modules();
}
