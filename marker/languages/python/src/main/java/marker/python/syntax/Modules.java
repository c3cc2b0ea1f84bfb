package marker.python.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marker.common.Graphs;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;

/** How files name each other. */
public final class Modules {
    public static final String ENDING = ".py";
    public static final String PACKAGE_FILE = "__init__.py";

    private Modules() {}

    /** With its slash, or empty. */
    public static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** The file's name without its ending. */
    public static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", "");
    }

    /** Whether the file at that place can be imported by that dotted name, from some folder. */
    public static boolean mayBeCalled(String place, String module) {
        String path = "/" + module.replace('.', '/');
        return ("/" + place).endsWith(path + ENDING) || ("/" + place).endsWith(path + "/" + PACKAGE_FILE);
    }

    /** The object that the parser puts round a file's statements. */
    public static Optional<Definition> in(SourceFile file) {
        return file.root().all().filter(Definition::isSingleton).findFirst();
    }

    /** The {@code starts} and the files that they import, in the order of {@code all}. Of two with one name, the nearer counts. */
    public static List<SourceText> reachable(List<SourceText> all, List<SourceText> starts) {
        Set<SourceText> reached =
                all.size() == starts.size() ? Set.copyOf(all) : Graphs.reachable(starts, file -> importedBy(file, all));
        return all.stream().filter(reached::contains).toList();
    }

    private static List<SourceText> importedBy(SourceText file, List<SourceText> all) {
        List<SourceText> found = new ArrayList<>();
        for (String name : namesImportedBy(file)) {
            all.stream()
                    .filter(other -> mayBeCalled(other.place(), name))
                    .min(Comparator.comparingInt(other -> distance(file.place(), other.place())))
                    .ifPresent(found::add);
        }
        all.stream()
                .filter(other ->
                        other.fileName().equals(PACKAGE_FILE) && file.place().startsWith(folderOf(other.place())))
                .forEach(found::add);
        return found;
    }

    /** Each dotted name that may be a module. A text in quotes may be one too, since a module can be imported by its name. */
    private static Set<String> namesImportedBy(SourceText file) {
        Set<String> names = new LinkedHashSet<>();
        for (List<Token> line : PythonLexer.logicalLines(file.text(), file.tokens())) {
            Import.allIn(line).forEach(each -> names.addAll(each.modules()));
            if (line.stream().anyMatch(token -> token.text().matches("import_module|__import__"))) {
                line.stream()
                        .filter(token -> token.text().matches("[\"'][\\w.]+[\"']"))
                        .forEach(token -> names.add(token.text().replaceAll("^[\"']\\.*|[\"']$", "")));
            }
        }
        return names;
    }

    private static int distance(String path, String other) {
        List<String> from = List.of(folderOf(path).split("/", -1));
        List<String> to = List.of(folderOf(other).split("/", -1));
        int shared = 0;
        while (shared < Math.min(from.size(), to.size()) - 1 && from.get(shared).equals(to.get(shared))) {
            shared++;
        }
        return from.size() + to.size() - 2 * shared;
    }
}
