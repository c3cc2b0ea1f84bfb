package marker.python;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.engine.language.Language;
import marker.engine.language.LanguageProvider;
import marker.python.toolchain.Requirements;

/** Reads `python 3` and `python 3.12`. */
public final class PythonProvider implements LanguageProvider {
    private static final Pattern STATED =
            Pattern.compile("python(?:[ -]?(3(?:\\.(?:9|[1-9]\\d))?))?", Pattern.CASE_INSENSITIVE);
    private static final String ANY = "3";

    @Override
    public Language usual() {
        return new PythonLanguage(Requirements.of(ANY));
    }

    @Override
    public Optional<Language> parse(String stated) {
        return Optional.of(STATED.matcher(stated))
                .filter(Matcher::matches)
                .map(name -> new PythonLanguage(Requirements.of(requireNonNullElse(name.group(1), ANY))));
    }

    @Override
    public String howToState() {
        return "`python 3` or `python 3.12` (3.9 or later)";
    }

    @Override
    public List<Class<?>> modules() {
        return List.of(PythonProvider.class);
    }
}
