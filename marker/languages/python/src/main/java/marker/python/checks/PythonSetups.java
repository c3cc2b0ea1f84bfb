package marker.python.checks;

import java.util.List;
import marker.engine.language.Compiler;
import marker.engine.language.Item;
import marker.engine.language.Piece;
import marker.engine.language.Setups;
import marker.engine.language.Trimming;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.protocol.code.Statement;
import marker.protocol.code.Syntax;
import marker.python.syntax.PythonTrimming;

/** A set-up is the statements of a module. */
final class PythonSetups implements Setups {
    /** Statements need no holder, so only a comment names it. */
    private static final String OPENING = "# ";

    @Override
    public List<Item> statementsOf(Code code, Compiler compiler) {
        Syntax syntax = compiler.parse(code.text());
        syntax.problems().stream().findFirst().ifPresent(problem -> {
            int offset = Math.max(0, Math.min(problem.offset(), code.text().length()));
            throw code.slice(offset, offset).error("this has a syntax error: " + problem.message());
        });
        return syntax.statements().stream()
                .map(statement -> {
                    Code own = code.slice(
                            statement.span().start(), statement.span().end());
                    // What a loop or a call does cannot be told from the names that it sets, so it runs for every
                    // check.
                    List<String> names = statement.kind() == Statement.Kind.EXPRESSION ? List.of() : statement.names();
                    return new Item(names, own.text(), List.of(new Item.Origin(own, 0)));
                })
                .toList();
    }

    @Override
    public String typeOfInput(Binding input, String typeInTheReference, Solution reference) {
        return "";
    }

    @Override
    public String definitionOf(String name, String code) {
        return name + " = " + code;
    }

    @Override
    public String memberFor(Binding input) {
        return input.name() + " = (" + input.code().text() + "\n)";
    }

    @Override
    public String opening(String holder) {
        return OPENING + holder;
    }

    @Override
    public String closing() {
        return "";
    }

    @Override
    public boolean mayHold(String compiled, String name) {
        return compiled.contains(name);
    }

    @Override
    public Trimming trimming() {
        return new PythonTrimming() {
            @Override
            protected void addModule(Definition module, Piece file) {
                String holder = module.text().lines().findFirst().orElseThrow().substring(OPENING.length());
                addMembers(module, file.add(module.span(), Piece.Role.TYPE, List.of(holder)));
            }

            @Override
            public Labels labelsOf(Piece test) {
                throw new IllegalArgumentException("A set-up has no tests");
            }
        };
    }
}
