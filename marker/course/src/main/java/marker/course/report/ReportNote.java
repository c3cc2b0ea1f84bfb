package marker.course.report;

import marker.engine.result.Note;
import org.jspecify.annotations.Nullable;

/** A {@link Note} as it is written. */
public record ReportNote(
        Note.Kind kind,
        String message,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable Integer column,
        @Nullable String sourceLine,
        @Nullable String detail,
        boolean needsStaff) {
    /** Once a person has decided the mark. */
    ReportNote settled() {
        return new ReportNote(kind, message, file, line, column, sourceLine, detail, false);
    }

    ReportNote withMessage(String text) {
        return new ReportNote(kind, text, file, line, column, sourceLine, detail, needsStaff);
    }

    static ReportNote of(Note note) {
        return new ReportNote(
                note.kind(),
                note.message(),
                note.file(),
                note.line(),
                note.column(),
                note.sourceLine(),
                note.detail(),
                note.needsStaff());
    }
}
