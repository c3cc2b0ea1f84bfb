package marker.python.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marker.engine.language.ChecksFile;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Item;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import marker.protocol.wire.Request;
import marker.python.syntax.Modules;

/** Writes the sections that {@code marker_python.compiler.scheme} reads. */
record PythonChecks(Shared shared, Map<String, String> placesByName) implements ChecksWriter {
    @Override
    public Item method(String name, List<Binding> draws, Code code) {
        return item(name, draws, heading("value"), code);
    }

    /** A procedure gives {@code None}, and if its effects are watched it does not matter what else a student's gives. */
    @Override
    public Item check(String name, List<Binding> draws, Code call, Request.Watch watch, boolean isVoid) {
        return item(
                name,
                draws,
                heading(isVoid ? "value void" : watch.output() || watch.arguments() ? "value procedure" : "value call"),
                call);
    }

    @Override
    public Item inputMethod(String name, Binding input) {
        return new Item(
                List.of(name),
                heading("method " + name) + heading("value") + input.name(),
                List.of(),
                List.of(input.name()));
    }

    @Override
    public Item judge(int number, List<Binding> draws, Code call, Code judge) {
        return item(
                ChecksWriter.judgeMethod(number),
                draws,
                heading("judged expected") + heading("judged actual") + heading("verdict"),
                judge);
    }

    @Override
    public ChecksFile file(List<Item> methods, Set<Item> leftOut) {
        ChecksFile file = new ChecksFile(Modules.ENDING, leftOut);
        file.open(ChecksFile.OUTERMOST, "");
        placesByName.forEach((name, place) -> file.append(heading("solution " + name) + place + "\n"));
        for (Item statement : shared.setup()) {
            file.append(heading("setup"));
            file.write(List.of(statement));
        }
        shared.sent().forEach(input -> file.append(heading("sent " + input.name())));
        file.write(shared.computed().stream()
                .map(input ->
                        Item.joined(List.of(input.name()), List.of(heading("input " + input.name()), input.code())))
                .toList());
        file.write(methods);
        return file;
    }

    private static Item item(String name, List<Binding> draws, String headings, Code code) {
        List<Object> pieces = new ArrayList<>(List.of(heading("method " + name)));
        draws.forEach(draw -> pieces.addAll(List.of(heading("draw " + draw.name()), draw.code(), "\n")));
        pieces.addAll(List.of(headings, code));
        return Item.joined(List.of(name), pieces);
    }

    private static String heading(String words) {
        return "#marker: " + words + "\n";
    }
}
