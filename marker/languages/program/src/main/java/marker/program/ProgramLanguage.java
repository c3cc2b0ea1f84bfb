package marker.program;

import java.util.List;
import java.util.Optional;
import marker.engine.language.Language;
import marker.engine.language.Notation;
import marker.engine.language.Parser;
import marker.engine.language.Repairs;
import marker.engine.language.SourceLayout;
import marker.engine.syntax.Grammar;
import marker.engine.syntax.SourceFile;
import marker.jvm.JvmLanguage;
import marker.jvm.JvmLayout;
import marker.jvm.toolchain.Libraries;

/** Work that the marker neither reads nor compiles. */
record ProgramLanguage(ProgramContents contents) implements JvmLanguage {
    private static final Grammar GRAMMAR = new PlainGrammar();
    private static final SourceLayout ANY_FILE = new SourceLayout() {
        @Override
        public List<String> endings() {
            return List.of();
        }

        @Override
        public boolean isOutside(String path) {
            return JvmLayout.isBesideTheSources(path);
        }
    };

    @Override
    public String name() {
        return contents.title();
    }

    @Override
    public Optional<String> stated() {
        return Optional.empty();
    }

    @Override
    public Language with(String library) {
        return with(contents.libraries().with(library, Optional.empty()));
    }

    @Override
    public Language with(Libraries libraries) {
        return new ProgramLanguage(new ProgramContents(libraries));
    }

    @Override
    public SourceLayout layout() {
        return ANY_FILE;
    }

    @Override
    public Grammar grammar() {
        return GRAMMAR;
    }

    @Override
    public Parser parser() {
        return (source, compiler, context) -> SourceFile.unread(source);
    }

    @Override
    public Repairs repairs() {
        return (gap, compiler) -> List.of();
    }

    @Override
    public Notation notation() {
        return () -> new Notation.Words("object", "record", "placeholder", "print statement", "//");
    }

    @Override
    public String toString() {
        return name();
    }
}
