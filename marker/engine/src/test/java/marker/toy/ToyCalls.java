package marker.toy;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import marker.engine.language.Calls;
import marker.engine.language.ChecksFile;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Compiler;
import marker.engine.language.Item;
import marker.engine.language.Rendering;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;

/** A check is one more function, whose parameters are drawn. A judge accepts an answer by giving 0. */
final class ToyCalls implements Calls, ChecksWriter {
    @Override
    public boolean isName(String name) {
        return name.matches("[a-z]+");
    }

    @Override
    public String literalOf(String text) {
        return text;
    }

    @Override
    public ChecksWriter writerFor(
            Solution solution, Predicate<Definition> isKept, Shared shared, ReferenceNames names) {
        return this;
    }

    @Override
    public String withValues(Map<String, String> valuesByName, String call) {
        return valuesByName.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue() + "\n")
                .collect(joining("", "", call));
    }

    @Override
    public FunctionCopier copierOf(Solution reference, Rendering rendering, Compiler compiler) {
        return (function, signature, isHelper) ->
                reference.definitions().anyMatch(isHelper) ? Optional.empty() : Optional.of(function.text());
    }

    @Override
    public Item inputMethod(String name, Binding input) {
        return method(name, List.of(), input.code());
    }

    @Override
    public Item method(String name, List<Binding> draws, Code code) {
        List<Object> pieces = new ArrayList<>(List.of(name + "("));
        draws.forEach(draw -> pieces.addAll(List.of(draw.name() + ": ", draw.code(), ", ")));
        pieces.addAll(List.of(") = ", code));
        return Item.joined(List.of(name), pieces);
    }

    @Override
    public Item judge(int number, List<Binding> draws, Code call, Code judge) {
        return method(ChecksWriter.judgeMethod(number), draws, judge);
    }

    @Override
    public ChecksFile file(List<Item> methods, Set<Item> leftOut) {
        ChecksFile file = new ChecksFile(".toy", leftOut);
        file.write(methods);
        return file;
    }
}
