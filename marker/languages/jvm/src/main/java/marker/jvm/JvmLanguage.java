package marker.jvm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.engine.language.Execution;
import marker.engine.language.Language;
import marker.engine.language.LanguageProvider;
import marker.engine.language.LibraryFiles;
import marker.jvm.toolchain.CourseJars;
import marker.jvm.toolchain.JvmExecution;
import marker.jvm.toolchain.JvmRuntime;
import marker.jvm.toolchain.Libraries;
import marker.jvm.toolchain.ToolchainContents;

/** What every language on the JVM has in the same way. */
public interface JvmLanguage extends Language {
    ToolchainContents contents();

    /** The same version, with these in place of its own. */
    Language with(Libraries libraries);

    @Override
    default Optional<LibraryFiles> libraryFiles() {
        return Optional.of(new CourseJars(contents(), this::with));
    }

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
