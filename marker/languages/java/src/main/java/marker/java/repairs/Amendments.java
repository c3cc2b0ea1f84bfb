package marker.java.repairs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.engine.language.Compiler;
import marker.engine.language.Rendering;
import marker.engine.language.WorkingCopy;
import marker.engine.result.Note;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.java.syntax.JavaUnit;
import marker.protocol.code.Compilation;
import marker.protocol.code.Member;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;
import marker.protocol.code.Use;

/** Edits to the sources of one compilation, the tests' included. Whoever reads the result sees only the places before them. */
final class Amendments {
    private final List<Source> sources;
    private final Compiler compiler;
    private final WorkingCopy copy;
    private final Rendering rendering;
    private final Map<String, JavaUnit> units = new HashMap<>();
    private final Map<String, Set<Edit>> edits = new HashMap<>();
    private final List<Note> notes = new ArrayList<>();

    Amendments(List<Source> sources, Compiler compiler, WorkingCopy copy, Rendering rendering) {
        this.sources = sources;
        this.compiler = compiler;
        this.copy = copy;
        this.rendering = rendering;
    }

    /** Whether the student wrote the file that the compiler knows by this name. */
    boolean isTheStudents(String file) {
        return rendering
                .place(file, 0)
                .filter(place -> !copy.isGiven(place.file().source()))
                .isPresent();
    }

    List<JavaUnit> studentsUnits() {
        return sources.stream()
                .map(Source::name)
                .filter(this::isTheStudents)
                .flatMap(name -> unit(name).stream())
                .toList();
    }

    /** Its path is the compiler's name for it. */
    Optional<JavaUnit> unit(String file) {
        return sources.stream()
                .filter(source -> source.name().equals(file))
                .findFirst()
                .map(source -> units.computeIfAbsent(
                        file, name -> new JavaUnit(compiler.language().source(name, source.text()))));
    }

    /** False if it was made already. No edit may move a line. */
    boolean add(JavaUnit unit, Edit edit) {
        return edits.computeIfAbsent(unit.source().path(), name -> new LinkedHashSet<>())
                .add(edit);
    }

    void forgive(JavaUnit unit, int offset, String message) {
        rendering
                .place(unit.source().path(), offset)
                .ifPresent(place -> notes.add(place.note(Note.Kind.FORGIVEN, message)));
    }

    void flag(JavaUnit unit, int offset, String message) {
        rendering
                .place(unit.source().path(), offset)
                .ifPresent(place ->
                        copy.note(place.note(Note.Kind.WITHHELD, message).forStaff()));
    }

    /** The notes wait for this, since edits that do not help are given up. */
    void keep() {
        notes.forEach(copy::note);
        notes.clear();
    }

    Compilation compile() {
        if (edits.isEmpty()) {
            return compiler.compile(sources);
        }
        Map<String, EditedText> texts = new LinkedHashMap<>();
        sources.forEach(source -> texts.put(
                source.name(),
                new EditedText(source.text(), List.copyOf(edits.getOrDefault(source.name(), Set.of())))));
        Compilation made = compiler.compile(texts.entrySet().stream()
                .map(text -> new Source(text.getKey(), text.getValue().text()))
                .toList());
        Places places = new Places(texts);
        return new Compilation(
                made.problems().stream()
                        .map(each ->
                                new Problem(each.file(), places.before(each.file(), each.offset()), each.message()))
                        .toList(),
                made.files(),
                made.uses().stream()
                        .filter(use -> !places.wasAdded(use.file(), use.offset()))
                        .map(use -> new Use(
                                use.file(),
                                places.before(use.file(), use.offset()),
                                use.symbol(),
                                use.type(),
                                use.ofObject(),
                                use.written(),
                                use.own()))
                        .toList(),
                made.members().stream()
                        .map(each -> new Member(
                                each.file(),
                                places.before(each.file(), each.offset()),
                                each.owner(),
                                each.name(),
                                each.parameters(),
                                each.resultType()))
                        .toList());
    }

    private record Places(Map<String, EditedText> texts) {
        int before(String file, int offset) {
            EditedText text = texts.get(file);
            return text == null || offset < 0 ? offset : text.originalOf(offset);
        }

        /** All of an added text maps to one place. */
        boolean wasAdded(String file, int offset) {
            return before(file, offset) == before(file, offset + 1);
        }
    }
}
