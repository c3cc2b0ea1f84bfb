package marker.scala.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.engine.key.PartKey;
import marker.engine.language.ChecksFile;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Item;
import marker.engine.syntax.Binding;
import marker.engine.syntax.CallArguments;
import marker.engine.syntax.Code;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Scope;
import marker.engine.syntax.Token;
import marker.jvm.toolchain.JvmExecution;
import marker.protocol.wire.Request;

/** The Scala for each kind of thing in a scheme. Every library name is spelt from the root, so no student's can hide it. */
public final class ScalaChecks implements ChecksWriter {
    private static final String PROBE = "_root_.marker.probe";
    private static final String GEN = PROBE + ".support.Gen";
    private static final String LAST_CALL = PROBE + ".LastCall";

    private final Shared shared;
    private final Scope scope;
    private final Predicate<Definition> isKept;
    private final boolean scala3;

    /** Of the solution's imports, the checks see those that are kept. */
    public ScalaChecks(Shared shared, Scope scope, Predicate<Definition> isKept, boolean scala3) {
        this.shared = shared;
        this.scope = scope;
        this.isKept = isKept;
        this.scala3 = scala3;
    }

    @Override
    public Item method(String name, List<Binding> draws, Code code) {
        List<Object> pieces = opening(name, draws);
        pieces.addAll(List.of("{\n", code, "\n}\n}"));
        return Item.joined(List.of(name), pieces);
    }

    @Override
    public Item check(String name, List<Binding> draws, Code call, Request.Watch watch, boolean isVoid) {
        List<Token> last = ScalaEnding.of(call.text());
        List<Object> pieces = opening(name, draws);
        List<Object> code = new ArrayList<>();
        int copied = 0;
        if (watch.exceptions() && !last.isEmpty()) {
            copied = last.get(0).start();
            code.addAll(List.of(call.slice(0, copied), LAST_CALL + ".begins(); "));
        }
        int position = 0;
        for (List<Token> argument : CallArguments.of(last)) {
            List<Token> value = ScalaEnding.valueOf(argument);
            String noting = LAST_CALL + ".argument(" + ++position + ", ";
            if (watch.arguments() && !value.isEmpty()) {
                int start = value.get(0).start();
                int end = value.get(value.size() - 1).end();
                code.addAll(List.of(call.slice(copied, start), noting, call.slice(start, end), ")"));
                copied = end;
            } else if (value.size() == 1
                    && draws.stream()
                            .anyMatch(draw -> draw.name().equals(value.get(0).name()))) {
                // Only to explain a wrong answer, so the call stays as it is.
                pieces.add(noting + value.get(0).text() + ");\n");
            }
        }
        code.add(call.slice(copied, call.text().length()));
        pieces.add("{\n");
        pieces.addAll(code);
        pieces.add(isVoid ? "\n};\n()\n}" : "\n}\n}");
        return Item.joined(List.of(name), pieces);
    }

    @Override
    public Item inputMethod(String name, Binding input) {
        return method(
                name,
                List.of(),
                new Code(
                        "`" + input.name() + "`",
                        input.code().file(),
                        input.code().line()));
    }

    @Override
    public Item judge(int number, List<Binding> draws, Code call, Code judge) {
        String name = ChecksWriter.judgeMethod(number);
        List<Object> pieces = opening(name, draws);
        pieces.addAll(List.of(
                "val expected = " + GEN + ".typedAs({\n" + call.text() + "\n})(" + input(EXPECTED) + ");\n",
                "val actual = " + GEN + ".typedAs(expected)(" + input(ACTUAL) + ");\n",
                "({\n",
                judge,
                "\n}): _root_.scala.Boolean\n}"));
        return Item.joined(List.of(name), pieces);
    }

    @Override
    public ChecksFile file(List<Item> methods, Set<Item> leftOut) {
        List<Item> inside = Stream.of(
                        shared.sent().stream().map(ScalaChecks::sentInput),
                        shared.setup().stream(),
                        shared.computed().stream().map(ScalaChecks::computedInput),
                        methods.stream())
                .flatMap(items -> items)
                .toList();
        ChecksFile file = new ChecksFile(".scala", leftOut);
        open(
                file,
                ChecksFile.OUTERMOST,
                shared.sent().stream().map(ScalaChecks::typeOf).toList());
        List<List<String>> imports = new ScopeImports(scope.holder(), scope.strays()).groups(scala3, isKept);
        for (int i = 0; i < imports.size(); i++) {
            open(
                    file,
                    "Imports" + (i + 1) + "_",
                    imports.get(i).stream().map(Item::of).toList());
        }
        open(file, JvmExecution.INNERMOST_CHECKS, inside);
        file.append("}\n".repeat(imports.size() + 2));
        return file;
    }

    private static void open(ChecksFile file, String object, List<Item> members) {
        file.open(object, "object " + object + " {\n");
        file.write(members);
    }

    private static Item computedInput(Binding input) {
        return Item.joined(
                List.of(input.name()), List.of("lazy val `" + input.name() + "` = {\n", input.code(), "\n}"));
    }

    private static Item sentInput(PartKey.InputKey input) {
        String type = input.ownType() ? input.type() : typeAlias(input);
        return Item.joined(
                List.of(input.name()),
                List.of("lazy val `" + input.name() + "`: " + type + " = " + input(input.name()) + ".asInstanceOf["
                        + type + "]"));
    }

    /** Goes outside the student's imports, where {@code Map} still means what it meant to the reference. */
    private static Item typeOf(PartKey.InputKey input) {
        return Item.of("type " + typeAlias(input) + " = " + (input.ownType() ? "_root_.scala.Any" : input.type()));
    }

    private static String typeAlias(PartKey.InputKey input) {
        return "`TypeOf_" + input.name() + "`";
    }

    private static String input(String name) {
        return PROBE + ".Inputs.get(\"" + name + "\")";
    }

    private List<Object> opening(String name, List<Binding> draws) {
        List<Object> pieces =
                new ArrayList<>(List.of("def " + name + "(draws_ : " + PROBE + ".Draws): _root_.scala.Any = {\n"));
        for (Binding draw : draws) {
            pieces.addAll(List.of(
                    "val `" + draw.name() + "` = " + GEN + ".draw(draws_, " + GEN + ".lift({\nimport " + PROBE
                            + ".support.Generators." + (scala3 ? "*" : "_") + "\n",
                    draw.code(),
                    "\n}));\n"));
        }
        return pieces;
    }
}
