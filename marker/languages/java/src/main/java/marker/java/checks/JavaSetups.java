package marker.java.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.language.Compiler;
import marker.engine.language.Item;
import marker.engine.language.Trimming;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Solution;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.java.suites.JavaTrimming;
import marker.java.syntax.JavaHeader;
import marker.java.syntax.JavaLexer;
import marker.java.syntax.JavaMembers;
import marker.java.syntax.JavaTypes;
import marker.jvm.JvmSetups;
import marker.probe.forjava.Gen;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/** A set-up is the members of a class, and imports. */
final class JavaSetups implements JvmSetups {
    @Override
    public List<Item> statementsOf(Code code, Compiler compiler) {
        List<Item> items = new ArrayList<>();
        for (List<Token> tokens : JavaMembers.of(JavaLexer.tokens(code.text()))) {
            Code own = code.slice(
                    tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
            JavaHeader header = JavaHeader.of(own.text());
            if (header.kind() == Statement.Kind.EXPRESSION && !own.text().equals(";")) {
                throw own.error("only variables, methods, classes and imports are allowed here; put this in a method");
            } else if (header.kind() != Statement.Kind.EXPRESSION && header.kind() != Statement.Kind.PACKAGE) {
                items.add(new Item(header.name().stream().toList(), own.text(), List.of(new Item.Origin(own, 0))));
            }
        }
        return items;
    }

    /** The generators themselves are spelt out by {@link JavaNames}, since some of them are keywords. */
    @Override
    public Optional<String> generatorImport(String name) {
        return Optional.of("import " + Gen.class.getName() + ";").filter(any -> name.equals(Gen.class.getSimpleName()));
    }

    @Override
    public String typeOfInput(Binding input, String typeInTheReference, Solution reference) {
        return JavaInputs.typeAsSent(typeInTheReference, input, JavaTypes.of(reference));
    }

    @Override
    public String definitionOf(String name, String code) {
        return "var " + name + " = " + code + ";";
    }

    @Override
    public String memberFor(Binding input) {
        return "Object " + input.name() + " = " + input.code().text() + "\n;";
    }

    @Override
    public String opening(String holder) {
        return "class " + holder + " {";
    }

    @Override
    public Trimming trimming() {
        return new JavaTrimming();
    }

    /** Imports cannot stand in a class, and a keyword such as {@code int} cannot be called. */
    @Override
    public SourceText parsable(SourceText held) {
        List<Token> tokens = held.tokens();
        List<Edit> blanks = JavaMembers.of(tokens.subList(3, tokens.size() - 1)).stream()
                .filter(member -> member.get(0).text().matches("import|package"))
                .map(member -> new Span(
                        member.get(0).start(), member.get(member.size() - 1).end()))
                .map(span -> new Edit(span, " ".repeat(span.end() - span.start())))
                .toList();
        Stream<Edit> generators = IntStream.range(1, tokens.size())
                .filter(i -> tokens.get(i).is("(") && tokens.get(i - 1).text().matches("int|long|double|char"))
                .mapToObj(i -> new Edit(
                        new Span(tokens.get(i - 1).start(), tokens.get(i - 1).start() + 1), "_"));
        return held.withText(new EditedText(
                        held.text(), Stream.concat(blanks.stream(), generators).toList())
                .text());
    }
}
