package marker.engine.checks;

import java.util.ArrayList;
import java.util.List;
import marker.engine.assignment.Binding;
import marker.engine.assignment.Check;
import marker.engine.assignment.Code;
import marker.engine.key.PartKey;

/** The Scala for each kind of thing in a scheme. Every library name is spelt from the root, so no student's can hide it. */
public final class Items {
    /** The names under which a judge gets its two values. No input can be called so. */
    public static final String EXPECTED = "the expected value";

    public static final String ACTUAL = "the actual value";

    private static final String PROBE = "_root_.marker.probe";
    private static final String GEN = PROBE + ".support.Gen";

    private Items() {}

    public static String checkMethod(int check) {
        return "check_" + check;
    }

    public static String judgeMethod(int check) {
        return "judge_" + check;
    }

    /** A method that draws the generated names, and gives the value of some code. */
    public static Item method(String name, List<Binding> draws, Code code, boolean scala3) {
        List<Object> pieces = opening(name, draws, scala3);
        pieces.addAll(List.of("{\n", code, "\n}\n}"));
        return Item.joined(name, pieces);
    }

    public static Item judge(int number, Check check, Code judge, boolean scala3) {
        List<Object> pieces = opening(judgeMethod(number), check.draws(), scala3);
        pieces.addAll(List.of(
                "val expected = " + GEN + ".typedAs({\n" + check.call().text() + "\n})(" + input(EXPECTED) + ");\n",
                "val actual = " + GEN + ".typedAs(expected)(" + input(ACTUAL) + ");\n",
                "({\n",
                judge,
                "\n}): _root_.scala.Boolean\n}"));
        return Item.joined(judgeMethod(number), pieces);
    }

    /** An input as the reference computes it. */
    public static Item computedInput(Binding input) {
        return Item.joined(input.name(), List.of("lazy val `" + input.name() + "` = {\n", input.code(), "\n}"));
    }

    /** An input as data. */
    public static Item sentInput(PartKey.InputKey input) {
        String type = input.ownType() ? input.type() : typeAlias(input);
        return new Item(
                List.of(input.name()),
                "lazy val `" + input.name() + "`: " + type + " = " + input(input.name()) + ".asInstanceOf[" + type
                        + "]",
                List.of());
    }

    /** Goes outside the student's imports, where {@code Map} still means what it meant to the reference. */
    public static Item typeOf(PartKey.InputKey input) {
        return Item.of("type " + typeAlias(input) + " = " + (input.ownType() ? "_root_.scala.Any" : input.type()));
    }

    private static String typeAlias(PartKey.InputKey input) {
        return "`TypeOf_" + input.name() + "`";
    }

    private static String input(String name) {
        return PROBE + ".Inputs.get(\"" + name + "\")";
    }

    private static List<Object> opening(String name, List<Binding> draws, boolean scala3) {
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
