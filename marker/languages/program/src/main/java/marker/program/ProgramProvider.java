package marker.program;

import java.util.List;
import java.util.Optional;
import marker.engine.language.Language;
import marker.engine.language.LanguageProvider;
import marker.jvm.JvmLanguage;
import marker.jvm.toolchain.Libraries;

/** No scheme states this language. A part has it when no other claims its file. */
public final class ProgramProvider implements LanguageProvider {
    @Override
    public Language usual() {
        return new ProgramLanguage(new ProgramContents(Libraries.NONE));
    }

    @Override
    public Optional<Language> parse(String stated) {
        return Optional.empty();
    }

    @Override
    public String howToState() {
        return "";
    }

    @Override
    public List<Class<?>> modules() {
        return JvmLanguage.modulesWith(ProgramProvider.class);
    }
}
