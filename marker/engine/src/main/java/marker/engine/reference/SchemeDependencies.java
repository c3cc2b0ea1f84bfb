package marker.engine.reference;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import marker.common.Graphs;
import marker.engine.assignment.Part;
import marker.engine.language.ChecksFile;
import marker.engine.language.Item;
import marker.engine.syntax.Binding;
import marker.protocol.code.Compilation;
import marker.protocol.code.Use;

/** What each item of a compiled scheme uses: other items, and the reference's own names. */
final class SchemeDependencies {
    private final Map<String, Set<String>> items = new HashMap<>();
    private final Map<String, Set<String>> symbols = new HashMap<>();
    private final Set<String> inputs;

    SchemeDependencies(ChecksFile file, List<Item> methods, Compilation compilation, Part part) {
        methods.forEach(method -> items.put(method.names().get(0), new HashSet<>(method.inlined())));
        inputs = part.code().inputs().stream().map(Binding::name).collect(toSet());
        for (Use use : compilation.uses()) {
            if (use.own() && ChecksFile.isNamed(use.file())) {
                file.at(use.offset()).ifPresent(place -> record(place, use, file));
            }
        }
    }

    /** Those items and all that they use. An input is sent as data, so what computes it is not needed. */
    Set<String> itemsOf(Collection<String> starts) {
        // Imports and the like have no name to be used by, so they always stay.
        List<String> roots = Stream.concat(starts.stream(), Stream.of("")).toList();
        return Graphs.reachable(roots, item -> inputs.contains(item) ? Set.of() : items.getOrDefault(item, Set.of()));
    }

    List<String> inputsOf(Collection<String> starts) {
        return itemsOf(starts).stream().filter(inputs::contains).sorted().toList();
    }

    /** The full names of the reference's that those items use. */
    Set<String> symbolsOf(Collection<String> starts) {
        Set<String> all = new TreeSet<>();
        itemsOf(starts).stream()
                .filter(item -> !inputs.contains(item))
                .forEach(item -> all.addAll(symbols.getOrDefault(item, Set.of())));
        return all;
    }

    private void record(ChecksFile.Position place, Use use, ChecksFile file) {
        Item item = place.item();
        // A judge repeats its check's call only for the type, and never runs it.
        boolean written = item.isTheSchemesAt(place.offset());
        for (String user : item.names().isEmpty() ? List.of("") : item.names()) {
            Optional<String> other = file.itemNameOf(use.symbol());
            if (other.isPresent() && (written || item.inlined().isEmpty())) {
                items.computeIfAbsent(user, name -> new HashSet<>()).add(other.get());
            } else if (written && !ChecksFile.made(use.symbol())) {
                symbols.computeIfAbsent(user, name -> new HashSet<>()).add(use.symbol());
            }
        }
    }
}
