package marker.engine.syntax;

import java.util.List;
import java.util.stream.Stream;

/** A reference solution or a submission, parsed. */
public record Solution(List<SourceFile> files, Scope scope) {
    public Stream<Definition> definitions() {
        return files.stream().flatMap(file -> file.root().all());
    }
}
