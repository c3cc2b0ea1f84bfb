package marker.engine.init;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marker.engine.language.DraftCode;
import marker.engine.language.Setups;

/** Gives each generator of a draft one name, so that staff change a range in one place. */
final class GeneratorNames {
    private final DraftCode code;
    private final Set<String> taken;
    private final Map<String, String> namesByGenerator = new LinkedHashMap<>();

    /** {@code taken} are the solution's own words. */
    GeneratorNames(DraftCode code, Set<String> taken) {
        this.code = code;
        this.taken = taken;
    }

    /** The candidate's {@code for}, as it will be if the candidate is the next to be kept. */
    Map<String, String> entriesOf(Candidate candidate) {
        Map<String, String> names = with(candidate);
        Map<String, String> entries = new LinkedHashMap<>();
        candidate
                .draws()
                .forEach(draw ->
                        entries.put(draw.name(), draw.entry(names.getOrDefault(draw.generator(), draw.generator()))));
        return entries;
    }

    void keep(Candidate candidate) {
        namesByGenerator.putAll(with(candidate));
    }

    /** The lines that define the names. */
    List<String> definitions(Setups setups) {
        return namesByGenerator.entrySet().stream()
                .map(named -> setups.definitionOf(named.getValue(), named.getKey()))
                .toList();
    }

    private Map<String, String> with(Candidate candidate) {
        Map<String, String> names = new LinkedHashMap<>(namesByGenerator);
        for (Candidate.Draw draw : candidate.draws()) {
            if (!draw.words().isEmpty() && !names.containsKey(draw.generator())) {
                String stem = code.nameOf(draw.words());
                String name = stem;
                for (int number = 2; taken.contains(name) || names.containsValue(name); number++) {
                    name = stem + number;
                }
                names.put(draw.generator(), name);
            }
        }
        return names;
    }
}
