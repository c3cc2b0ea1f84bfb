package marker.engine.syntax;

import marker.engine.result.CheckResult;
import marker.engine.result.Note;

/** A place in a file as its author wrote it. */
public record CodePosition(SourceFile file, int offset) {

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

    /** The same result, pointing here. */
    public CheckResult shownIn(CheckResult result) {
        return result.at(path(), line());
    }
}
