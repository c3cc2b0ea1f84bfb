package marker.engine.syntax;

import java.util.List;
import java.util.stream.Stream;
import marker.protocol.code.Construct;
import org.jspecify.annotations.Nullable;

/**
 * A file as a tree of definitions.
 *
 * @param root a nameless package around the whole file
 * @param edits what makes the file parse once its damaged definitions are replaced
 * @param flaws what those edits get round
 * @param unreadable why nothing could be made of the file, in which case the root is empty
 */
public record SourceFile(
        SourceText source,
        Definition root,
        List<Edit> edits,
        List<Construct> constructs,
        List<Flaw> flaws,
        @Nullable Damage unreadable) {

    /** How the name of the object put round a script starts. */
    public static final String WRAPPER = "Script_";

    /** A file in which no definition is known. */
    public static SourceFile unread(SourceText source) {
        return new SourceFile(source, Definition.rootOf(source), List.of(), List.of(), List.of(), null);
    }

    /** All that keeps the file from parsing as it is. */
    public List<Damage> damage() {
        return Stream.concat(
                        Stream.ofNullable(unreadable), root.all().flatMap(definition -> definition.damage().stream()))
                .toList();
    }
}
