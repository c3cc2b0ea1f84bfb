package marker.jvm.suites;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.engine.key.SuiteKey;
import marker.engine.language.Compiler;
import marker.engine.language.Harness;
import marker.engine.language.Suites;
import marker.engine.language.TestFiles;
import marker.engine.language.TestTiming;
import marker.engine.language.WorkingCopy;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.protocol.code.Compilation;
import marker.protocol.code.Statement;
import marker.protocol.code.Use;
import marker.protocol.wire.TestEvent;

/** Test classes, compiled with the submission and run by the JUnit Platform Launcher. */
public abstract class JvmSuites implements Suites {
    private final TestSyntax syntax;

    protected JvmSuites(TestSyntax syntax) {
        this.syntax = syntax;
    }

    @Override
    public TestFiles files() {
        return new JvmTestFiles();
    }

    @Override
    public TestTiming timing() {
        return new JvmTestTiming();
    }

    @Override
    public List<Definition> runnableIn(List<SourceFile> files) {
        return topLevelOf(files).filter(type -> type.is(Statement.Kind.CLASS)).toList();
    }

    @Override
    public Harness harnessFor(WorkingCopy copy, Compiler compiler) {
        return new SuiteHarness(copy, compiler, syntax);
    }

    @Override
    public Description describe(TestEvent.Started test, Definition runnable, List<SourceFile> files) {
        boolean isGathered = test.id().startsWith("[engine:junit-vintage]")
                && !(test.className() + "$").startsWith(runnable.fullName() + "$");
        // A nested class that is inherited belongs to the class that inherits it.
        int nesting = test.className().indexOf('$');
        String asRun = nesting < 0 || isGathered
                ? test.className()
                : runnable.fullName() + test.className().substring(nesting);
        return new Description(
                asRun.substring(asRun.lastIndexOf('.') + 1).replace('$', '.') + ": " + test.name(),
                List.of(test.className(), asRun),
                isGathered,
                new TestSites(files, syntax).siteOf(test, runnable));
    }

    @Override
    public List<String> borrowedBy(List<SourceFile> files, Map<String, String> texts, Compilation compilation) {
        List<String> own = topLevelOf(files).map(Definition::fullName).toList();
        Map<Boolean, List<Use>> byOwner = compilation.uses().stream()
                .filter(use -> use.written()
                        && texts.containsKey(use.file())
                        && SuiteFile.isBare(requireNonNull(texts.get(use.file())), use.offset()))
                .collect(Collectors.partitioningBy(
                        use -> use.own() && own.stream().noneMatch(use::isWithin)));
        Set<String> ofTheReference =
                requireNonNull(byOwner.get(true)).stream().map(Use::name).collect(toSet());
        // A course may keep an interface for its students among the tests.
        Stream<String> testsOnly = own.stream()
                .filter(type -> compilation.uses().stream()
                        .noneMatch(use -> !texts.containsKey(use.file()) && use.isWithin(type)))
                .map(type -> SuiteKey.TESTS_ONLY + type);
        return Stream.concat(
                        Stream.concat(own.stream(), testsOnly),
                        requireNonNull(byOwner.get(false)).stream()
                                .filter(use -> !ofTheReference.contains(use.name())
                                        && !use.name().equals("<init>"))
                                .map(Use::symbol))
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<Definition> topLevelOf(List<SourceFile> files) {
        return files.stream().flatMap(file -> file.root().all()).filter(Definition::isTopLevel);
    }
}
