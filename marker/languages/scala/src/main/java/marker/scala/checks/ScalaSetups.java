package marker.scala.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marker.engine.language.Compiler;
import marker.engine.language.Item;
import marker.engine.language.Trimming;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Solution;
import marker.jvm.JvmSetups;
import marker.protocol.code.Problem;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.protocol.code.Syntax;
import marker.scala.suites.ScalaTrimming;
import marker.scala.syntax.ScalaHeader;
import marker.scala.syntax.ScalaLexer;

/** A set-up is the members of an object. */
final class ScalaSetups implements JvmSetups {
    private static final String OPENING = "object Setup {\n";
    private static final Set<String> GENERATORS =
            Set.of("int long double bool char string list vector set map tuple option pick oneOf anyOf sample recursive"
                    .split(" "));

    /** Values are made lazy, so that one which a student's code breaks costs only the checks that use it. */
    @Override
    public List<Item> statementsOf(Code code, Compiler compiler) {
        List<Item> items = new ArrayList<>();
        for (Statement statement : parse(code, compiler)) {
            Code own = code.slice(
                    statement.span().start() - OPENING.length(),
                    Math.min(code.text().length(), statement.span().end() - OPENING.length()));
            if (statement.kind() == Statement.Kind.EXPRESSION) {
                throw own.error("only definitions and imports are allowed here; give this value a name with `val`");
            }
            String text = new EditedText(
                            own.text(),
                            new ScalaHeader(own.text(), new Span(0, own.text().length()))
                                    .madeLazy().stream().toList())
                    .text();
            boolean implicit = ScalaLexer.tokens(text).stream().limit(2).anyMatch(token -> token.is("given"));
            items.add(new Item(implicit ? List.of() : statement.names(), text, List.of(new Item.Origin(own, 0))));
        }
        return items;
    }

    static List<Statement> parse(Code code, Compiler compiler) {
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

    @Override
    public Optional<String> generatorImport(String name) {
        String support = "import _root_.marker.probe.support.";
        return name.equals("Gen")
                ? Optional.of(support + name)
                : Optional.of(support + "Generators." + name).filter(any -> GENERATORS.contains(name));
    }

    @Override
    public String typeOfInput(Binding input, String typeInTheReference, Solution reference) {
        return reference.scope().plain(typeInTheReference);
    }

    @Override
    public String definitionOf(String name, String code) {
        return "lazy val " + name + " = " + code;
    }

    @Override
    public String memberFor(Binding input) {
        return "val `" + input.name() + "` = {\n" + input.code().text() + "\n}";
    }

    @Override
    public String opening(String holder) {
        return "object " + holder + " {";
    }

    @Override
    public Trimming trimming() {
        return new ScalaTrimming();
    }
}
