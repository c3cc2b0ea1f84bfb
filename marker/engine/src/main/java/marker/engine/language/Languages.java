package marker.engine.language;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.sandbox.RequiredRuntime;

/** The languages on the class path. Messages name them in that order, and take their examples from the first. */
public final class Languages {
    private static final List<LanguageProvider> PROVIDERS = load();

    private Languages() {}

    /** Each in its usual version. */
    public static Stream<Language> all() {
        return PROVIDERS.stream().map(LanguageProvider::usual);
    }

    /** Throws {@link IllegalArgumentException} with words for the user. */
    public static Language parse(String stated) {
        return named(stated)
                .orElseThrow(() -> new IllegalArgumentException(
                        "`" + stated + "` is not a language and version that can be marked; write it like "
                                + PROVIDERS.stream()
                                        .map(LanguageProvider::howToState)
                                        .filter(words -> !words.isEmpty())
                                        .collect(joining(", or "))
                                + ". For any other language leave this line out, and give the part a `run` command"));
    }

    /** Nothing if that is no language and version that can be marked. */
    public static Optional<Language> named(String stated) {
        return PROVIDERS.stream()
                .flatMap(provider -> provider.parse(stated).stream())
                .findFirst();
    }

    /** The one whose source files have the ending of that path. */
    public static Optional<Language> ofFile(String path) {
        return all().filter(language -> language.layout().claims(path)).findFirst();
    }

    /** The one that has no ending of its own, and takes every file that no other claims. */
    public static Optional<Language> forOtherFiles() {
        return all().filter(language -> language.layout().endings().isEmpty()).findFirst();
    }

    /** For an example in a message. */
    public static Language first() {
        return PROVIDERS.get(0).usual();
    }

    /** For an example in a message. */
    public static String exampleFile() {
        return "solution" + first().layout().ending();
    }

    /** The names of those that pass the test, for a message. */
    public static String namesOf(Predicate<Language> test, String separator) {
        return all().filter(test).map(Language::name).collect(joining(separator));
    }

    /** With another separator before the last name. */
    public static String namesOf(Predicate<Language> test, String separator, String last) {
        String names = namesOf(test, separator);
        int place = names.lastIndexOf(separator);
        return place < 0 ? names : names.substring(0, place) + last + names.substring(place + separator.length());
    }

    public static List<Class<?>> modules() {
        return PROVIDERS.stream()
                .flatMap(provider -> provider.modules().stream())
                .distinct()
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    /** What must start in a sandbox for that sandbox to be chosen. */
    public static RequiredRuntime requiredRuntime() {
        return ServiceLoader.load(RequiredRuntime.class, Languages.class.getClassLoader())
                .findFirst()
                .orElseThrow(Languages::incomplete);
    }

    private static List<LanguageProvider> load() {
        List<LanguageProvider> providers =
                ServiceLoader.load(LanguageProvider.class, Languages.class.getClassLoader()).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList();
        if (providers.isEmpty()) {
            throw incomplete();
        }
        Set<String> endings = new HashSet<>();
        providers.stream()
                .flatMap(provider -> provider.usual().layout().endings().stream())
                .filter(ending -> !endings.add(ending))
                .findFirst()
                .ifPresent(ending -> {
                    throw new IllegalStateException("Two languages claim the files that end in " + ending);
                });
        return providers;
    }

    private static IllegalStateException incomplete() {
        return new IllegalStateException("No language is on the class path. Install the marker again.");
    }
}
