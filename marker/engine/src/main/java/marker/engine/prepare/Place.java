package marker.engine.prepare;

import marker.engine.result.Note;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;

/** A place in a file as its author wrote it. */
public record Place(SourceFile file, int offset) {

    public Definition definition() {
        return file.root().at(offset);
    }

    public String path() {
        return file.source().path();
    }

    public int line() {
        return file.source().lines().lineOf(offset);
    }

    public Note note(Note.Kind kind, String message) {
        return file.source().note(kind, message, offset);
    }
}
