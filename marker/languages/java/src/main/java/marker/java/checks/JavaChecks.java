package marker.java.checks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.Graphs;
import marker.engine.language.ChecksFile;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Item;
import marker.engine.syntax.Binding;
import marker.engine.syntax.CallArguments;
import marker.engine.syntax.Code;
import marker.engine.syntax.Token;
import marker.java.syntax.JavaHeader;
import marker.java.syntax.JavaLexer;
import marker.probe.Draws;
import marker.probe.Inputs;
import marker.probe.LastCall;
import marker.probe.forjava.Arguments;
import marker.probe.forjava.Drawing;
import marker.protocol.code.Statement;
import marker.protocol.wire.Request;

/**
 * The Java for each kind of thing in a scheme. A field's type cannot be inferred, so each method gets its own copy of
 * the inputs and set-up values that it names. No check then sees what another did to them.
 */
public final class JavaChecks implements ChecksWriter {
    private static final String DRAWING = Drawing.class.getName();
    private static final Pattern NEW_CONTAINER =
            Pattern.compile("(?s)\\s*(\\w+\\s*\\[.*\\}|\\w*(List|Set|Map|Deque)\\s*<.*\\))");
    private static final String LAST_CALL = LastCall.class.getName();

    /** A local variable: a set-up value's whole statement, or an input's value. */
    private record Local(Code code, boolean isInput, boolean isSent) {}

    private final JavaNames names;
    private final Map<String, Local> locals = new HashMap<>();
    private final List<Item> imports = new ArrayList<>();
    private final List<Item> members = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    public JavaChecks(Shared shared, JavaNames names) {
        this.names = names;
        shared.computed().forEach(input -> locals.put(input.name(), new Local(input.code(), true, false)));
        shared.sent().forEach(input -> locals.put(input.name(), new Local(unplaced(input.type()), true, true)));
        List<Code> declarations = new ArrayList<>();
        for (Item item : shared.setup()) {
            Code code = item.codeAt(0).orElseGet(() -> unplaced(item.code()));
            JavaHeader header = JavaHeader.of(code.text());
            if (header.kind() == Statement.Kind.IMPORT) {
                imports.add(item);
                JavaLexer.tokens(code.text()).stream()
                        .filter(token -> token.kind() == Token.Kind.WORD)
                        .reduce((earlier, later) -> later)
                        .filter(last -> !code.text().contains("*"))
                        .ifPresent(last -> taken.addAll(List.of(last.text(), last.text() + "(")));
            } else if (header.kind() == Statement.Kind.VAL) {
                locals.put(
                        header.name().orElseThrow(),
                        new Local(
                                code.slice(header.afterModifiers(), code.text().length()), false, false));
            } else {
                declarations.add(code);
                taken.add(header.name().orElseThrow() + (header.kind() == Statement.Kind.DEF ? "(" : ""));
            }
        }
        for (Code code : declarations) {
            JavaHeader header = JavaHeader.of(code.text());
            List<Object> pieces = new ArrayList<>(List.of(header.isStatic() ? "" : "static "));
            pieces.addAll(names.spelt(code, taken, true));
            members.add(Item.joined(header.name().stream().toList(), pieces));
        }
    }

    @Override
    public Item method(String name, List<Binding> draws, Code code) {
        Body body = new Body(name, draws, List.of(code));
        body.pieces.addAll(body.returning(code));
        return body.item();
    }

    @Override
    public Item check(String name, List<Binding> draws, Code call, Request.Watch watch, boolean isVoid) {
        Body body = new Body(name, draws, List.of(call));
        body.addCall(call, watch, isVoid);
        return body.item();
    }

    @Override
    public Item inputMethod(String name, Binding input) {
        Body body = new Body(name, List.of(), List.of(input.code()));
        body.add("var " + input.name() + " = ", body.spelt(input.code(), false), "\n;\nreturn " + input.name() + ";");
        return body.item();
    }

    @Override
    public Item judge(int number, List<Binding> draws, Code call, Code judge) {
        Body body = new Body(ChecksWriter.judgeMethod(number), draws, List.of(judge, call));
        body.declared.addAll(List.of("expected", "actual"));
        body.add(
                "var expected_ = " + DRAWING + ".typedAs(() -> {\n",
                asText(body.returning(call)),
                "}, " + input(EXPECTED) + ");\n");
        body.add("var actual_ = " + DRAWING + ".typedAs(() -> expected_, " + input(ACTUAL) + ");\n");
        body.add(
                "var expected = " + DRAWING + ".unboxed(expected_);\nvar actual = " + DRAWING + ".unboxed(actual_);\n");
        body.add(
                "return ((java.util.concurrent.Callable<java.lang.Boolean>) () -> {\n",
                body.returning(judge),
                "}).call();");
        return body.item();
    }

    @Override
    public ChecksFile file(List<Item> methods, Set<Item> leftOut) {
        Stream<Item> usual = JavaNames.USUAL_PACKAGES.stream().map(name -> Item.of("import " + name + ".*;"));
        ChecksFile file = new ChecksFile(".java", leftOut);
        if (!names.packageName().isEmpty()) {
            file.open(names.packageName(), "package " + names.packageName() + ";\n");
        }
        file.write(Stream.concat(usual, imports.stream()).toList());
        file.open(ChecksFile.OUTERMOST, "public class " + ChecksFile.OUTERMOST + " {\n");
        file.write(Stream.concat(members.stream(), methods.stream()).toList());
        file.append("}\n");
        return file;
    }

    private static Code unplaced(String text) {
        return new Code(text, Path.of("assignment.yaml"), 1);
    }

    private static String input(String name) {
        return Inputs.class.getName() + ".get(\"" + name + "\")";
    }

    /** As the marker's own text, so that what it uses does not count as used by the item. */
    private static List<Object> asText(List<Object> pieces) {
        return List.of(Item.joined(List.of(), pieces).code());
    }

    /** The names that may be variables, and are not the code's own. */
    private static List<String> variablesIn(Code code) {
        List<Token> tokens = JavaLexer.tokens(code.text());
        Set<String> used = new LinkedHashSet<>();
        Set<String> parameters = new HashSet<>();
        for (int i = 0; i < tokens.size(); i++) {
            String next = i + 1 < tokens.size() ? tokens.get(i + 1).text() : "";
            if (tokens.get(i).kind() == Token.Kind.WORD && !JavaNames.isSelected(tokens, i) && !next.equals("(")) {
                (next.equals("->") || (i > 0 && tokens.get(i - 1).is("var")) ? parameters : used)
                        .add(tokens.get(i).text());
            }
        }
        used.removeAll(parameters);
        return List.copyOf(used);
    }

    /** One method, as it is put together. */
    private final class Body {
        private final String name;
        private final List<Object> pieces = new ArrayList<>();
        private final Set<String> declared = new HashSet<>(taken);
        private final Set<String> inlined;

        Body(String name, List<Binding> draws, List<Code> codes) {
            this.name = name;
            draws.forEach(draw -> declared.add(draw.name()));
            List<String> named = Stream.concat(draws.stream().map(Binding::code), codes.stream())
                    .flatMap(code -> localsIn(code).stream())
                    .toList();
            inlined = Graphs.reachable(
                    named,
                    local -> requireNonNull(locals.get(local)).isInput()
                            ? List.of()
                            : localsIn(requireNonNull(locals.get(local)).code()));
            add("public java.lang.Object " + name + "(" + Draws.class.getName()
                    + " draws_) throws java.lang.Throwable {\n");
            named.forEach(this::declare);
            for (Binding draw : draws) {
                String own = draw.name();
                // Step by step, since a lambda in a generator would leave the overloads undecided.
                add("var " + own + "_from_ = ", spelt(draw.code(), true), "\n;\n");
                add("var " + own + "_drawn_ = " + DRAWING + ".draw(draws_, " + DRAWING + ".lift(" + own
                        + "_from_));\n");
                add("var " + own + " = " + DRAWING + ".unboxed(" + own + "_drawn_);\n");
            }
        }

        Item item() {
            add("\n}");
            Item joined = Item.joined(List.of(name), pieces);
            return new Item(joined.names(), joined.code(), joined.origins(), List.copyOf(inlined));
        }

        /** Any statements, and then the value of the expression that ends the code. */
        List<Object> returning(Code code) {
            JavaEnding split = JavaEnding.of(code);
            List<Object> all = new ArrayList<>(spelt(split.front(), false));
            all.add("return ");
            all.addAll(spelt(split.ending(), false));
            all.add(";\n");
            return all;
        }

        /** As {@link #returning}, but the probe hears of the last call, and that may have no value. */
        void addCall(Code code, Request.Watch watch, boolean isVoid) {
            JavaEnding split = JavaEnding.of(code);
            add("", spelt(split.front(), false), watch.exceptions() ? LAST_CALL + ".begins();\n" : "");
            List<Object> ending = notingArguments(split, watch.arguments());
            if (isVoid || split.isStatement()) {
                // The `if` keeps the last line reachable after a statement that always returns or throws.
                add("if (true) {\n", ending, ";\n}\nreturn " + LAST_CALL + ".NO_VALUE;\n");
            } else {
                add("return ", ending, ";\n");
            }
        }

        /**
         * Arguments that are not watched are noted only to explain a wrong answer. So that this changes neither the
         * call nor the compiler's words about it, only new containers are wrapped, and a variable is noted in front.
         */
        private List<Object> notingArguments(JavaEnding split, boolean watched) {
            Code code = split.ending();
            boolean hasOwnNames = split.isStatement()
                    || CallArguments.outermost(split.last()).stream()
                            .anyMatch(token -> token.is("instanceof") || token.is("->"));
            List<Object> ending = new ArrayList<>();
            int copied = 0;
            int position = 0;
            for (List<Token> argument : hasOwnNames ? List.<List<Token>>of() : CallArguments.of(split.last())) {
                Token first = argument.get(0);
                int end = argument.get(argument.size() - 1).end();
                String noting = Arguments.class.getName() + ".noted(" + ++position + ", ";
                List<Token> outer = CallArguments.outermost(argument);
                boolean made = first.is("new")
                        && NEW_CONTAINER
                                .matcher(code.text().substring(first.end(), end))
                                .matches()
                        && outer.stream().noneMatch(token -> token.is("."));
                if (argument.size() == 1 && first.kind() == Token.Kind.WORD) {
                    add(noting, spelt(code.slice(first.start(), end), false), ");\n");
                } else if (made
                        || (watched
                                && argument.size() > 1
                                && outer.stream().noneMatch(token -> token.is("->") || token.is("::")))) {
                    ending.addAll(spelt(code.slice(copied, first.start()), false));
                    ending.add(noting);
                    ending.addAll(spelt(code.slice(first.start(), end), false));
                    ending.add(")");
                    copied = end;
                }
            }
            ending.addAll(spelt(code.slice(copied, code.text().length()), false));
            return ending;
        }

        List<Object> spelt(Code code, boolean generates) {
            return names.spelt(code, declared, generates);
        }

        void add(String text) {
            pieces.add(text);
        }

        void add(String before, List<Object> code, String after) {
            pieces.add(before);
            pieces.addAll(code);
            pieces.add(after);
        }

        private List<String> localsIn(Code code) {
            return variablesIn(code).stream()
                    .filter(word -> locals.containsKey(word) && !declared.contains(word))
                    .toList();
        }

        private void declare(String variable) {
            Local local = requireNonNull(locals.get(variable));
            if (!declared.add(variable)) {
                return;
            } else if (local.isSent()) {
                add("var " + variable + " = (", asText(spelt(local.code(), false)), ") " + input(variable) + ";\n");
                return;
            }
            localsIn(local.code()).forEach(this::declare);
            List<Object> code = spelt(local.code(), !local.isInput());
            add(
                    local.isInput() ? "var " + variable + " = " : "",
                    inlined.contains(variable) && !local.isInput() ? code : asText(code),
                    local.isInput() ? "\n;\n" : "\n");
        }
    }
}
