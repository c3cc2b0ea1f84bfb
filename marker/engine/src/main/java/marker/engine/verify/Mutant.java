package marker.engine.verify;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.List;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.SourceText;

/**
 * The reference with one small change.
 *
 * @param name what {@code equivalent-mutants} calls it; it holds no line number, so it outlives edits elsewhere
 */
public record Mutant(String name, Definition definition, Edit edit) {

    SourceText source() {
        SourceText original = definition.source();
        return new SourceText(original.path(), new EditedText(original.text(), List.of(edit)).text());
    }

    public String diff() {
        List<String> before = definition.source().text().lines().toList();
        String path = definition.source().path();
        return String.join(
                "\n",
                UnifiedDiffUtils.generateUnifiedDiff(
                        path,
                        path,
                        before,
                        DiffUtils.diff(before, source().text().lines().toList()),
                        1));
    }
}
