package marker.engine.language;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.engine.key.PartKey;
import marker.engine.result.Note;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Scope;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Member;

/** A submission while it is being edited. It is used by one thread, and only until the code has been built. */
public interface WorkingCopy {
    List<SourceFile> files();

    Scope scope();

    PartKey key();

    /** All but the ignored versions of a duplicate. */
    Stream<Definition> definitions();

    /** Whether it is one of the course's own files. */
    boolean isGiven(SourceText source);

    void note(Note note);

    default void forgive(Definition definition, String message) {
        note(definition
                .source()
                .note(Note.Kind.FORGIVEN, message, definition.span().start()));
    }

    /** Changes a definition short of withholding it. False if that change was already made. */
    boolean adjust(Definition definition, Edit edit);

    /**
     * Leaves a definition out, or leaves out more of it if it already is. False if nothing changed.
     *
     * @param reason completes "it ..."
     * @param members what the last successful compilation found, for inferred types
     */
    boolean withhold(Definition definition, String reason, List<Member> members);

    /** Withholds a definition, and says so in the note that {@code noteOf} makes of a sentence. False if nothing changed. */
    default boolean leaveOut(
            Definition definition, String reason, List<Member> members, Function<String, Note> noteOf) {
        note(noteOf.apply(definition.subject() + " was left out because it " + reason + "."));
        return withhold(definition, reason, members);
    }

    /** Of several versions of a function, keeps the first {@code inTurn}, and the others of those in reserve. */
    void prefer(List<Definition> inTurn, List<Definition> versions);

    /** Itself, or with a definition around it. */
    boolean isWithheld(Definition definition);

    /** Whether the author's text of it plays no part. */
    boolean isReplaced(Definition definition);
}
