package marker.benchmark.grader;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.benchmark.cohort.Solution;
import marker.common.AtomicFiles;
import marker.engine.AssignmentMarker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Check;
import marker.engine.assignment.Part;
import marker.engine.compare.Comparer;
import marker.engine.key.PartKey;
import marker.engine.language.ChecksWriter;
import marker.engine.syntax.Code;
import marker.engine.toolchain.CompilerPool;
import marker.engine.toolchain.ResidentCompiler;
import marker.engine.toolchain.SandboxedTools;
import marker.jvm.toolchain.JvmToolchain;
import marker.jvm.toolchain.ToolchainFolder;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Compilation;
import marker.protocol.code.Source;
import marker.protocol.value.DataReader;
import marker.protocol.value.DataWriter;
import marker.protocol.value.ValueCodec;
import marker.sandbox.SandboxChoice;

/** Scala 3's compiler from the command line, and a scheme's own checks with the inputs that the marker draws. */
public final class ScalaGrader implements Grader {
    private final SandboxedTools tools = new SandboxedTools(SandboxChoice.AUTO, step -> {});
    private final Part part;
    private final PartKey key;
    private final CompilerPool compilers;
    private final ToolchainFolder toolchain;
    private final String libraryPath;
    private final Path checks;
    private final Path plan;
    private final Path runner;

    public ScalaGrader(Assignment assignment, Path folder) throws IOException {
        part = assignment.parts().get(0);
        key = AssignmentMarker.open(assignment, tools).key().parts().get(0);
        compilers = tools.compilers(part.language());
        toolchain = ((JvmToolchain) compilers.toolchain()).folder();
        libraryPath = toolchain.libraryPath(toolchain.folder().toString());
        runner = CheckRunnerJar.in(folder);
        checks = Files.writeString(folder.resolve("Checks.scala"), checksSource());
        plan = Files.write(folder.resolve("plan.bin"), planOf(assignment.fixturesByUrl()));
    }

    @Override
    public List<String> compiler(Path source, Path classes) {
        return List.of(
                "-cp",
                toolchain.jars().stream()
                        .map(jar -> toolchain.folder().resolve(jar).toString())
                        .collect(joining(File.pathSeparator)),
                "dotty.tools.dotc.Main",
                "-nowarn",
                "-Ximport-suggestion-timeout:0",
                "-classpath",
                libraryPath,
                "-d",
                classes.toString(),
                source.toString(),
                checks.toString());
    }

    @Override
    public List<String> tester(Path classes) {
        return List.of(
                "-Xss64m",
                "-cp",
                libraryPath + File.pathSeparator + runner,
                CheckRunner.class.getName(),
                plan.toString(),
                classes.toString(),
                valuesOf(classes).toString());
    }

    @Override
    public boolean passed(Path classes, int exitStatus) throws IOException {
        DataReader values = new DataReader(Files.readAllBytes(valuesOf(classes)));
        for (int number = 0; number < key.checks().size(); number++) {
            Check check = part.checks().get(number);
            for (PartKey.CaseKey answer : key.checks().get(number).cases()) {
                if (!Comparer.agree(answer.expected(), ValueCodec.read(values), check.comparison())) {
                    return false;
                }
            }
        }
        return exitStatus == 0;
    }

    @Override
    public void compileResident(Solution solution) {
        compile(List.of(new Source(solution.fileName(), solution.text())));
    }

    @Override
    public boolean build(Solution solution, Path classes) throws IOException {
        Compilation compilation = compile(List.of(
                new Source(solution.fileName(), solution.text()),
                new Source("Checks.scala", Files.readString(checks))));
        for (BinaryFile file : compilation.files()) {
            AtomicFiles.write(classes.resolve(file.path()), file.bytes());
        }
        return compilation.succeeded();
    }

    @Override
    public void close() {
        tools.close();
    }

    private Compilation compile(List<Source> sources) {
        try (ResidentCompiler compiler = compilers.borrowFor(List.of())) {
            return compiler.compile(sources);
        }
    }

    /** As in most graders, the inputs come from the student's own functions. */
    private String checksSource() {
        StringBuilder source = new StringBuilder(
                "import marker.probe.support.{Gen, Generators}\nobject Checks {\nimport " + key.object() + ".*\n");
        key.setup().forEach(statement -> source.append(statement).append('\n'));
        part.code().inputs().forEach(input -> source.append("lazy val " + input.name() + " = " + block(input.code())));
        for (int number = 0; number < part.checks().size(); number++) {
            Check check = part.checks().get(number);
            source.append("def " + ChecksWriter.checkMethod(number) + "(draws: marker.probe.Draws): Any = {\n");
            check.draws()
                    .forEach(draw -> source.append("val " + draw.name() + " = Gen.draw(draws, Gen.lift {\n"
                            + "import Generators.*\n" + draw.code().text() + "\n});\n"));
            source.append(block(check.call())).append("}\n");
        }
        return source.append("}\n").toString();
    }

    private static String block(Code code) {
        return "{\n" + code.text() + "\n}\n";
    }

    private byte[] planOf(Map<String, byte[]> fixtures) {
        DataWriter out = new DataWriter().number(fixtures.size());
        fixtures.forEach((url, content) -> out.text(url).bytes(content));
        out.number(key.checks().size());
        for (int number = 0; number < key.checks().size(); number++) {
            PartKey.CheckKey check = key.checks().get(number);
            out.text(ChecksWriter.checkMethod(number))
                    .number(check.seed())
                    .number(part.checks().get(number).cases())
                    .number(check.cases().size());
            check.cases().forEach(answer -> out.number(answer.index()));
        }
        return out.toBytes();
    }

    private static Path valuesOf(Path classes) {
        return classes.resolveSibling("values.bin");
    }
}
