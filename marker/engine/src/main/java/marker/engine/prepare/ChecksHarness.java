package marker.engine.prepare;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import marker.engine.assignment.Check;
import marker.engine.assignment.Part;
import marker.engine.compare.Observation;
import marker.engine.key.PartKey;
import marker.engine.language.Calls;
import marker.engine.language.ChecksFile;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Harness;
import marker.engine.language.Item;
import marker.engine.language.Rendering;
import marker.engine.syntax.Solution;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;

/** A scheme's checks, each of which can be left out alone. */
final class ChecksHarness implements Harness {
    private final ChecksWriter writer;
    private final Map<Integer, Item> checks = new TreeMap<>();
    private final Map<Item, String> leftOut = new HashMap<>();
    private ChecksFile file;

    ChecksHarness(Calls calls, Part part, List<Integer> tasks, EditedSubmission copy) {
        PartKey key = copy.key();
        ChecksWriter.Shared shared =
                new ChecksWriter.Shared(key.setup().stream().map(Item::of).toList(), List.of(), key.inputs());
        List<Map.Entry<String, String>> functions = key.functions().stream()
                .map(function -> Map.entry(function.name(), function.declaration()))
                .toList();
        writer = calls.writerFor(
                new Solution(copy.files(), copy.scope()),
                definition -> !copy.isWithheld(definition),
                shared,
                new Calls.ReferenceNames(functions, key.names()));
        List<Check> all = part.checks();
        tasks.stream()
                .flatMap(task -> part.checkNumbersOf(task).stream())
                .filter(number -> all.get(number).isCode())
                .forEach(number -> checks.put(
                        number,
                        writer.check(
                                ChecksWriter.checkMethod(number),
                                all.get(number).draws(),
                                all.get(number).call(),
                                all.get(number).behaviour().watch(),
                                Observation.isVoid(key.checks().get(number), all.get(number)))));
        file = writer.file(List.of(), Set.of());
    }

    @Override
    public List<Source> sources() {
        file = writer.file(List.copyOf(checks.values()), leftOut.keySet());
        return List.of(file.source());
    }

    /** Imports go first: a check may be sound without one that the student's object cannot share. */
    @Override
    public boolean leaveOutFailing(List<Problem> problems, Rendering rendering) {
        Map<Item, String> failing = new LinkedHashMap<>();
        for (Problem problem : problems) {
            file.at(problem.offset())
                    .ifPresent(place -> failing.putIfAbsent(place.item(), rendering.inAuthorsTerms(problem.message())));
        }
        if (failing.keySet().stream().anyMatch(item -> item.code().startsWith("import "))) {
            failing.keySet().removeIf(item -> !item.code().startsWith("import "));
        }
        leftOut.putAll(failing);
        return !failing.isEmpty();
    }

    @Override
    public Map<Integer, String> notCallable() {
        Map<Integer, String> messages = new HashMap<>();
        checks.forEach((number, item) ->
                Optional.ofNullable(leftOut.get(item)).ifPresent(message -> messages.put(number, message)));
        return messages;
    }
}
