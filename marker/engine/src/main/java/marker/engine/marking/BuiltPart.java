package marker.engine.marking;

import java.util.List;
import marker.engine.prepare.Build;
import marker.engine.result.Note;

/** What came of building a part's files. The notes say what was forgiven or withheld. */
sealed interface BuiltPart {
    /** It is loaded in a process, which whoever runs it must close. */
    record Ready(Build.Compiled build, RestartingProbe probe, List<Note> notes) implements BuiltPart {}

    /** The whole part scores zero; the reason is a sentence. */
    record Refused(String reason, List<Note> notes) implements BuiltPart {}
}
