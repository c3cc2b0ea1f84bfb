package marker.engine.submission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.engine.language.Language;
import marker.engine.result.Note;
import marker.engine.syntax.SourceText;

/** Reads a file such as `Sum (1).java` or `Sum.txt` under the name of the class in it, unless the original is there too. */
record ProperNames(FileNames names, Language language) {
    List<SourceText> of(List<SourceText> sources, List<Note> notes) {
        Map<SourceText, String> renamed = new HashMap<>();
        sources.forEach(source -> originalNameOf(source).ifPresent(type -> renamed.put(source, type)));
        if (renamed.isEmpty()) {
            return sources;
        }
        Map<String, List<SourceText>> holders = new HashMap<>();
        for (SourceText source : sources) {
            language.layout()
                    .typesOf(source)
                    .forEach(type -> holders.computeIfAbsent(fullName(source, type), name -> new ArrayList<>())
                            .add(source));
        }
        List<SourceText> kept = new ArrayList<>();
        for (SourceText source : sources) {
            String type = renamed.get(source);
            if (type == null) {
                kept.add(source);
                continue;
            }
            List<SourceText> all = holders.getOrDefault(fullName(source, type), List.of(source));
            SourceText first = all.stream()
                    .filter(other -> !renamed.containsKey(other))
                    .findFirst()
                    .orElse(all.get(0));
            if (first.equals(source)) {
                kept.add(named(source, type, sources, notes));
            } else if (!first.text().equals(source.text())) {
                Note note = Note.of(
                                Note.Kind.INFO,
                                "Marked " + first.path() + " and not " + source.path()
                                        + ", which holds the same class.")
                        .in(first.path());
                notes.add(renamed.containsKey(first) ? note.forStaff() : note);
            }
        }
        return kept;
    }

    /** The type in the file whose name the file once had; empty if it still has it. */
    Optional<String> originalNameOf(SourceText source) {
        String base = names.baseOf(source.fileName());
        boolean hasTheEnding =
                source.fileName().equalsIgnoreCase(base + language.layout().ending());
        if (hasTheEnding && base.chars().allMatch(Character::isLetter)) {
            return Optional.empty();
        }
        List<String> types = language.layout().typesOf(source);
        return (hasTheEnding && types.contains(base))
                ? Optional.empty()
                : types.stream()
                        .filter(type -> names.isAVersionOf(base, type))
                        .reduce((one, other) -> one.length() >= other.length() ? one : other);
    }

    private SourceText named(SourceText source, String type, List<SourceText> all, List<Note> notes) {
        String name = type + language.layout().ending();
        String path = source.path().substring(0, source.path().lastIndexOf('/') + 1) + name;
        // Some languages do not mind what a file is called.
        if (!names.followsReferences()
                && source.path().endsWith(language.layout().ending())) {
            return source;
        }
        boolean isFree = all.stream().noneMatch(other -> other.path().equals(path));
        SourceText proper = source.withPath(isFree ? path : source.path() + "/" + name);
        notes.add(Note.of(Note.Kind.FORGIVEN, source.path() + " was read as " + name + ".")
                .in(proper.path()));
        return proper;
    }

    private String fullName(SourceText source, String type) {
        return language.layout().packageOf(source) + "." + type;
    }
}
