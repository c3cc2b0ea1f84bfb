package marker.engine.language;

import java.util.List;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Compilation;
import marker.protocol.code.Source;
import marker.protocol.code.Syntax;

/** A language's {@linkplain Toolchain#compiler() compiler process}, which the engine starts, watches and replaces. */
public interface Compiler {
    Language language();

    Syntax parse(String text);

    Compilation compile(List<Source> sources);

    default SourceFile read(SourceText source, Parser.Context context) {
        return language().parser().read(source, this, context);
    }
}
