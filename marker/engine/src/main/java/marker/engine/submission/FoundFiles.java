package marker.engine.submission;

import java.util.List;
import marker.engine.result.Note;
import marker.engine.syntax.SourceText;

/**
 * The files of one part.
 *
 * @param sources the part's own file first; empty if it was not found
 * @param notes what had to be forgiven, or why it was not found
 * @param isGuessed whether the part's own file had another name
 */
public record FoundFiles(List<SourceText> sources, List<Note> notes, boolean isGuessed) {

    public List<String> texts() {
        return sources.stream().map(SourceText::text).toList();
    }
}
