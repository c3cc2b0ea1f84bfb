package marker.scala;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.engine.language.Language;
import marker.engine.language.LanguageProvider;
import marker.jvm.JvmLanguage;
import marker.jvm.toolchain.Libraries;

/** Reads `scala 3.7.4` and its like. */
public final class ScalaProvider implements LanguageProvider {
    private static final Pattern STATED = Pattern.compile(
            "scala[ -]?((?:2\\.1[23]|3(?:\\.\\d+)?)(?:\\.\\d+(?:-[a-z0-9]+)?)?)", Pattern.CASE_INSENSITIVE);

    /** Fixed for ever: a scheme that says `3.7` must not change its compiler when the marker is upgraded. */
    private static final Map<String, String> SHORT_VERSIONS =
            Map.of("2.12", "2.12.20", "2.13", "2.13.18", "3.3", "3.3.9", "3.7", "3.7.4", "3.9", "3.9.0");

    @Override
    public Language usual() {
        return versioned("3.7.4");
    }

    @Override
    public Optional<Language> parse(String stated) {
        return Optional.of(STATED.matcher(stated))
                .filter(Matcher::matches)
                .map(name -> SHORT_VERSIONS.getOrDefault(name.group(1), name.group(1)))
                .filter(version -> version.chars().filter(c -> c == '.').count() == 2)
                .map(ScalaProvider::versioned);
    }

    @Override
    public String howToState() {
        return "`scala 3.7.4` or `scala 2.13.18` (2.12, 2.13, 3.3, 3.7 and 3.9 need no third number)";
    }

    @Override
    public List<Class<?>> modules() {
        return JvmLanguage.modulesWith(ScalaProvider.class);
    }

    private static Language versioned(String version) {
        return new ScalaLanguage(new ScalaContents(version, Libraries.NONE));
    }
}
