package marker.jvm;

import java.util.List;
import java.util.stream.Stream;
import marker.engine.language.Execution;
import marker.engine.language.Language;
import marker.engine.language.LanguageProvider;
import marker.jvm.toolchain.JvmExecution;
import marker.jvm.toolchain.JvmRuntime;
import marker.jvm.toolchain.ToolchainContents;

/** What every language on the JVM has in the same way. */
public interface JvmLanguage extends Language {
    ToolchainContents contents();

    @Override
    default List<String> libraries() {
        return contents().libraries().ofTheCourse();
    }

    @Override
    default Execution execution() {
        return new JvmExecution(contents());
    }

    /** For {@link LanguageProvider#modules()}. */
    static List<Class<?>> modulesWith(Class<?> own) {
        return Stream.concat(Stream.of(own, JvmLanguage.class), JvmRuntime.IN_THE_SANDBOX.stream())
                .toList();
    }
}
