package marker.engine.prepare;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import marker.engine.checks.Scope;
import marker.engine.key.PartKey;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;

/**
 * A submission's code as it was compiled.
 *
 * @param definitions all but the ignored versions of a duplicate
 * @param withheld in the order of the numbers that their stand-ins report
 */
public record PreparedCode(
        List<SourceFile> files, Scope scope, PartKey key, List<Definition> definitions, List<Withheld> withheld) {
    /**
     * A definition that was left out.
     *
     * @param reason completes "it ..."
     * @param removed whether nothing is left of it, not even its name
     */
    public record Withheld(Definition definition, String reason, boolean removed) {}

    /** By the number that its stand-in reports, which student code could forge. */
    public Optional<Withheld> withheld(String number) {
        return IntStream.range(0, withheld.size())
                .filter(i -> String.valueOf(i).equals(number))
                .mapToObj(withheld::get)
                .findFirst();
    }

    /** Its own withholding, or that of a definition around it. */
    public Optional<Withheld> withheld(Definition definition) {
        List<Definition> ancestry = definition.ancestry();
        return withheld.stream()
                .filter(each -> ancestry.contains(each.definition()))
                .findFirst();
    }
}
