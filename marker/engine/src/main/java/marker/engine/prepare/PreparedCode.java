package marker.engine.prepare;

import java.util.List;
import java.util.Optional;
import marker.engine.key.PartKey;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Scope;
import marker.engine.syntax.SourceFile;
import marker.protocol.wire.Fault;

/**
 * A submission's code as it was compiled.
 *
 * @param definitions all but the ignored versions of a duplicate
 * @param withheld in the order of the numbers that their stand-ins report
 * @param brokenRules their names, each once
 */
public record PreparedCode(
        List<SourceFile> files,
        Scope scope,
        PartKey key,
        List<Definition> definitions,
        List<Withheld> withheld,
        List<String> brokenRules) {
    /**
     * A definition that was left out.
     *
     * @param reason completes "it ..."
     * @param removed whether nothing is left of it, not even its name
     */
    public record Withheld(Definition definition, String reason, boolean removed) {}

    /** The definition whose stand-in gave this fault, if one did. */
    public Optional<Withheld> reachedBy(Fault fault) {
        int number = fault.standIn().orElse(-1);
        return number >= 0 && number < withheld.size() ? Optional.of(withheld.get(number)) : Optional.empty();
    }

    /** Its own withholding, or that of a definition around it. */
    public Optional<Withheld> withheld(Definition definition) {
        List<Definition> ancestry = definition.ancestry();
        return withheld.stream()
                .filter(each -> ancestry.contains(each.definition()))
                .findFirst();
    }
}
