package marker.engine.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.compiler.Problem;
import marker.compiler.Span;
import marker.compiler.Statement;
import marker.compiler.Syntax;
import marker.engine.assignment.Binding;
import marker.engine.assignment.Check;
import marker.engine.assignment.Code;
import marker.engine.assignment.Part;
import marker.engine.checks.Item;
import marker.engine.checks.Items;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Header;
import marker.engine.syntax.Lexer;
import marker.engine.toolchain.Compiler;
import org.jspecify.annotations.Nullable;

/** All of a part's code as items, for compiling against the reference. */
final class SchemeItems {
    private static final String OPENING = "object Setup {\n";

    private final Part part;
    private final Compiler compiler;
    private final boolean scala3;
    private final List<Item> setup;
    private final List<Item> judgeSetup;

    SchemeItems(Part part, Compiler compiler) {
        this.part = part;
        this.compiler = compiler;
        this.scala3 = part.language().isScala3();
        this.setup = statementsOf(part.setup());
        this.judgeSetup = statementsOf(part.judges());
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
        return setup;
    }

    List<Item> judgeSetup() {
        return judgeSetup;
    }

    List<Item> judges() {
        List<Check> checks = part.checks();
        return IntStream.range(0, checks.size())
                .boxed()
                .flatMap(number -> Stream.ofNullable(checks.get(number).judge())
                        .map(judge -> Items.judge(number, checks.get(number), judge, scala3)))
                .toList();
    }

    List<Item> all() {
        List<Item> items = new ArrayList<>(setup);
        items.addAll(judgeSetup);
        items.addAll(judges());
        for (int number = 0; number < part.inputs().size(); number++) {
            Binding input = part.inputs().get(number);
            items.add(Items.computedInput(input));
            items.add(Items.method(
                    inputMethod(number),
                    List.of(),
                    new Code(
                            "`" + input.name() + "`",
                            input.code().file(),
                            input.code().line()),
                    scala3));
        }
        List<Check> checks = part.checks();
        for (int number = 0; number < checks.size(); number++) {
            Check check = checks.get(number);
            items.add(Items.method(Items.checkMethod(number), check.draws(), check.call(), scala3));
            if (check.expect() != null) {
                items.add(Items.method(expectMethod(number), check.draws(), check.expect(), scala3));
            }
            for (int alternative = 0; alternative < check.accept().size(); alternative++) {
                items.add(Items.method(
                        acceptMethod(number, alternative),
                        check.draws(),
                        check.accept().get(alternative),
                        scala3));
            }
        }
        return items;
    }

    /** A syntax error is noticed in whatever follows it, so each piece of code is tried by itself. */
    void requireEachToParse() {
        all().stream()
                .flatMap(item -> item.origins().stream())
                .map(Item.Origin::code)
                .distinct()
                .forEach(this::parse);
    }

    /** Values are made lazy, so that one which a student's code breaks costs only the checks that use it. */
    private List<Item> statementsOf(@Nullable Code code) {
        List<Item> items = new ArrayList<>();
        for (Statement statement : code == null ? List.<Statement>of() : parse(code)) {
            Code own = requireNonNull(code)
                    .slice(
                            statement.span().start() - OPENING.length(),
                            Math.min(code.text().length(), statement.span().end() - OPENING.length()));
            if (statement.kind() == Statement.Kind.EXPRESSION) {
                throw own.error("only definitions and imports may stand here; give this value a name with `val`");
            }
            String text = new EditedText(
                            own.text(),
                            new Header(own.text(), new Span(0, own.text().length()))
                                    .madeLazy().stream().toList())
                    .text();
            boolean implicit = Lexer.tokens(text).stream().limit(2).anyMatch(token -> token.is("given"));
            items.add(new Item(implicit ? List.of() : statement.names(), text, List.of(new Item.Origin(own, 0))));
        }
        return items;
    }

    private List<Statement> parse(Code code) {
        Syntax syntax = compiler.parse(OPENING + code.text() + "\n}");
        if (!syntax.parses()) {
            Problem problem = syntax.problems().get(0);
            int offset = Math.max(0, Math.min(code.text().length(), problem.offset() - OPENING.length()));
            throw code.slice(offset, offset)
                    .error(
                            "this is not valid Scala: " + problem.message()
                                    + "\nYAML cuts code short at ` #`, and at a comma inside `{ }` or `[ ]`; single quotes prevent that.");
        }
        return syntax.statements().get(0).members();
    }
}
