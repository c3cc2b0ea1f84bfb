package marker.compiler.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import marker.compiler.Bridge;
import marker.protocol.code.Compilation;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;
import marker.protocol.code.Syntax;

/** Each compilation is a task of its own, so only the open library jars pass from one submission to the next. */
public final class JavaBridge implements Bridge {
    /** The system property that names the Java release to compile for. */
    public static final String RELEASE = "marker.release";

    private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager libraries = javac.getStandardFileManager(null, Locale.ROOT, UTF_8);
    // With no annotation processing, no student's code ever runs in this process.
    private final List<String> options = new ArrayList<>(
            List.of("-proc:none", "-g", "-parameters", "-nowarn", "-Xmaxerrs", "1000", "--should-stop=ifError=FLOW"));

    public JavaBridge(String classPath) throws IOException {
        libraries.setLocation(
                StandardLocation.CLASS_PATH,
                Stream.of(classPath.split(File.pathSeparator, -1))
                        .map(File::new)
                        .toList());
        libraries.setLocation(StandardLocation.SOURCE_PATH, List.of());
        String own = String.valueOf(Runtime.version().feature());
        String release = System.getProperty(RELEASE, own);
        if (!release.equals(own)) {
            options.addAll(List.of("--release", release));
        }
    }

    @Override
    public Syntax parse(String text) {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task = task(List.of(new Source("Parsed.java", text)), new MemoryFiles(libraries), diagnostics);
        try {
            CompilationUnitTree unit = task.parse().iterator().next();
            List<Problem> problems = problemsIn(diagnostics);
            if (!problems.isEmpty()) {
                return new Syntax(problems, List.of(), List.of());
            }
            JavaOutline outline = new JavaOutline(unit, Trees.instance(task).getSourcePositions(), text.length());
            return new Syntax(problems, outline.statements(), outline.constructs());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Compilation compile(List<Source> sources) {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        MemoryFiles output = new MemoryFiles(libraries);
        JavacTask task = task(sources, output, diagnostics);
        try {
            List<CompilationUnitTree> units = new ArrayList<>();
            task.parse().forEach(units::add);
            if (!problemsIn(diagnostics).isEmpty()) {
                return new Compilation(problemsIn(diagnostics), List.of(), List.of(), List.of());
            }
            task.analyze();
            if (!problemsIn(diagnostics).isEmpty()) {
                return new Compilation(
                        problemsIn(diagnostics), List.of(), List.of(), new Unimplemented(task).in(units, diagnostics));
            }
            JavaFacts facts = new JavaFacts(task, units);
            task.generate();
            List<Problem> late = problemsIn(diagnostics);
            return late.isEmpty()
                    ? new Compilation(late, output.written(), facts.uses(), facts.members())
                    : new Compilation(late, List.of(), List.of(), List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JavacTask task(List<Source> sources, MemoryFiles files, DiagnosticCollector<JavaFileObject> diagnostics) {
        return (JavacTask) javac.getTask(
                java.io.Writer.nullWriter(),
                files,
                diagnostics,
                options,
                null,
                sources.stream().map(MemoryFiles::source).toList());
    }

    private static List<Problem> problemsIn(DiagnosticCollector<JavaFileObject> diagnostics) {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> new Problem(
                        error.getSource() == null ? "" : error.getSource().getName(),
                        (int) error.getPosition(),
                        error.getMessage(Locale.ROOT)))
                .toList();
    }
}
