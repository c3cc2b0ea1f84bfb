package marker.engine.init;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marker.common.AtomicFiles;
import marker.engine.language.Drafting;
import marker.engine.reference.Reference;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Member;
import marker.protocol.code.Statement;

/** What students get: the templates, the files that the course supplies, and the start of a brief. */
final class DraftHandout {
    private static final int MAX_NAMED = 12;

    private final Original original;
    private final Drafting drafting;
    private final Map<String, String> templates = new LinkedHashMap<>();
    private final Map<String, String> givenFiles = new LinkedHashMap<>();
    private final List<String> givenValues = new ArrayList<>();

    /** A file is given if a single solution file uses it, or if it leaves nothing to write. */
    DraftHandout(Original original, Reference solution, List<Member> members) {
        this.original = original;
        this.drafting = solution.language().drafting().orElseThrow();
        Set<Definition> given = GivenValues.of(solution.code(), drafting);
        for (SourceFile file : solution.files()) {
            SourceText source = file.source();
            List<Edit> edits = drafting.templateEdits(file, solution.code(), members, given);
            if (original.isProject() ? edits.isEmpty() : !source.path().equals(original.file())) {
                givenFiles.put(source.path(), source.text());
            } else {
                // Code that was taken out of another kind of file is handed out as a plain one.
                templates.put(
                        source.path()
                                .replaceFirst(
                                        "\\.[^./]*$",
                                        solution.language().layout().ending()),
                        new EditedText(source.text(), edits).text().replaceAll("\\A\n+", ""));
                file.root()
                        .all()
                        .filter(value -> given.contains(value)
                                && value.is(Statement.Kind.VAL)
                                && value.header().isStatic()
                                && value.parent()
                                        .filter(Definition::isSingleton)
                                        .isPresent())
                        .forEach(value -> givenValues.addAll(value.names()));
            }
        }
    }

    boolean isToBeWritten(String path) {
        return !givenFiles.containsKey(path);
    }

    List<String> givenFiles() {
        return List.copyOf(givenFiles.keySet());
    }

    void writeTo(Path folder, List<DraftTask> tasks) throws IOException {
        Map<String, String> texts = new HashMap<>(templates);
        texts.putAll(givenFiles);
        texts.put("README.md", DraftText.brief(original.title(), List.copyOf(templates.keySet()), tasks));
        for (Map.Entry<String, String> text : texts.entrySet()) {
            AtomicFiles.write(folder.resolve(text.getKey()), text.getValue().getBytes(UTF_8));
        }
        for (Map.Entry<String, Path> file : original.files().entrySet()) {
            if (drafting.isHandedOut(file.getKey()) && !texts.containsKey(file.getKey())) {
                AtomicFiles.write(folder.resolve(file.getKey()), Files.readAllBytes(file.getValue()));
            }
        }
    }

    /** Each says what might give an answer away. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!givenValues.isEmpty()) {
            remarks.add("The template keeps these values: " + listed(givenValues)
                    + ". Remove any that gives an answer away.");
        }
        if (!givenFiles.isEmpty()) {
            remarks.add("Students are given these files whole: " + listed(givenFiles()) + "."
                    + (original.isProject() ? "" : " If they should write them too, draft from the folder."));
        }
        return remarks;
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MAX_NAMED).collect(joining(", "))
                + (names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "");
    }
}
