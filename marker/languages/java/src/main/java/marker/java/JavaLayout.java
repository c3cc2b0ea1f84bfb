package marker.java;

import java.util.List;
import java.util.Optional;
import marker.engine.syntax.SourceText;
import marker.java.syntax.JavaUnit;
import marker.jvm.JvmLayout;

/** Java has a file for each class. */
final class JavaLayout extends JvmLayout {
    @Override
    public List<String> endings() {
        return List.of(".java");
    }

    @Override
    public List<String> typesOf(SourceText source) {
        return new JavaUnit(source).types();
    }

    @Override
    public Optional<FileReferences> fileReferences() {
        return Optional.of(JavaLayout::reachable);
    }

    private static List<SourceText> reachable(List<SourceText> all, List<SourceText> starts) {
        List<JavaUnit> units = all.stream().map(JavaUnit::new).toList();
        List<JavaUnit> given =
                units.stream().filter(unit -> starts.contains(unit.source())).toList();
        return JavaUnit.reachable(units, given).stream().map(JavaUnit::source).toList();
    }
}
