package marker.java;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.engine.language.Language;
import marker.engine.language.LanguageProvider;
import marker.jvm.JvmLanguage;
import marker.jvm.toolchain.Libraries;

/** Reads `java 17` and its like. */
public final class JavaProvider implements LanguageProvider {
    private static final Pattern STATED = Pattern.compile("java(?:[ -]?(1[1-9]|[2-9]\\d))?", Pattern.CASE_INSENSITIVE);

    private static final String USUAL = "17";

    @Override
    public Language usual() {
        return versioned(USUAL);
    }

    @Override
    public Optional<Language> parse(String stated) {
        return Optional.of(STATED.matcher(stated))
                .filter(Matcher::matches)
                .map(name -> versioned(requireNonNullElse(name.group(1), USUAL)));
    }

    @Override
    public String howToState() {
        return "`java 17` (11 or later)";
    }

    @Override
    public List<Class<?>> modules() {
        return JvmLanguage.modulesWith(JavaProvider.class);
    }

    private static Language versioned(String version) {
        return new JavaLanguage(new JavaContents(version, Libraries.NONE));
    }
}
