package marker.engine.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.assignment.Check;
import marker.engine.assignment.Part;
import marker.engine.language.Calls;
import marker.engine.language.ChecksFile;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Compiler;
import marker.engine.language.Item;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import marker.protocol.code.Problem;

/** All of a part's code as items, for compiling against the reference. */
final class SchemeItems {
    private final Part part;
    private final Calls calls;
    private final Compiler compiler;
    private final List<Item> setup;
    private final List<Item> judgeSetup;
    private final Set<String> generatorImports = new TreeSet<>();

    SchemeItems(Part part, Calls calls, Compiler compiler) {
        this.part = part;
        this.compiler = compiler;
        this.calls = calls;
        this.setup = statementsOf(part.code().setup());
        this.judgeSetup = statementsOf(part.code().judges());
    }

    static String inputMethod(int input) {
        return "input_" + input;
    }

    static String expectMethod(int check) {
        return "expect_" + check;
    }

    static String acceptMethod(int check, int alternative) {
        return "accept_" + check + "_" + alternative;
    }

    List<Item> setup() {
        return Stream.concat(generatorImports.stream().map(Item::of), setup.stream())
                .toList();
    }

    /** Imports each name of the generators' that a set-up's statement could not find. False if none is new. */
    boolean importGenerators(ChecksFile file, List<Problem> problems) {
        return generatorImports.addAll(problems.stream()
                .filter(problem -> ChecksFile.isNamed(problem.file()))
                .flatMap(problem -> file.at(problem.offset()).stream())
                .flatMap(place ->
                        part.language().grammar().tokens(place.item().code().substring(place.offset())).stream()
                                .limit(1))
                .filter(name -> setup.stream().anyMatch(item -> mentions(item, name.text())))
                .flatMap(name -> calls.setups().orElseThrow().generatorImport(name.text()).stream())
                .toList());
    }

    private boolean mentions(Item item, String word) {
        return part.language().grammar().tokens(item.code()).stream().anyMatch(token -> token.is(word));
    }

    List<Item> judgeSetup() {
        return judgeSetup;
    }

    List<Item> judges(ChecksWriter writer) {
        List<Check> checks = part.checks();
        return IntStream.range(0, checks.size())
                .boxed()
                .flatMap(number -> Stream.ofNullable(checks.get(number).judge())
                        .map(judge -> judge(writer, number, checks.get(number), judge)))
                .toList();
    }

    /** The call only gives the judge's values their type, and output is a text. */
    private Item judge(ChecksWriter writer, int number, Check check, Code judge) {
        return writer.judge(
                number,
                check.isCode() ? check.draws() : List.of(),
                check.command() == null && !check.behaviour().watch().output()
                        ? check.call()
                        : new Code(calls.literalOf(""), judge.file(), judge.line()),
                judge);
    }

    /** {@code voidChecks} are the numbers of the checks that are known to end in a void call. */
    List<Item> methods(ChecksWriter writer, Set<Integer> voidChecks) {
        List<Item> items = new ArrayList<>();
        for (int number = 0; number < part.code().inputs().size(); number++) {
            items.add(
                    writer.inputMethod(inputMethod(number), part.code().inputs().get(number)));
        }
        List<Check> checks = part.checks();
        for (int number = 0; number < checks.size(); number++) {
            Check check = checks.get(number);
            if (check.isCode()) {
                items.add(writer.check(
                        ChecksWriter.checkMethod(number),
                        check.draws(),
                        check.call(),
                        check.behaviour().watch(),
                        voidChecks.contains(number)));
            }
            if (check.expect() != null && check.command() == null) {
                items.add(writer.method(expectMethod(number), check.draws(), check.expect()));
            }
            for (int alternative = 0; alternative < check.accept().size(); alternative++) {
                items.add(writer.method(
                        acceptMethod(number, alternative),
                        check.draws(),
                        check.accept().get(alternative)));
            }
        }
        items.addAll(judges(writer));
        return items;
    }

    /** A compiler may notice a syntax error only in whatever follows it, so each piece of code is tried by itself. */
    void requireEachToParse(List<Item> methods) {
        Stream.concat(
                        part.code().inputs().stream().map(Binding::code),
                        methods.stream()
                                .flatMap(item -> item.origins().stream())
                                .map(Item.Origin::code))
                .distinct()
                .forEach(code -> calls.requireToParse(code, compiler));
    }

    private List<Item> statementsOf(Optional<Code> code) {
        return code.map(given -> calls.setups().orElseThrow().statementsOf(given, compiler))
                .orElse(List.of());
    }
}
