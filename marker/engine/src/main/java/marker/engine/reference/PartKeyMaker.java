package marker.engine.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.Spelling;
import marker.compiler.ClassFile;
import marker.compiler.Compilation;
import marker.compiler.Member;
import marker.compiler.Problem;
import marker.compiler.Statement;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Binding;
import marker.engine.assignment.Check;
import marker.engine.assignment.Code;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.checks.ChecksFile;
import marker.engine.checks.ChecksWriter;
import marker.engine.checks.Item;
import marker.engine.compare.Yardstick;
import marker.engine.key.PartKey;
import marker.engine.key.SuiteKey;
import marker.engine.prepare.Rendering;
import marker.engine.run.Program;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Header;
import marker.engine.syntax.SourceFile;
import marker.engine.toolchain.Compiler;
import marker.engine.toolchain.Toolchain;
import marker.probe.value.Value;
import marker.sandbox.Sandbox;

/** Makes one part's key, and stops at the first fault of the scheme or the reference, naming its line. */
final class PartKeyMaker {
    private final Assignment assignment;
    private final Part part;
    private final Sandbox sandbox;
    private final Toolchain toolchain;
    private final Compiler compiler;
    private final Reference reference;
    private final Rendering rendering;
    private final SchemeItems items;
    private final List<Check> checks;

    PartKeyMaker(Assignment assignment, Part part, Sandbox sandbox, Toolchain toolchain, Compiler compiler) {
        this.assignment = assignment;
        this.part = part;
        this.sandbox = sandbox;
        this.toolchain = toolchain;
        this.compiler = compiler;
        this.reference = Reference.of(assignment, part, compiler);
        this.rendering = reference.rendering();
        this.items = new SchemeItems(part, reference, compiler);
        this.checks = part.checks();
    }

    PartKey make() {
        ChecksWriter writer = items.writer(new ChecksWriter.Shared(
                Stream.concat(items.setup().stream(), items.judgeSetup().stream())
                        .toList(),
                part.inputs(),
                List.of()));
        List<Item> methods = items.methods(writer);
        ChecksFile file = writer.file(methods, Set.of());
        Compilation compilation = compile(file, methods);
        Needs needs = new Needs(file, methods, compilation, part);
        List<String> calls = IntStream.range(0, checks.size())
                .mapToObj(ChecksWriter::checkMethod)
                .toList();
        List<String> judges =
                items.judges(writer).stream().map(judge -> judge.names().get(0)).toList();
        requireNoStaffCodeIn(needs);
        Program program = Program.of(toolchain, compilation.classes(), assignment)
                .forPart(
                        assignment,
                        part,
                        reference.files().stream().map(SourceFile::source).toList(),
                        List.of());
        List<String> inputsInUse =
                needs.inputsOf(Stream.concat(calls.stream(), judges.stream()).toList());
        List<PartKey.InputKey> inputs;
        List<PartKey.CheckKey> answers = new ArrayList<>();
        try (ReferenceRun first = new ReferenceRun(sandbox, program, assignment, part, rendering);
                ReferenceRun second = new ReferenceRun(sandbox, program, assignment, part, rendering)) {
            inputs = IntStream.range(0, part.inputs().size())
                    .filter(number ->
                            inputsInUse.contains(part.inputs().get(number).name()))
                    .mapToObj(number -> inputKey(number, first, second, file, compilation))
                    .toList();
            for (Task task : part.tasks()) {
                task.checks().forEach(check -> answers.add(checkKey(answers.size(), task, first, second, needs)));
            }
        }
        List<ClassFile> judgeFiles = judges.isEmpty()
                ? List.of()
                : compileJudges(needs.itemsOf(judges), inputs).files();
        Map<Boolean, List<ClassFile>> byOrigin = judgeFiles.stream()
                .filter(compiled -> compiled.path().endsWith(".class"))
                .collect(Collectors.partitioningBy(compiled -> ChecksFile.made(compiled.path())));
        return new PartKey(
                reference.objectName(),
                signatures(answers, compilation),
                part.language().isJava() ? reference.javaTypes() : otherNames(needs.symbolsOf(calls)),
                needed(items.setup(), needs.itemsOf(calls)).map(Item::code).toList(),
                inputs,
                answers,
                requireNonNull(byOrigin.get(true)),
                part.language().isScala() && needs.symbolsOf(judges).isEmpty()
                        ? List.of()
                        : requireNonNull(byOrigin.get(false)),
                SuiteKey.NONE);
    }

    private PartKey.InputKey inputKey(
            int number, ReferenceRun first, ReferenceRun second, ChecksFile file, Compilation compilation) {
        Binding input = part.inputs().get(number);
        Value value = first.input(number, input);
        requireSame(
                input.code(),
                input.name(),
                value,
                second.input(number, input),
                new Yardstick(Check.of(input.code(), false), part.language()));
        String holder = part.language().isJava() ? SchemeItems.inputMethod(number) : input.name();
        String type = compilation.members().stream()
                .filter(member -> member.name().equals(input.name())
                        && file.itemNameOf(member.owner() + "." + member.name()).equals(Optional.of(holder)))
                .findFirst()
                .orElseThrow()
                .resultType();
        String plain = rendering.inAuthorsTerms(
                part.language().isJava()
                        ? JavaInputs.typeAsSent(type, input, reference.javaTypes())
                        : reference.scope().plain(type));
        return new PartKey.InputKey(input.name(), input.code().text(), plain, !plain.equals(type), value);
    }

    private PartKey.CheckKey checkKey(int number, Task task, ReferenceRun first, ReferenceRun second, Needs needs) {
        Check check = checks.get(number);
        long seed = check.seed(assignment.seed(), assignment.mode());
        List<PartKey.CaseKey> cases = first.cases(number, check, task, seed);
        List<PartKey.CaseKey> again = second.cases(number, check, task, seed);
        if (!cases.stream()
                .map(PartKey.CaseKey::call)
                .toList()
                .equals(again.stream().map(PartKey.CaseKey::call).toList())) {
            throw check.draws()
                    .get(0)
                    .code()
                    .error("these inputs differ from run to run; take all randomness from the generators");
        }
        for (int i = 0; i < cases.size(); i++) {
            requireSame(
                    check.call(),
                    cases.get(i).call(),
                    cases.get(i).expected(),
                    again.get(i).expected(),
                    new Yardstick(check, part.language()));
        }
        List<String> own = List.of(ChecksWriter.checkMethod(number));
        List<String> functions = needs.symbolsOf(own).stream()
                .flatMap(symbol -> functionNamed(symbol).stream())
                .map(Definition::name)
                .distinct()
                .toList();
        return new PartKey.CheckKey(
                seed, functions, needs.inputsOf(own), needs.inputsOf(List.of(ChecksWriter.judgeMethod(number))), cases);
    }

    private static void requireSame(Code code, String call, Value first, Value second, Yardstick yardstick) {
        if (yardstick.difference(first, second).isPresent()) {
            throw code.error("the reference is not deterministic: " + call + " gave " + yardstick.show(first)
                    + " and then " + yardstick.show(second) + "; remove the randomness, time or state behind it");
        }
    }

    private void requireNoStaffCodeIn(Needs needs) {
        for (int number = 0; number < checks.size(); number++) {
            Set<String> used = needs.itemsOf(List.of(ChecksWriter.checkMethod(number)));
            Optional<String> staffOnly = items.judgeSetup().stream()
                    .flatMap(item -> item.names().stream())
                    .filter(used::contains)
                    .findFirst();
            if (staffOnly.isPresent()) {
                throw checks.get(number)
                        .call()
                        .error(
                                "`" + staffOnly.get()
                                        + "` is in the judges' file, which student code never meets; move it to `setup` if it holds no solution");
            }
        }
    }

    private List<PartKey.Signature> signatures(List<PartKey.CheckKey> answers, Compilation compilation) {
        Map<String, PartKey.Signature> signatures = new LinkedHashMap<>();
        for (int task = 0; task < part.tasks().size(); task++) {
            for (PartKey.CheckKey answer : answers.subList(part.firstCheckOf(task), part.firstCheckOf(task + 1))) {
                for (String name : answer.functions()) {
                    signatures.putIfAbsent(name, signature(name, task, compilation));
                }
            }
        }
        for (Task task : part.tasks()) {
            task.tailRecursive().stream()
                    .filter(name -> reference.scope().definitionsOf(name.text()).isEmpty())
                    .findFirst()
                    .ifPresent(name -> {
                        throw name.error("the reference has no function `" + name.text() + "`; "
                                + Spelling.advice(name.text(), signatures.keySet()));
                    });
        }
        return List.copyOf(signatures.values());
    }

    private PartKey.Signature signature(String name, int task, Compilation compilation) {
        Definition definition = reference.scope().definitionsOf(name).get(0);
        Member member = compilation.members().stream()
                .filter(candidate -> candidate.name().equals(name)
                        && candidate.owner().equals(reference.scope().holder().fullName()))
                .findFirst()
                .orElseThrow();
        Header header = definition.header();
        String resultType = reference.scope().plain(member.resultType());
        String declaration = part.language().isJava()
                ? definition.declaration()
                : (definition.is(Statement.Kind.DEF) ? "def" : "lazy val")
                        + header.signature()
                        + (header.hasResultType() ? "" : ": " + resultType);
        return new PartKey.Signature(
                name,
                declaration,
                member.parameters().stream()
                        .map(parameter -> reference.scope().plain(parameter.type()))
                        .toList(),
                resultType,
                task);
    }

    private Optional<Definition> functionNamed(String symbol) {
        return reference.scope().holder().members().stream()
                .filter(member -> member.isTerm()
                        && member.names().size() == 1
                        && member.fullName().equals(symbol))
                .findFirst();
    }

    /** The reference's types, objects and enum cases among those symbols. */
    private List<String> otherNames(Set<String> symbols) {
        return reference.files().stream()
                .flatMap(file -> file.root().all())
                .filter(definition -> definition.is(
                        Statement.Kind.OBJECT,
                        Statement.Kind.CLASS,
                        Statement.Kind.ENUM,
                        Statement.Kind.ENUM_CASE,
                        Statement.Kind.TYPE))
                .filter(definition -> !reference.scope().holder().ancestry().contains(definition))
                .flatMap(definition -> definition.names().stream()
                        .filter(name -> symbols.stream().anyMatch(symbol -> ("." + symbol).endsWith("." + name))))
                .distinct()
                .toList();
    }

    /** Apart from the checks, so that what a kit ships holds no more than its judges need. */
    private Compilation compileJudges(Set<String> wanted, List<PartKey.InputKey> inputs) {
        ChecksWriter writer = items.writer(new ChecksWriter.Shared(
                Stream.concat(needed(items.setup(), wanted), needed(items.judgeSetup(), wanted))
                        .toList(),
                List.of(),
                inputs));
        List<Item> judges = items.judges(writer);
        return compile(writer.file(judges, Set.of()), judges);
    }

    private static Stream<Item> needed(List<Item> statements, Set<String> wanted) {
        return statements.stream()
                .filter(item -> item.names().isEmpty() || item.names().stream().anyMatch(wanted::contains));
    }

    private Compilation compile(ChecksFile file, List<Item> methods) {
        Compilation compilation = compiler.compile(rendering.sourcesWith(List.of(file.source())));
        reference.requireToCompile(compilation, assignment.folder());
        if (!compilation.succeeded()) {
            items.requireEachToParse(methods);
            Problem problem = compilation.problems().get(0);
            Code code = file.at(problem.offset())
                    .flatMap(place -> place.item().codeAt(place.offset()))
                    .orElse(new Code("", assignment.file(), part.line()));
            throw code.error(
                    "this does not compile against the reference: " + rendering.inAuthorsTerms(problem.message()));
        }
        return compilation;
    }
}
